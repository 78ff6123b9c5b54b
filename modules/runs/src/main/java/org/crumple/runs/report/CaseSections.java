package org.crumple.runs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.parameters.Node;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.material.spec.Material;
import org.crumple.results.Summary;

/** The set-up, the materials and the mesh. Values from the case are shown as they were written. */
record CaseSections(StoredRun run, UnitSystem units) {
    /** A converted deck may have thousands of keys, and lists of every node. */
    private static final int MOST_ROWS = 60;

    private static final int LONGEST_VALUE = 400;

    void writeTo(Page page) {
        run.written().ifPresent(root -> {
            page.section("Set-up");
            for (String key : List.of("Test", "Parts", "Solver")) {
                root.find(key.toLowerCase(Locale.ROOT)).ifPresent(node -> {
                    page.subsection(key);
                    writeKeys(page, node, Set.of());
                });
            }
        });
        run.log().map(Logged::choices).filter(choices -> !choices.isEmpty()).ifPresent(choices -> {
            page.section("Chosen for this run");
            page.bullets(choices);
        });
        materials(page);
        mesh(page);
    }

    private void materials(Page page) {
        if (!(run.written().flatMap(root -> root.find("materials")).orElse(null)
                instanceof Node.Fields(Map<String, Node> written))) {
            return;
        }
        page.section("Materials");
        Map<String, Material> used = run.materials();
        written.forEach((name, node) -> {
            Material material = used.get(name);
            if (material != null) {
                page.subsection(name + (material.verified() ? " (verified)" : " (unverified)"));
                page.paragraph(material.source().isBlank() ? "No source is given." : "Source: " + material.source());
                writeKeys(page, node, Set.of("source", "verified"));
            } else if (run.source().isEmpty()) {
                page.subsection(name);
                writeKeys(page, node, Set.of());
            }
        });
        run.status().summary().stream()
                .flatMap(summary -> summary.plugIns().stream())
                .forEach(law -> page.note("The model \"" + law.model() + "\" came from " + law.jar() + ", SHA-256 "
                        + law.sha256() + "."));
    }

    private void mesh(Page page) {
        List<Map.Entry<String, Summary.Part>> parts = run.status().summary().stream()
                .flatMap(summary -> summary.parts().entrySet().stream())
                .toList();
        if (run.frames().isEmpty() || run.frames().getFirst().parts().size() != parts.size()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            Mesh mesh = run.frames().getFirst().parts().get(part).mesh();
            rows.add(List.of(
                    parts.get(part).getKey(),
                    Integer.toString(mesh.elementCount()),
                    Integer.toString(mesh.nodeCount()),
                    units.format(parts.get(part).getValue().mass(), Dimension.MASS)));
        }
        page.section("Mesh");
        page.table(List.of("Part", "Elements", "Nodes", "Mass"), rows);
        if (run.source().filter(source -> source.test().isSymmetric()).isPresent()) {
            page.note("These include the mirror images of the share that was solved.");
        }
    }

    private static void writeKeys(Page page, Node node, Set<String> hidden) {
        List<List<String>> rows = new ArrayList<>();
        flatten("", node, rows);
        rows.removeIf(row -> hidden.contains(row.getFirst()));
        page.pairs(rows.stream().limit(MOST_ROWS).toList());
        if (rows.size() > MOST_ROWS) {
            page.note("The run's case.json has " + (rows.size() - MOST_ROWS) + " more.");
        }
    }

    private static void flatten(String path, Node node, List<List<String>> rows) {
        String prefix = path.isEmpty() ? "" : path + ".";
        switch (node) {
            case Node.Fields(Map<String, Node> fields) ->
                fields.forEach((key, value) -> flatten(prefix + key, value, rows));
            case Node.Items(List<Node> items)
            when items.stream().anyMatch(Node.Fields.class::isInstance) ->
                IntStream.range(0, items.size()).forEach(item -> flatten(prefix + item, items.get(item), rows));
            case Node.Nothing _ -> {}
            default -> {
                String text = text(node);
                rows.add(List.of(path, text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "…" : text));
            }
        }
    }

    private static String text(Node node) {
        return switch (node) {
            case Node.Text(String value) -> value;
            case Node.Numeral(double value) -> Double.toString(value).replaceFirst("\\.0$", "");
            case Node.Items(List<Node> items) ->
                items.stream().map(CaseSections::text).collect(Collectors.joining(", ", "[", "]"));
            default -> node.describe();
        };
    }
}
