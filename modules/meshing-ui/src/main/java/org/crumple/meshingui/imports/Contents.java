package org.crumple.meshingui.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JTextArea;
import org.crumple.cases.draft.MeshImport;
import org.crumple.cases.draft.MeshSurvey;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;
import org.crumple.meshing.quality.Holes;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.openide.util.NbBundle.Messages;

/** The rows that say what a mesh file holds, and what is wrong with it. */
@Messages({
    "holds=Holds",
    "holdsParts=Parts",
    "holdsSets=Sets",
    "holdsFaults=Faults",
    "noFaults=None found",
    "# {0} - the format",
    "# {1} - how many nodes",
    "# {2} - the elements",
    "holdsCounts={0}: {1} nodes, {2}",
    "# {0} - how many",
    "# {1} - their type",
    "holdsCells={0} {1}",
    "# {0} - some names",
    "# {1} - how many",
    "andMore={0} and {1} more",
    "# {0} - how many",
    "# {1} - a position",
    "faultHoles={0,choice,1#1 hole,|1<{0,number,integer} holes, the largest} at {1}",
    "# {0} - how many",
    "faultDuplicates={0,choice,1#1 duplicate node|1<{0,number,integer} duplicate nodes}",
    "# {0} - how many",
    "faultMirrored={0,choice,1#1 element|1<{0,number,integer} elements} numbered inside out",
    "# {0} - how many",
    "faultFlat={0,choice,1#1 flat element|1<{0,number,integer} flat elements}"
})
final class Contents {
    private static final int MOST_LETTERS = 70;

    private final JTextArea counts = line("import.counts");
    private final JTextArea parts = line("import.parts");
    private final JTextArea sets = line("import.sets");
    private final JTextArea faults = line("import.faults");

    void addTo(Form form) {
        form.row(Bundle.holds(), counts)
                .row(Bundle.holdsParts(), parts)
                .row(Bundle.holdsSets(), sets)
                .row(Bundle.holdsFaults(), faults);
    }

    void show(Optional<MeshImport> mesh) {
        Optional<MeshSurvey> survey = mesh.map(MeshImport::survey);
        show(counts, survey.map(Contents::counts));
        show(parts, survey.map(found -> names(found.parts())));
        show(sets, survey.map(found -> names(found.sets())));
        show(faults, mesh.map(Contents::faults));
    }

    private static void show(JTextArea row, Optional<String> text) {
        row.setText(text.orElse(""));
        Form.reveal(row, !row.getText().isEmpty());
    }

    private static String counts(MeshSurvey survey) {
        return Bundle.holdsCounts(
                survey.source().format(),
                survey.source().mesh().nodeCount(),
                survey.cellCounts().entrySet().stream()
                        .map(kind ->
                                Bundle.holdsCells(kind.getValue(), kind.getKey().key()))
                        .collect(Collectors.joining(", ")));
    }

    private static String names(List<String> names) {
        int shown = 0;
        int letters = 0;
        while (shown < names.size() && (shown == 0 || letters + names.get(shown).length() < MOST_LETTERS)) {
            letters += names.get(shown++).length() + 2;
        }
        String listed = String.join(", ", names.subList(0, shown));
        return shown == names.size() ? listed : Bundle.andMore(listed, names.size() - shown);
    }

    private static String faults(MeshImport mesh) {
        MeshSurvey.Faults found = mesh.survey().faults();
        List<String> faults = new ArrayList<>();
        List<Holes.Loop> holes = found.holes();
        if (mesh.isFilled() && !holes.isEmpty()) {
            double metres = Unit.parse(mesh.unit()).factor();
            faults.add(Bundle.faultHoles(
                    holes.size(), Display.format(holes.getFirst().centre().times(metres), Dimension.LENGTH)));
        }
        if (found.duplicateNodes() > 0) {
            faults.add(Bundle.faultDuplicates(found.duplicateNodes()));
        }
        if (found.mirrored() > 0) {
            faults.add(Bundle.faultMirrored(found.mirrored()));
        }
        if (found.flat() > 0) {
            faults.add(Bundle.faultFlat(found.flat()));
        }
        return faults.isEmpty() ? Bundle.noFaults() : String.join("; ", faults);
    }

    private static JTextArea line(String name) {
        JTextArea line = Labels.paragraph("");
        line.setName(name);
        return line;
    }
}
