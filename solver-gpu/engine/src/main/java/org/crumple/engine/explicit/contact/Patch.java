package org.crumple.engine.explicit.contact;

/**
 * The work of one task: the vertices in a fixed range, or the edges that start at them, with their candidates and their
 * springs. The outer list comes from the trees, and the inner one from the outer.
 */
final class Patch {
    static final int VERTICES = 256;

    /** Subjects in rising order, each with a range of candidates. */
    private static final class Candidates {
        final IntList subjects = new IntList();
        final IntList ends = new IntList();
        final IntList items = new IntList();

        void clear() {
            subjects.clear();
            ends.clear();
            items.clear();
        }

        int start(int place) {
            return place == 0 ? 0 : ends.get(place - 1);
        }

        /** Gives a subject the items added since the last one, if there are any. */
        void close(int subject) {
            if (items.size() > start(subjects.size())) {
                subjects.add(subject);
                ends.add(items.size());
            }
        }
    }

    final Springs springs = new Springs();
    final Loads loads;
    final int firstVertex;
    final int endVertex;

    private final Candidates outer = new Candidates();
    private final Candidates inner = new Candidates();
    private final IntList gathered = new IntList();

    Patch(Vertices vertices, int index) {
        loads = new Loads(vertices);
        firstVertex = VERTICES * index;
        endVertex = Math.min(firstVertex + VERTICES, vertices.count);
    }

    void search(Probe probe, Trees trees, double skin) {
        outer.clear();
        probe.beginPass(springs, loads);
        for (int subject = probe.firstSubject(firstVertex); subject < probe.firstSubject(endVertex); subject++) {
            probe.select(subject);
            probe.gather(trees, skin, gathered);
            for (int k = 0; k < gathered.size(); k++) {
                if (probe.mayMeet(gathered.get(k)) && probe.isNear(gathered.get(k), skin)) {
                    outer.items.add(gathered.get(k));
                }
            }
            outer.close(subject);
        }
        springs.endPass();
    }

    void sift(Probe probe, double skin) {
        inner.clear();
        probe.beginPass(springs, loads);
        for (int place = 0; place < outer.subjects.size(); place++) {
            probe.select(outer.subjects.get(place));
            for (int k = outer.start(place); k < outer.ends.get(place); k++) {
                if (probe.isNear(outer.items.get(k), skin)) {
                    inner.items.add(outer.items.get(k));
                }
            }
            inner.close(outer.subjects.get(place));
        }
        springs.endPass();
    }

    void meet(Probe probe) {
        probe.beginPass(springs, loads);
        for (int place = 0; place < inner.subjects.size(); place++) {
            probe.select(inner.subjects.get(place));
            probe.meet(inner.items, inner.start(place), inner.ends.get(place));
        }
        springs.endPass();
    }

    /** The candidates and springs that a cycle has to look at. */
    int workload() {
        return inner.items.size() + springs.all().size();
    }
}
