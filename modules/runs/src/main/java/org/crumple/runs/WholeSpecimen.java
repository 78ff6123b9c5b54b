package org.crumple.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Setup;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;
import org.crumple.results.Frame;

/** A case's parts and tools at the start, by name, each with its images in the planes of symmetry. */
public record WholeSpecimen(Map<String, Mesh> parts, Map<String, List<Frame.Tool>> tools) {
    public static WholeSpecimen of(Assembly assembly) {
        Map<String, Mesh> parts = new LinkedHashMap<>();
        assembly.parts().forEach((name, mesh) -> {
            double[] unloaded = new double[mesh.elementCount()];
            Frame.Part part = new Frame.Part(mesh, new double[mesh.coordinates().length], unloaded, unloaded);
            Frame whole = mirrored(assembly, new Frame(0, List.of(part), List.of()));
            parts.put(name, whole.parts().getFirst().mesh());
        });
        Map<String, List<Frame.Tool>> tools = new LinkedHashMap<>();
        assembly.setup().tools().forEach((name, tool) -> {
            Frame.Tool shape = switch (tool.form()) {
                case Setup.Form.HalfSpace(Plane face) -> new Frame.Plane(face.point(), face.normal());
                case Setup.Form.Solid _, Setup.Form.Roller _, Setup.Form.Indenter _ -> {
                    Mesh mesh = assembly.solidTool(name);
                    yield new Frame.Meshed(mesh.coordinates(), Boundary.of(mesh).triangles());
                }
            };
            tools.put(
                    name,
                    mirrored(assembly, new Frame(0, List.of(), List.of(shape))).tools());
        });
        return new WholeSpecimen(parts, tools);
    }

    private static Frame mirrored(Assembly assembly, Frame modelled) {
        Frame frame = modelled;
        for (Plane plane : assembly.symmetry().planes()) {
            frame = new Mirror(plane).doubled(frame);
        }
        return frame;
    }
}
