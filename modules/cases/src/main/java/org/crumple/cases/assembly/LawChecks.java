package org.crumple.cases.assembly;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Crash;
import org.crumple.cases.model.Driven;
import org.crumple.cases.model.Setup;
import org.crumple.cases.schema.CaseKeys;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.parameters.Slot;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.law.MaterialLaw;

/** Checks that each part's material and elements mean, in this test and this mesh, what they were meant to. */
record LawChecks(Case source, Setup setup, CaseFile file, Findings findings) {
    /** The models that have no lasting shape. */
    private static final Set<Object> LIQUIDS = Set.of("liquid", "oldroyd-b");

    /** Heat spreads about 10 mm through steel in this time, in s. */
    private static final double ADIABATIC_TIME = 10;

    void all(Map<String, Mesh> parts) {
        if (parts.size() > 1 || !setup.tools().isEmpty()) {
            parts.forEach(this::checkContactFaces);
        }

        parts.forEach((part, mesh) ->
                Lookup.in(source.parts(), part).materials().forEach(material -> check(part, mesh, material)));
    }

    private void check(String part, Mesh mesh, String material) {
        String key = "materials." + material;
        boolean liquid = meaning(key + ".model").filter(LIQUIDS::contains).isPresent();
        MaterialLaw law = Lookup.in(source.materials(), material).law();
        if (law.needsTime()) {
            checkTime(material, liquid);
        }
        if (law.heats() && isSlow()) {
            findings.warning(
                    file.place(key + ".heating"),
                    "\"" + material
                            + "\" keeps all the heat of its plastic work, and this test is slow enough for a real part to lose it.",
                    "Remove \"heating\", or the part will be too soft.");
        }
        if (liquid) {
            findings.warning(
                    file.place("parts." + part + ".material"),
                    "\"" + part
                            + "\" is a liquid in a mesh. It can be squeezed and sheared a little, but cannot splash, pour or mix, and the solve stops when its elements tangle.",
                    "Keep it enclosed, or keep its flow small.");
        }
        if (mesh.blocks().stream()
                .anyMatch(block -> !block.type().isShell() && block.type() != ElementType.SOLID_SHELL8)) {
            noteNormal(part, key + ".anisotropy");
        }
    }

    private boolean isSlow() {
        return setup.steps().values().stream().allMatch(step -> !step.inertia() || step.duration() > ADIABATIC_TIME);
    }

    private void checkContactFaces(String part, Mesh mesh) {
        if (mesh.blocks().stream().anyMatch(block -> block.type() == ElementType.HEX20)) {
            findings.warning(
                    file.place("parts." + part),
                    "\"" + part
                            + "\" has 20-node hexahedra, whose faces dent too easily where contact makes them yield.",
                    "Use several of them across each contact, or 8-node hexahedra there.");
        }
    }

    private void checkTime(String material, boolean liquid) {
        setup.steps().entrySet().stream()
                .filter(step -> !step.getValue().inertia())
                .findFirst()
                .ifPresent(step -> {
                    String message =
                            "\"" + material + "\" is viscous, and the step \"" + step.getKey() + "\" has no speed, so "
                                    + (liquid ? "nothing resists its flow." : "only its fully relaxed stiffness acts.");
                    Place place = file.place(
                            switch (source.test()) {
                                case Driven _ -> "test.speed";
                                case Crash _ -> "test.preload";
                                case Setup _ -> "test.steps." + step.getKey() + ".inertia";
                            });
                    String remedy = switch (source.test()) {
                        case Driven _ -> "Give the test a \"speed\".";
                        case Crash _ -> "Remove the preload, unless it stands for a load that has been there for long.";
                        case Setup _ -> "Give the step \"inertia\": true, so that its duration sets the speed.";
                    };
                    // A liquid may still bear a pressure before a blow, or in a custom step.
                    findings.add(
                            liquid && source.test() instanceof Driven
                                    ? Finding.error(place, message, remedy)
                                    : Finding.warning(place, message, remedy));
                });
    }

    private void noteNormal(String part, String key) {
        if (file.json().root().find(key).isPresent()
                && meaning(key + ".normalDirection").orElse(null) instanceof Vec3 normal) {
            findings.add(
                    Finding.note(
                            file.place(key + ".normalDirection"),
                            "\"" + part + "\" is of bulk elements, so its sheet's normal is taken to be "
                                    + Display.format(normal, Dimension.NONE) + " throughout.",
                            "Set \"normalDirection\" if the sheet lies otherwise. A curved sheet needs shells or solid-shells."));
        }
    }

    private Optional<Object> meaning(String key) {
        return Slot.root(CaseKeys.CASE, file.json().root()).find(key).flatMap(Slot::meaning);
    }
}
