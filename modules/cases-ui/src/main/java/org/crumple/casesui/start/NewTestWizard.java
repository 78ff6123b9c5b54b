package org.crumple.casesui.start;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.ActionListener;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.event.ChangeListener;
import org.crumple.widgets.forms.Dialogs;
import org.openide.WizardDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.ChangeSupport;
import org.openide.util.HelpCtx;
import org.openide.util.NbBundle.Messages;

/** Asks a few questions and writes a case. All pages share one component, so that the preview stays where it is. */
public final class NewTestWizard {
    private static final Dimension PAGE = new Dimension(410, 450);
    private static final Dimension PREVIEW = new Dimension(360, 450);

    private final Answers answers = new Answers();
    private final List<Pages.Page> pages = new Pages(answers).all();
    private final CardLayout cards = new CardLayout();
    private final JPanel deck = new JPanel(cards);
    private final JPanel content = new JPanel(new BorderLayout(18, 0));

    private NewTestWizard() {
        pages.forEach(page -> deck.add(page.content(), page.title()));
        deck.setPreferredSize(PAGE);
        Outlook outlook = new Outlook(answers);
        outlook.setPreferredSize(PREVIEW);
        content.add(deck, BorderLayout.WEST);
        content.add(outlook);
        Dialogs.listSteps(content, pages.stream().map(Pages.Page::title).toList());
    }

    @ActionID(category = "File", id = "org.crumple.casesui.start.NewTest")
    @ActionRegistration(displayName = "#newTestAction", iconBase = "org/crumple/casesui/start/new-test.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 100),
        @ActionReference(path = "Toolbars/Main", position = 100),
        @ActionReference(path = "Shortcuts", name = "D-N")
    })
    @Messages("newTestAction=&New Test…")
    public static ActionListener action() {
        return _ -> new NewTestWizard().ask();
    }

    @Messages("newTestTitle=New Test")
    private void ask() {
        if (Dialogs.lead(
                Bundle.newTestTitle(),
                pages.stream()
                        .<WizardDescriptor.Panel<WizardDescriptor>>map(Step::new)
                        .toList())) {
            NewCases.create(answers::write, this::ask);
        }
    }

    private final class Step implements WizardDescriptor.FinishablePanel<WizardDescriptor> {
        private final Pages.Page page;
        private final ChangeSupport changes = new ChangeSupport(this);

        Step(Pages.Page page) {
            this.page = page;
            answers.findings.watch(_ -> changes.fireChange());
        }

        @Override
        public void readSettings(WizardDescriptor wizard) {
            cards.show(deck, page.title());
            content.setName(page.title());
            content.putClientProperty(WizardDescriptor.PROP_CONTENT_SELECTED_INDEX, pages.indexOf(page));
        }

        @Override
        public void storeSettings(WizardDescriptor wizard) {
            // Every answer is stored as it is given.
        }

        @Override
        public Component getComponent() {
            return content;
        }

        @Override
        public boolean isValid() {
            return !answers.hasErrorUnder(page.faultKey());
        }

        @Override
        public boolean isFinishPanel() {
            return !answers.hasErrorUnder("");
        }

        @Override
        public HelpCtx getHelp() {
            return HelpCtx.DEFAULT_HELP;
        }

        @Override
        public void addChangeListener(ChangeListener listener) {
            changes.addChangeListener(listener);
        }

        @Override
        public void removeChangeListener(ChangeListener listener) {
            changes.removeChangeListener(listener);
        }
    }
}
