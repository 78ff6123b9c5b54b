package org.crumple.cases.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.crumple.material.spec.Material;

/** A specimen and a test. */
public record Case(String title, Map<String, Material> materials, Map<String, Part> parts, Trial test, Solver solver) {
    /** Every part's and solid tool's geometry, by the dotted path of its owner. */
    public Map<String, Geometry> geometries() {
        Map<String, Geometry> all = new LinkedHashMap<>();
        parts.forEach((name, part) -> all.put("parts." + name, part.geometry()));
        if (test instanceof Setup setup) {
            setup.tools().forEach((name, tool) -> {
                if (tool.form() instanceof Setup.Form.Solid(Geometry geometry)) {
                    all.put("test.tools." + name, geometry);
                }
            });
        }
        return all;
    }

    /** A deformable body; {@code material} is a key of the case's materials. */
    public record Part(Geometry geometry, String material) {}

    /** The rarely needed controls; {@code maxTimeStep} may be infinite. */
    public record Solver(double stepScale, double maxTimeStep) {}
}
