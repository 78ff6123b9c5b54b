package org.crumple.materialsui.fit;

import java.util.Optional;
import java.util.OptionalDouble;
import javax.swing.JTable;
import javax.swing.table.DefaultTableModel;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.UnitSystem;
import org.crumple.material.fit.Evaluation;
import org.crumple.material.measured.LabResult;
import org.crumple.material.measured.Role;
import org.crumple.material.measured.TestRecord;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** The figures of a test, beside those that the lab's own software wrote into its file. */
@Messages({
    "oursColumn=Crumple",
    "labColumn=In the file",
    "modulusFigure=Modulus",
    "slopeFigure=Slope (crosshead)",
    "proofFigure=Proof stress Rp0.2",
    "upperYieldFigure=Upper yield ReH",
    "strengthFigure=Strength Rm",
    "peakForceFigure=Peak force",
    "uniformFigure=Strain at the peak",
    "breakFigure=Strain at the break"
})
final class FigureTable extends JTable {
    private final DefaultTableModel rows =
            new DefaultTableModel(new Object[] {"", Bundle.oursColumn(), Bundle.labColumn()}, 0);

    FigureTable() {
        setName("fit.figures");
        setModel(rows);
        setDefaultEditor(Object.class, null);
        setFillsViewportHeight(true);
        getTableHeader().setReorderingAllowed(false);
        getColumnModel().getColumn(0).setPreferredWidth(125);
    }

    void show(Evaluation test, TestRecord record) {
        rows.setRowCount(0);
        OptionalDouble none = OptionalDouble.empty();
        row(
                test.modulusTrusted() ? Bundle.modulusFigure() : Bundle.slopeFigure(),
                OptionalDouble.of(test.youngsModulus()),
                Dimension.STRESS,
                record.labResult(LabResult.Kind.MODULUS));
        row(Bundle.proofFigure(), test.proofStress(), Dimension.STRESS, record.labResult(LabResult.Kind.PROOF_STRESS));
        row(
                Bundle.upperYieldFigure(),
                test.upperYield(),
                Dimension.STRESS,
                record.labResult(LabResult.Kind.UPPER_YIELD));
        row(
                Bundle.strengthFigure(),
                OptionalDouble.of(test.strength()),
                Dimension.STRESS,
                record.labResult(LabResult.Kind.STRENGTH));
        row(
                Bundle.peakForceFigure(),
                record.channel(Role.FORCE)
                        .map(force -> OptionalDouble.of(force.peak()))
                        .orElse(none),
                Dimension.FORCE,
                record.labResult(LabResult.Kind.PEAK_FORCE));
        row(
                Bundle.uniformFigure(),
                OptionalDouble.of(test.uniformElongation()),
                Dimension.NONE,
                record.labResult(LabResult.Kind.STRAIN_AT_PEAK));
        row(
                Bundle.breakFigure(),
                test.broke() ? OptionalDouble.of(test.totalElongation()) : none,
                Dimension.NONE,
                record.labResult(LabResult.Kind.STRAIN_AT_BREAK));
    }

    private void row(String name, OptionalDouble ours, Dimension dimension, Optional<LabResult> theirs) {
        if (ours.isPresent() || theirs.isPresent()) {
            rows.addRow(new Object[] {
                name,
                ours.isPresent() ? shown(ours.getAsDouble(), dimension) : "",
                theirs.map(result -> shown(result.value(), result.dimension())).orElse("")
            });
        }
    }

    private static String shown(double si, Dimension dimension) {
        UnitSystem units = Workbench.get().units.get();
        if (dimension == Dimension.NONE) {
            return Display.percent(si);
        }
        return units == UnitSystem.METRIC ? Display.format(si, dimension) : units.format(si, dimension);
    }
}
