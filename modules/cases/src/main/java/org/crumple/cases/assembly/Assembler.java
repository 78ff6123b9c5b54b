package org.crumple.cases.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Setup;
import org.crumple.cases.model.Template;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.findings.Spelling;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Display;
import org.crumple.meshing.Meshes;
import org.crumple.meshing.RoundTools;
import org.crumple.meshing.Tip;

/** Builds an {@link Assembly} in stages. Each stage reports all its faults before the next begins. */
final class Assembler {
    private final CaseFile file;
    private final Case source;
    private final Findings findings;
    private final Map<String, Mesh> parts = new LinkedHashMap<>();
    private final List<String> choices = new ArrayList<>();

    Assembler(CaseFile file, Case source, Findings findings) {
        this.file = file;
        this.source = source;
        this.findings = findings;
    }

    Assembly assemble() {
        noteProvenance();
        SchemeChooser chooser = new SchemeChooser(source, file, findings);
        SchemeChooser.Choice choice = chooser.choose();
        parts.putAll(choice.meshed().partMeshes());
        choices.addAll(choice.meshed().descriptions());
        choice.meshed().findings().forEach(findings::add);
        choices.add("scheme: " + choice.scheme().name().toLowerCase(Locale.ROOT) + ", " + choice.reason());
        choice.meshed().parts().forEach(new FoldCheck(source, file, findings)::check);
        parts.forEach(this::checkRegions);
        Setup setup = new Expansion(source, parts, file, findings, choices).setup();
        new SetupChecks(source, setup, file, findings).all();
        new LawChecks(source, setup, file, findings).all(parts);
        findings.throwIfErrors();
        setup.symmetry().forEach(this::cut);
        Map<String, List<NodeSet>> sets = new SetFinder(source, setup, parts, file, findings).find();
        chooser.review(choice.scheme(), setup, parts);
        findings.throwIfErrors();
        Symmetry symmetry = new Symmetry(List.copyOf(setup.symmetry().values()));
        if (symmetry.copies() > 1) {
            choices.add("symmetry: 1/" + symmetry.copies() + " is solved, and the whole is reported");
        }
        return new Assembly(
                source,
                setup,
                choice.scheme(),
                new Timeline(setup),
                symmetry,
                parts,
                toolMeshes(setup, choice.meshed()),
                sets,
                List.copyOf(choices));
    }

    private static Map<String, Mesh> toolMeshes(Setup setup, Meshed meshed) {
        Map<String, Mesh> meshes = meshed.toolMeshes();
        setup.tools().forEach((name, tool) -> {
            switch (tool.form()) {
                case Setup.Form.Roller(Vec3 centre, Vec3 along, double diameter, double length) ->
                    meshes.put(name, RoundTools.roller(centre, along, diameter, length));
                case Setup.Form.Indenter(Plane front, Tip tip) ->
                    meshes.put(name, RoundTools.indenter(tip, front.point(), front.normal()));
                case Setup.Form.Solid solid ->
                    meshes.put(name, ToolWalls.closed(Lookup.in(meshes, name), solid.surface()));
                case Setup.Form.HalfSpace _ -> {}
            }
        });
        return meshes;
    }

    private void checkRegions(String part, Mesh mesh) {
        List<String> known = mesh.blocks().stream()
                .map(ElementBlock::part)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        Set<String> taken = new HashSet<>();
        Lookup.in(source.parts(), part).regions().forEach((name, region) -> {
            Place place = file.place("parts." + part + ".regions." + name + ".of");
            for (String wanted : region.of()) {
                if (!taken.add(wanted)) {
                    findings.error(place, "\"" + wanted + "\" is named twice.", "Put it in one region only.");
                } else if (!known.contains(wanted)) {
                    findings.error(
                            place,
                            "The mesh has no part or set of elements called \"" + wanted + "\".",
                            known.isEmpty()
                                    ? "Regions need a mesh file that names its elements."
                                    : Spelling.remedy(wanted, known));
                }
            }
        });
    }

    private void noteProvenance() {
        source.materials().forEach((name, material) -> {
            if (!material.verified()
                    && source.parts().values().stream()
                            .anyMatch(part -> part.materials().contains(name))) {
                findings.add(Finding.note(
                        file.place("materials." + name),
                        "The constants of \"" + name + "\" are unverified"
                                + (material.source().isEmpty()
                                        ? " and have no source."
                                        : " (source: " + material.source() + ")."),
                        ""));
            }
        });
    }

    private void cut(String name, Plane plane) {
        Place place = file.place(source.test() instanceof Template ? "test.symmetry" : "test.symmetry." + name);
        for (Map.Entry<String, Mesh> part : parts.entrySet()) {
            Mesh whole = part.getValue();
            try {
                part.setValue(Meshes.keepSide(whole, plane.point(), plane.normal()));
            } catch (InputException refusal) {
                Finding fault = refusal.findings().getFirst();
                throw new InputException(place, "In \"" + part.getKey() + "\": " + fault.message(), fault.remedy());
            }
            double kept = Meshes.volume(part.getValue()) / Meshes.volume(whole);
            if (part.getValue().elementCount() < whole.elementCount() && Math.abs(kept - 0.5) > 0.005) {
                findings.warning(
                        place,
                        "The plane keeps " + Display.percent(kept) + " of \"" + part.getKey()
                                + "\", so the specimen that is solved is not the one that was drawn.",
                        "Put the plane through the part's middle.");
            }
        }
    }
}
