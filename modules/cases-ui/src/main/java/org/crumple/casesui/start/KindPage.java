package org.crumple.casesui.start;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JTextArea;
import org.crumple.cases.draft.TestKind;
import org.crumple.widgets.forms.Labels;
import org.openide.util.ImageUtilities;
import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;

/** The wizard's first page: each kind of test with its drawing and a line about it. */
@Messages({
    "AXIAL_PRESS=Axial press",
    "AXIAL_PRESS.help=A flat ram crushes the specimen along its length.",
    "SIDEWAYS_PRESS=Sideways press",
    "SIDEWAYS_PRESS.help=It is flattened across its width, and springs back.",
    "CYCLES=Press-and-pull cycles",
    "CYCLES.help=Gripped at both ends, it is pressed and pulled back.",
    "DROP=Drop hammer",
    "DROP.help=A falling mass strikes it, and crushes it on a base.",
    "IMPACT=Wall impact",
    "IMPACT.help=It flies into a rigid wall, square on or at an angle.",
    "COLLISION=Collision",
    "COLLISION.help=It meets a second part in flight, and both deform.",
    "CUSTOM=Custom",
    "CUSTOM.help=A ram and a bed, to which you add tools and loads.",
    "kindHint=Finish takes the suggested specimen, and Next lets you describe your own. "
            + "Everything can be changed afterwards."
})
final class KindPage extends JPanel {
    /** Lines a description up with the text of its radio button. */
    private static final int RADIO_INDENT = 21;

    KindPage(Answers answers) {
        super(new BorderLayout());
        JPanel options = new JPanel(new GridLayout(0, 1, 0, 10));
        ButtonGroup group = new ButtonGroup();
        for (TestKind kind : TestKind.values()) {
            JRadioButton choice = new JRadioButton(
                    NbBundle.getMessage(KindPage.class, kind.name()),
                    kind == answers.draft.get().kind());
            choice.setName("wizard.kind." + kind.name());
            choice.addActionListener(_ -> answers.change(draft -> draft.of(kind)));
            group.add(choice);
            options.add(option(kind, choice));
        }
        add(options, BorderLayout.NORTH);
        add(Labels.paragraph(Bundle.kindHint()), BorderLayout.SOUTH);
    }

    private static JPanel option(TestKind kind, JRadioButton choice) {
        JTextArea help = Labels.quiet(Labels.paragraph(NbBundle.getMessage(KindPage.class, kind.name() + ".help")));
        help.setBorder(BorderFactory.createEmptyBorder(0, RADIO_INDENT, 0, 0));
        JPanel words = new JPanel(new BorderLayout());
        words.add(Labels.styled(choice, "font: bold"), BorderLayout.NORTH);
        words.add(help);
        JLabel drawing = new JLabel(ImageUtilities.loadIcon("org/crumple/casesui/start/kinds/"
                + kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg"));
        drawing.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                choice.doClick(0);
            }
        });
        JPanel option = new JPanel(new BorderLayout(8, 0));
        option.add(drawing, BorderLayout.WEST);
        option.add(words);
        return option;
    }
}
