package org.crumple.engine.joints;

import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crumple.core.math.Vec3;

/**
 * A point or a vector that the nodes carry along: Σ w x + Σ R r, where R is the rotation of a shell's node. Every such
 * sum turns with a rigid motion of its nodes.
 */
final class Combination {
    /** One node's weight w, and its arm r at rest. */
    record Term(int node, double weight, Vec3 arm) {}

    private final SortedMap<Integer, Term> terms = new TreeMap<>();

    Combination addNode(int node, double weight) {
        return add(new Term(node, weight, Vec3.ZERO));
    }

    Combination addArm(int node, Vec3 arm) {
        return add(new Term(node, 0, arm));
    }

    Combination add(double factor, Combination other) {
        other.terms().forEach(term -> add(new Term(term.node, factor * term.weight, term.arm.times(factor))));
        return this;
    }

    private Combination add(Term term) {
        terms.merge(
                term.node, term, (old, more) -> new Term(old.node, old.weight + more.weight, old.arm.plus(more.arm)));
        return this;
    }

    /** In the order of their nodes. */
    Collection<Term> terms() {
        return terms.values();
    }

    Vec3 atRest(double[] rest) {
        return terms().stream()
                .map(term -> Vec3.at(rest, term.node).times(term.weight).plus(term.arm))
                .reduce(Vec3.ZERO, Vec3::plus);
    }
}
