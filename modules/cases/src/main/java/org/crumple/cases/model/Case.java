package org.crumple.cases.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.material.spec.Material;

/** A specimen and a test. */
public record Case(String title, Map<String, Material> materials, Map<String, Part> parts, Trial test, Solver solver) {
    /** Every part's and solid tool's geometry, by the dotted path of its owner. */
    public Map<String, Geometry> geometries() {
        Map<String, Geometry> all = new LinkedHashMap<>();
        parts.forEach((name, part) -> all.put("parts." + name, asMeshed(part.geometry())));
        Map<String, Setup.Tool> tools = switch (test) {
            case Setup setup -> setup.tools();
            case Crash.Collision collision -> collision.tools();
            case Template _ -> Map.of();
        };
        tools.forEach((name, tool) -> {
            if (tool.form() instanceof Setup.Form.Solid(Geometry geometry, Setup.Side _)) {
                all.put("test.tools." + name, geometry);
            }
        });
        return all;
    }

    /** A part's geometry, with any refinement that the test chooses for it. */
    public Geometry asMeshed(Geometry part) {
        return test instanceof Driven.Indent indent
                ? indent.refinementFor(part)
                        .map(zone -> new Geometry(
                                part.source(),
                                part.position(),
                                part.rotation(),
                                part.mirror(),
                                part.mesh().refined(zone)))
                        .orElse(part)
                : part;
    }

    public Material materialOf(String part) {
        return Objects.requireNonNull(
                materials.get(Objects.requireNonNull(parts.get(part)).material()));
    }

    /** That of one block of a part's mesh. */
    public Material materialOf(String part, ElementBlock block) {
        return Objects.requireNonNull(
                materials.get(Objects.requireNonNull(parts.get(part)).materialOf(block)));
    }

    /** A part's own material, and then those of its regions. */
    public List<Material> materialsOf(String part) {
        return Objects.requireNonNull(parts.get(part)).materials().stream()
                .map(name -> Objects.requireNonNull(materials.get(name)))
                .toList();
    }

    /** A deformable body; {@code material} is a key of the case's materials, and holds outside the regions. */
    public record Part(Geometry geometry, String material, Map<String, Region> regions) {
        public String materialOf(ElementBlock block) {
            return regions.values().stream()
                    .filter(region -> region.of().contains(block.part()))
                    .map(Region::material)
                    .findFirst()
                    .orElse(material);
        }

        public List<String> materials() {
            return Stream.concat(Stream.of(material), regions.values().stream().map(Region::material))
                    .distinct()
                    .toList();
        }
    }

    /** Some of a mesh file's parts or sets of elements, by their names there, and what they are made of. */
    public record Region(List<String> of, String material) {}

    public enum Scheme {
        IMPLICIT,
        EXPLICIT
    }

    /** The rule by which the implicit scheme steps through inertia. */
    public enum Integrator {
        BACKWARD_EULER,
        BDF2,
        NEWMARK,
        GENERALISED_ALPHA
    }

    /**
     * The rarely needed controls. Whatever is absent is chosen.
     *
     * @param maxTimeStep may be infinite
     * @param massScaling the least explicit step, which added mass upholds
     */
    public record Solver(
            Optional<Scheme> scheme,
            Optional<Integrator> integrator,
            double stepScale,
            double maxTimeStep,
            Optional<Double> massScaling,
            Optional<Double> outputInterval,
            boolean smallStrain) {}
}
