package org.crumple.meshingui;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.crumple.cases.assembly.PartMesh;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.json.JsonText;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Unit;
import org.crumple.core.units.UnitSystem;
import org.crumple.widgets.forms.Dialogs;
import org.crumple.widgets.forms.Following;
import org.crumple.widgets.forms.Labels;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Evaluation;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** What one part's mesh came to, with buttons that step its element size. */
@Messages({
    "coarser=Coarser",
    "finer=Finer",
    "automatic=Automatic",
    "coarserTip=Larger elements: a quicker and rougher run",
    "finerTip=Smaller elements: a slower and more accurate run",
    "automaticTip=Let Crumple choose the size",
    "more=More…",
    "moreTip=Its quality, place and sets",
    "sizeEdit=change of element size",
    "meshing=Meshing…",
    "noMesh=No mesh until the errors are put right",
    "# {0} - how many",
    "# {1} - their type",
    "elements={0} {1}",
    "# {0} - how many nodes",
    "# {1} - the mass",
    "nodesAndMass={0} nodes; mass {1}",
    "# {0} - how many nodes",
    "# {1} - the mass",
    "# {2} - how many shares make up the part",
    "nodesOfShareAndMass={0} nodes in the 1/{2} solved; mass {1}",
    "# {0} - a length",
    "givenSize=Element size {0}",
    "# {0} - a length",
    "chosenSize=Element size {0}, automatic",
    "fileSize=Meshed from its file",
    "tetrahedra=tetrahedra",
    "quadraticTetrahedra=10-node tetrahedra",
    "hexahedra=hexahedra",
    "bendingHexahedra=hexahedra with incompatible modes",
    "quadraticHexahedra=20-node hexahedra",
    "wedges=wedges",
    "pyramids=pyramids",
    "solidShells=solid-shell hexahedra",
    "triangularShells=triangular shells",
    "quadrilateralShells=quadrilateral shells"
})
final class MeshPanel extends JPanel {
    private final CaseSession session;
    private final String part;
    private final JLabel elements = line("mesh.elements");
    private final JLabel nodes = line("mesh.nodes");
    private final JLabel size = line("mesh.size");
    private final JPanel buttons = new JPanel(new GridLayout(1, 0, 4, 0));
    private final JButton coarser;
    private final JButton finer;
    private final JButton automatic;

    MeshPanel(CaseSession session, String part) {
        super(new BorderLayout(0, 6));
        this.session = session;
        this.part = part;
        coarser = button("mesh.coarser", Bundle.coarser(), Bundle.coarserTip(), () -> step(PartMesh.Size::coarser));
        finer = button("mesh.finer", Bundle.finer(), Bundle.finerTip(), () -> step(PartMesh.Size::finer));
        automatic = button(
                "mesh.automatic",
                Bundle.automatic(),
                Bundle.automaticTip(),
                () -> session.edit(Bundle.sizeEdit(), json -> CaseEdits.reset(json, sizeKey())));
        JPanel facts = new JPanel(new GridLayout(0, 1, 0, 1));
        facts.add(Labels.styled(elements, "font: bold"));
        facts.add(nodes);
        JButton more = Labels.styled(
                Dialogs.button("mesh.more", Bundle.more(), MeshWindow::reveal),
                "buttonType: borderless; margin: 0,2,0,2; foreground: $Component.linkColor");
        more.setToolTipText(Bundle.moreTip());
        JPanel last = new JPanel(new BorderLayout());
        last.add(size);
        last.add(more, BorderLayout.EAST);
        facts.add(last);
        setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        add(facts);
        add(buttons, BorderLayout.SOUTH);
        Following.follow(this, this::refresh, session.text(), session.evaluation(), Workbench.get().units);
    }

    private void refresh() {
        UnitSystem units = Workbench.get().units.get();
        Evaluation evaluation = session.evaluation().get();
        boolean current = evaluation.text().equals(session.text().get());
        Optional<PartMesh> mesh = evaluation
                .job()
                .filter(job -> job.assembly().parts().containsKey(part))
                .map(job -> PartMesh.of(job.assembly(), part));
        elements.setText(mesh.map(MeshPanel::elements).orElse(current ? Bundle.noMesh() : Bundle.meshing()));
        nodes.setText(mesh.map(found -> nodes(found, units)).orElse(""));
        elements.setEnabled(current);
        nodes.setEnabled(current);

        Optional<PartMesh.Size> length = length();
        size.setText(
                length.map(found -> size(found, units)).orElse(current && mesh.isPresent() ? Bundle.fileSize() : ""));
        coarser.setEnabled(length.isPresent());
        finer.setEnabled(length.isPresent());
        automatic.setEnabled(length.filter(found -> !found.chosen()).isPresent());
    }

    private Optional<PartMesh.Size> length() {
        return session.json().flatMap(json -> PartMesh.sizeOf(CaseFile.of(session.path(), json.text()), part));
    }

    private void step(BiFunction<PartMesh.Size, Unit, String> next) {
        Unit unit = Workbench.get().units.get().unitFor(Dimension.LENGTH);
        length().map(length -> JsonText.quote(next.apply(length, unit)))
                .ifPresent(value -> session.edit(Bundle.sizeEdit(), json -> json.with(sizeKey(), value)));
    }

    private String sizeKey() {
        return "parts." + part + ".mesh.size";
    }

    private JButton button(String name, String text, String tip, Runnable command) {
        JButton button = Labels.styled(new JButton(text), "margin: 2,4,2,4");
        button.setName(name);
        button.setToolTipText(tip);
        button.addActionListener(_ -> command.run());
        buttons.add(button);
        return button;
    }

    private static JLabel line(String name) {
        JLabel label = Labels.plain("");
        label.setName(name);
        return label;
    }

    private static String elements(PartMesh mesh) {
        return Bundle.elements(
                mesh.elements(), mesh.types().stream().map(MeshPanel::plural).collect(Collectors.joining(", ")));
    }

    private static String nodes(PartMesh mesh, UnitSystem units) {
        String mass = units.format(mesh.mass(), Dimension.MASS);
        return mesh.copies() == 1
                ? Bundle.nodesAndMass(mesh.nodes(), mass)
                : Bundle.nodesOfShareAndMass(mesh.nodes(), mass, mesh.copies());
    }

    private static String size(PartMesh.Size size, UnitSystem units) {
        String length = units.format(size.length(), Dimension.LENGTH);
        return size.chosen() ? Bundle.chosenSize(length) : Bundle.givenSize(length);
    }

    private static String plural(ElementType type) {
        return switch (type) {
            case TRI3 -> Bundle.triangularShells();
            case QUAD4 -> Bundle.quadrilateralShells();
            case TET4 -> Bundle.tetrahedra();
            case TET10 -> Bundle.quadraticTetrahedra();
            case HEX8 -> Bundle.hexahedra();
            case BENDING_HEX8 -> Bundle.bendingHexahedra();
            case HEX20 -> Bundle.quadraticHexahedra();
            case WEDGE6 -> Bundle.wedges();
            case PYRAMID5 -> Bundle.pyramids();
            case SOLID_SHELL8 -> Bundle.solidShells();
        };
    }
}
