package org.crumple.casesui.start;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import org.crumple.cases.draft.TestKind;
import org.crumple.widgets.forms.Labels;
import org.openide.util.ImageUtilities;
import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;

/** The wizard's first page: a drawing of each kind of test, by family, and a line about the one that is chosen. */
@Messages({
    "PRESS=Press tests",
    "AXIAL_PRESS=Axial",
    "AXIAL_PRESS.help=A flat ram crushes the specimen along its length.",
    "SIDEWAYS_PRESS=Sideways",
    "SIDEWAYS_PRESS.help=The specimen is flattened across its width, and springs back.",
    "CYCLES=Cycles",
    "CYCLES.help=Gripped at both ends, the specimen is pressed and pulled back.",
    "CUSTOM=Custom",
    "CUSTOM.help=A ram and a bed, to which you add tools and loads.",
    "LAB=Material tests",
    "TENSION=Tension",
    "TENSION.help=Two grips pull the specimen, and an extensometer reads its stretch.",
    "BEND=Bend",
    "BEND.help=Rollers bend a bar, at three points or at four.",
    "INDENT=Indent",
    "INDENT.help=A ball, a punch or a cone is pressed into a block.",
    "CRASH=Crash tests",
    "DROP=Drop hammer",
    "DROP.help=A falling mass strikes the specimen, and crushes it on a base.",
    "IMPACT=Wall impact",
    "IMPACT.help=The specimen flies into a rigid wall, square on or at an angle.",
    "COLLISION=Collision",
    "COLLISION.help=Two parts meet in flight, and both deform.",
    "kindHint=Finish takes the suggested specimen, and Next lets you describe your own. "
            + "Everything can be changed afterwards."
})
final class KindPage extends JPanel {
    private final ButtonGroup group = new ButtonGroup();

    KindPage(Answers answers) {
        super(new BorderLayout(0, 12));
        JPanel families = new JPanel(new GridLayout(0, 1, 0, 12));
        for (TestKind.Family family : TestKind.Family.values()) {
            JPanel tiles = new JPanel(new GridLayout(1, 0, 6, 0));
            Stream.of(TestKind.values())
                    .filter(kind -> kind.family() == family)
                    .forEach(kind -> tiles.add(tile(kind, answers)));
            families.add(WelcomePage.headed(message(family.name()), tiles));
        }
        JTextArea help = Labels.paragraph("");
        answers.kind.watch(kind -> help.setText(message(kind.name() + ".help")));
        add(families, BorderLayout.NORTH);
        add(help);
        add(Labels.quiet(Labels.paragraph(Bundle.kindHint())), BorderLayout.SOUTH);
    }

    private JToggleButton tile(TestKind kind, Answers answers) {
        String drawing = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
        JToggleButton tile = new JToggleButton(
                message(kind.name()),
                ImageUtilities.loadIcon("org/crumple/casesui/start/kinds/" + drawing + ".svg"),
                kind == answers.kind.get());
        tile.setName("wizard.kind." + kind.name());
        tile.setToolTipText(message(kind.name() + ".help"));
        tile.setHorizontalTextPosition(SwingConstants.CENTER);
        tile.setVerticalTextPosition(SwingConstants.BOTTOM);
        // The arrow keys select without an action.
        tile.addItemListener(_ -> {
            if (tile.isSelected()) {
                answers.change(draft -> draft.of(kind));
            }
        });
        group.add(tile);
        return Labels.styled(
                tile,
                "arc: 12; margin: 8,2,6,2; [dark]background: lighten($Panel.background, 4%);"
                        + " [light]selectedBackground: #cfe3f7; [dark]selectedBackground: #2b4d72");
    }

    private static String message(String key) {
        return NbBundle.getMessage(KindPage.class, key);
    }
}
