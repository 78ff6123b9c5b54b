package org.crumple.cases.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Fittings;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.Meshes;

/** Where the mass of a part lies. */
public final class Masses {
    private Masses() {}

    /** That of a mesh of a part, in kg. */
    static double of(Case source, String part, Mesh mesh) {
        if (source.materialsOf(part).size() == 1) {
            return source.materialOf(part).density() * Meshes.volume(mesh);
        }
        return mesh.blocks().stream()
                .mapToDouble(block -> source.materialOf(part, block).density()
                        * Meshes.volume(new Mesh(mesh.coordinates(), List.of(block), Map.of())))
                .sum();
    }

    /** The mass at each modelled node, in kg, with the point masses. */
    public static double[] atNodes(Assembly assembly, String part) {
        Mesh mesh = assembly.part(part);

        double[] masses = new double[mesh.nodeCount()];
        for (ElementBlock block : mesh.blocks()) {
            double density = assembly.source().materialOf(part, block).density();
            int count = block.type().nodeCount();
            for (int element = 0; element < block.size(); element++) {
                double mass = density * volume(mesh, block, element);
                for (int local = 0; local < count; local++) {
                    double share = block.type().parent().massShare(local);
                    masses[block.node(element, local)] += share * mass;
                }
            }
        }
        pointMasses(assembly).stream()
                .filter(share -> share.set.part().equals(part))
                .forEach(share -> {
                    for (int node : share.set.nodes()) {
                        masses[node] += share.mass / share.set.nodes().length;
                    }
                });
        return masses;
    }

    /** A mass in kg, shared equally among some modelled nodes. */
    public record Share(NodeSet set, double mass) {}

    /** The modelled share of every point mass. A node in a plane of symmetry gives half of its mass to its image. */
    public static List<Share> pointMasses(Assembly assembly) {
        List<Share> shares = new ArrayList<>();
        for (Fittings.Mass mass : assembly.setup().fittings().masses().values()) {
            if (mass instanceof Fittings.Mass.Point(String reference, double whole)) {
                NodeSet set = assembly.set(reference);
                double[] weights = assembly.symmetry().ownShares(assembly.part(set.part()));
                double all = assembly.symmetry().copies()
                        * IntStream.of(set.nodes())
                                .mapToDouble(node -> weights[node])
                                .sum();
                IntStream.of(set.nodes())
                        .mapToDouble(node -> weights[node])
                        .distinct()
                        .forEach(weight -> {
                            int[] alike = IntStream.of(set.nodes())
                                    .filter(node -> weights[node] == weight)
                                    .toArray();
                            shares.add(new Share(new NodeSet(set.part(), alike), whole * weight * alike.length / all));
                        });
            }
        }
        return shares;
    }

    private static double volume(Mesh mesh, ElementBlock block, int element) {
        int count = block.type().nodeCount();
        ElementBlock alone = new ElementBlock(
                block.type(),
                Arrays.copyOfRange(block.nodes(), element * count, (element + 1) * count),
                block.type().isShell() ? new double[] {block.thickness()[element]} : new double[0]);
        return Meshes.volume(new Mesh(mesh.coordinates(), List.of(alone), Map.of()));
    }
}
