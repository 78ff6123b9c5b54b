package org.crumple.materialsui.fit;

import java.awt.Component;
import java.awt.event.ActionListener;
import java.util.ArrayList;
import java.util.List;
import javax.swing.event.ChangeListener;
import org.crumple.materialsui.testdata.ColumnsPage;
import org.crumple.materialsui.testdata.Fitting;
import org.crumple.materialsui.testdata.Page;
import org.crumple.widgets.forms.Dialogs;
import org.openide.WizardDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.ChangeSupport;
import org.openide.util.HelpCtx;
import org.openide.util.NbBundle.Messages;

/** Leads from a testing machine's files to a material in the case or the library. */
@Messages({"fitAction=Material from &Test Data…", "fitTitle=Material from Test Data"})
public final class FitWizard {
    private FitWizard() {}

    @ActionID(category = "File", id = "org.crumple.materialsui.FitWizard")
    @ActionRegistration(displayName = "#fitAction")
    @ActionReference(path = "Menu/File", position = 1710, separatorBefore = 1700)
    public static ActionListener action() {
        return _ -> ask();
    }

    private static void ask() {
        Fitting fitting = new Fitting();
        KeepPage last = new KeepPage(fitting);
        List<Page> pages = List.of(
                new FilesPage(fitting), new ColumnsPage(fitting), new CurvePage(fitting), new LawPage(fitting), last);
        List<WizardDescriptor.Panel<WizardDescriptor>> steps = new ArrayList<>();
        for (Page page : pages) {
            page.setName(page.title());
            Dialogs.listSteps(page, pages.stream().map(Page::title).toList());
            page.putClientProperty(WizardDescriptor.PROP_CONTENT_SELECTED_INDEX, steps.size());
            steps.add(new Step(page, fitting.changes));
        }
        if (Dialogs.lead(Bundle.fitTitle(), steps)) {
            last.keep();
        }
    }

    /** Every answer is taken as it is given, so there is nothing to read or store. */
    private record Step(Page page, ChangeSupport changes) implements WizardDescriptor.Panel<WizardDescriptor> {
        @Override
        public Component getComponent() {
            return page;
        }

        @Override
        public boolean isValid() {
            return page.isFinished();
        }

        @Override
        public void addChangeListener(ChangeListener listener) {
            changes.addChangeListener(listener);
        }

        @Override
        public void removeChangeListener(ChangeListener listener) {
            changes.removeChangeListener(listener);
        }

        @Override
        public void readSettings(WizardDescriptor wizard) {}

        @Override
        public void storeSettings(WizardDescriptor wizard) {}

        @Override
        public HelpCtx getHelp() {
            return HelpCtx.DEFAULT_HELP;
        }
    }
}
