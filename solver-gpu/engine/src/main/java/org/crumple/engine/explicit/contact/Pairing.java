package org.crumple.engine.explicit.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.engine.explicit.nodes.Welded;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.Tool;

/** Who meets whom, with what friction, and in whose books. */
final class Pairing {
    private static final String MIRROR_PREFIX = "symmetry.";

    /** A node lies in a plane of symmetry within this share of its body's diagonal. */
    private static final double IN_MIRROR = 1e-6;

    private static final int LOOSE = -1;

    /** A plane tool, and the nodes that lie in it if it is one of symmetry. */
    record Plane(int owner, Vector3 normal, double restOffset, boolean mirror, BitSet inMirror) {}

    private record Tie(BitSet follower, BitSet leader) {}

    final List<Plane> planes = new ArrayList<>();

    private final Vertices vertices;
    private final Welded welded;
    private final double[][] frictions;
    private final boolean[][] meetings;
    private final List<Tie> ties = new ArrayList<>();

    /** The rigid body that each vertex, and each owner, moves with. */
    private final int[] carriers;

    private final int[] ownerCarriers;

    Pairing(Model model, Vertices vertices, Welded welded) {
        this.welded = welded;
        this.vertices = vertices;
        List<String> names = Stream.concat(
                        model.bodies().stream().map(Body::name),
                        model.tools().stream().map(Tool::name))
                .toList();
        frictions = names.stream()
                .map(first -> names.stream()
                        .mapToDouble(second -> model.friction().between(first, second))
                        .toArray())
                .toArray(double[][]::new);
        meetings = model.meetings();
        carriers = new int[vertices.count];
        ownerCarriers = new int[names.size()];
        findCarriers(model.dynamics().rigidBodies());
        for (int tool = 0; tool < model.tools().size(); tool++) {
            if (model.tools().get(tool) instanceof Tool.Plane plane) {
                planes.add(plane(model, vertices.bodyCount + tool, plane));
            }
        }
        for (Joint joint : model.joints()) {
            if (joint instanceof Joint.Tie tie) {
                ties.add(new Tie(members(tie.follower()), members(tie.leader())));
            }
        }
    }

    private void findCarriers(List<RigidBody> rigidBodies) {
        Arrays.fill(carriers, LOOSE);
        Arrays.fill(ownerCarriers, LOOSE);
        for (int index = 0; index < rigidBodies.size(); index++) {
            RigidBody rigid = rigidBodies.get(index);
            for (NodeGroup group : rigid.carried()) {
                for (int node : vertices.nodes.of(group)) {
                    carriers[node] = index;
                }
            }
            if (rigid.tool().isPresent()) {
                int owner = vertices.bodyCount + rigid.tool().getAsInt();
                ownerCarriers[owner] = index;
                Arrays.fill(carriers, vertices.first[owner], vertices.first[owner + 1], index);
            }
        }
    }

    private Plane plane(Model model, int owner, Tool.Plane plane) {
        Vec3 normal = plane.normal();
        boolean mirror = plane.name().startsWith(MIRROR_PREFIX);
        BitSet inMirror = new BitSet();
        for (int body = 0; mirror && body < vertices.bodyCount; body++) {
            Vec3 size = Bounds.of(model.bodies().get(body).mesh().coordinates()).size();
            for (int node = vertices.first[body]; node < vertices.first[body + 1]; node++) {
                double height =
                        Vec3.at(vertices.rest, node).minus(plane.point()).dot(normal);
                inMirror.set(node, Math.abs(height) <= IN_MIRROR * size.length());
            }
        }
        double offset = plane.point().minus(vertices.tool(owner).restCentre).dot(normal);
        return new Plane(owner, new Vector3().set(normal.x(), normal.y(), normal.z()), offset, mirror, inMirror);
    }

    private BitSet members(NodeGroup group) {
        BitSet members = new BitSet();
        Arrays.stream(vertices.nodes.of(group)).forEach(members::set);
        return members;
    }

    /** How far a vertex now is in front of a plane. */
    double height(int vertex, Plane plane) {
        return plane.normal.dot(vertices.positions, vertex)
                - plane.normal.dot(vertices.tool(plane.owner).centre, 0)
                - plane.restOffset;
    }

    boolean meets(int vertex, Plane plane) {
        int owner = vertices.owners[vertex];
        if (plane.mirror) {
            return !vertices.isTool(owner) && !plane.inMirror.get(vertex);
        }
        return ownersMeet(owner, plane.owner) && !(isCarried(vertex) && carriers[vertex] == ownerCarriers[plane.owner]);
    }

    /** Whether a vertex or an edge (a, b) meets an edge or a facet (c, d, e). Fewer vertices are given by repeating one. */
    boolean meets(int a, int b, int c, int d, int e) {
        if (a == c || a == d || a == e || b == c || b == d || b == e) {
            return false;
        }
        int carrier = carriers[a];
        boolean oneRigidBody = carrier != LOOSE
                && carriers[b] == carrier
                && carriers[c] == carrier
                && carriers[d] == carrier
                && carriers[e] == carrier;
        boolean underWeld = isWelded(a, c, d, e)
                || (a != b && (isWelded(b, c, d, e) || isWelded(c, a, b, b) || isWelded(d, a, b, b)));
        return !oneRigidBody && !underWeld && ownersMeet(vertices.owners[a], vertices.owners[c]);
    }

    private boolean isWelded(int vertex, int a, int b, int c) {
        return welded.holds(vertex, a) || welded.holds(vertex, b) || welded.holds(vertex, c);
    }

    /** Whether they are on the two sides of a tie. */
    boolean areTied(int a, int b, int c, int d, int e) {
        for (int index = 0; index < ties.size(); index++) {
            Tie tie = ties.get(index);
            if ((holds(tie.follower, a, b, b) && holds(tie.leader, c, d, e))
                    || (holds(tie.leader, a, b, b) && holds(tie.follower, c, d, e))) {
                return true;
            }
        }
        return false;
    }

    private static boolean holds(BitSet group, int a, int b, int c) {
        return group.get(a) && group.get(b) && group.get(c);
    }

    private boolean ownersMeet(int first, int second) {
        return meetings[first][second];
    }

    boolean anyMeet() {
        return Arrays.stream(meetings)
                .anyMatch(row -> IntStream.range(0, row.length).anyMatch(other -> row[other]));
    }

    private boolean isFree(int tool) {
        return Double.isFinite(vertices.tool(tool).mass);
    }

    boolean isCarried(int vertex) {
        return carriers[vertex] != LOOSE;
    }

    boolean shareMirror(int a, int b) {
        for (int index = 0; index < planes.size(); index++) {
            if (holds(planes.get(index).inMirror, a, b, b)) {
                return true;
            }
        }
        return false;
    }

    double friction(int firstOwner, int secondOwner) {
        return frictions[firstOwner][secondOwner];
    }

    /** Who books an owner's half of a contact's energies: a body before a tool, and a free tool before a driven one. */
    int bookkeeper(int owner, int other) {
        return !vertices.isTool(owner) || (vertices.isTool(other) && isFree(owner)) ? owner : other;
    }
}
