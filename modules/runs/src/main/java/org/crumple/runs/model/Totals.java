package org.crumple.runs.model;

import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.ToolState;

/** Sums over the modelled nodes, supports and tools. */
record Totals(Assembly assembly, Model model) {
    /** The mean over a set's nodes. */
    Vec3 displacement(String reference, Gauges.Moment moment) {
        NodeSet set = assembly.set(reference);
        int body = assembly.indexOf(set.part());
        Mesh start = model.bodies().get(body).mesh();
        double[] now = moment.positions().apply(body);
        return sum(IntStream.of(set.nodes()), node -> Vec3.at(now, node).minus(start.node(node)))
                .times(1.0 / set.nodes().length);
    }

    Vec3 reactions(Sample sample, Predicate<String> counted) {
        return sum(
                IntStream.range(0, model.supports().size())
                        .filter(k -> counted.test(model.supports().get(k).name())),
                sample.reactions()::get);
    }

    Vec3 onTools(Sample sample, Predicate<String> counted, Function<ToolState, Vec3> quantity) {
        return sum(
                IntStream.range(0, model.tools().size())
                        .filter(k -> counted.test(model.tools().get(k).name())),
                k -> quantity.apply(sample.tools().get(k)));
    }

    static Vec3 sum(IntStream indices, IntFunction<Vec3> term) {
        return indices.mapToObj(term).reduce(Vec3.ZERO, Vec3::plus);
    }
}
