package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Setup.Probe;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.Sensor;

/** Gives the engine a sensor for each accelerometer and section, in the order of the probes, and checks extensometers. */
final class Sensors {
    private Sensors() {}

    static List<Sensor> of(Assembly assembly, CaseFile file, Findings findings) {
        List<Sensor> sensors = new ArrayList<>();
        assembly.setup().probes().forEach((name, probe) -> {
            if (probe instanceof Probe.Accelerometer(String of)) {
                int rigid = List.copyOf(assembly.setup().rigidBodies().keySet()).indexOf(of);
                sensors.add(
                        rigid >= 0
                                ? new Sensor.RigidAccelerometer(rigid)
                                : new Sensor.Accelerometer(Groups.of(assembly, assembly.set(of))));
            } else if (probe instanceof Probe.Section section) {
                findings.attempt(file.place("test.probes." + name + ".point"), () -> section(assembly, section))
                        .ifPresent(sensors::add);
            } else if (probe instanceof Probe.Extensometer(Vec3 from, Vec3 to)) {
                boolean written = file.json().root().find("test.probes." + name).isPresent();
                findings.attempt(
                        file.place(written ? "test.probes." + name : "test.gaugeLength"),
                        () -> List.of(Knife.at(assembly, from, to), Knife.at(assembly, to, from)));
            }
        });
        findings.throwIfErrors();
        return List.copyOf(sensors);
    }

    private static Sensor section(Assembly assembly, Probe.Section section) {
        List<NodeGroup> side = new ArrayList<>();
        assembly.parts().forEach((part, mesh) -> {
            int[] behind = behind(section.plane(), mesh);
            if (section.part().orElse(part).equals(part) && behind.length > 0 && behind.length < mesh.nodeCount()) {
                side.add(new NodeGroup(assembly.indexOf(part), behind));
            }
        });
        if (side.isEmpty()) {
            throw new InputException(
                    "The plane misses "
                            + section.part().map(part -> "\"" + part + "\"").orElse("every part")
                            + (assembly.symmetry().copies() > 1 ? ", as modelled." : "."),
                    "Move it into the material.");
        }
        return new Sensor.Section(List.copyOf(side));
    }

    /** Nodes in the plane count as behind it, unless that would leave none in front. */
    private static int[] behind(Plane plane, Mesh mesh) {
        int[] front = NodeSet.inFront(plane, mesh);
        if (front.length == 0) {
            return NodeSet.inFront(new Plane(plane.point(), plane.normal().times(-1)), mesh);
        }
        return IntStream.range(0, mesh.nodeCount())
                .filter(node -> Arrays.binarySearch(front, node) < 0)
                .toArray();
    }
}
