package org.crumple.engine.linalg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Shares a tree of fronts among threads and plans where the updates are kept. Small subtrees go to one thread each; the
 * fronts above them are taken level by level by all threads. The plan changes with the thread count, but no sum does.
 *
 * <p>The store of updates holds those of the subtrees' roots, then two areas that the levels use in turn. Until the
 * levels start, the same space holds two stacks for each thread, which the generations of a subtree use in turn.
 */
final class Schedule {
    /** A subtree has at most this part of one thread's share of the work. */
    private static final double SUBTREE_SHARE = 0.25;

    /** Less work than this, in flops, is not worth sharing. */
    private static final double LEAST_SHARED_WORK = 1e6;

    /** Fronts with children first, and where their updates lie in a thread's stacks (the root's lies elsewhere). */
    record Subtree(List<Front> fronts, long[] stackOffsets, double work) {}

    /** The largest comes first. */
    final List<Subtree> subtrees = new ArrayList<>();

    /** The roots come first. */
    final List<List<Front>> levels = new ArrayList<>();

    final long updateSize;

    private long rootsEnd = Tiles.SIDE;
    private long stackSize;

    Schedule(FrontTree tree, int threads) {
        double total = 0;
        for (Front root : tree.roots) {
            total += root.subtreeWork;
        }
        double limit = threads == 1 ? total : Math.max(LEAST_SHARED_WORK, SUBTREE_SHARE * total / threads);
        List<Front> generation = tree.roots;
        while (!generation.isEmpty()) {
            List<Front> level = new ArrayList<>();
            List<Front> below = new ArrayList<>();
            for (Front front : generation) {
                if (front.subtreeWork <= limit) {
                    addSubtree(tree.fronts.subList(front.index + 1 - front.subtreeSize, front.index + 1));
                } else {
                    level.add(front);
                    below.addAll(front.children);
                }
            }
            if (!level.isEmpty()) {
                levels.add(level);
            }
            generation = below;
        }
        subtrees.sort(Comparator.comparingDouble(Subtree::work).reversed());
        // Tiles.addRows reads up to a strip's height before and after an update.
        updateSize = rootsEnd + Math.max(placeLevels(), threads * stackSize) + Tiles.SIDE;
    }

    /** Gives the fronts of a subtree room for their updates in the stacks of the thread that is to run it. */
    void assign(Subtree subtree, int worker) {
        for (int i = 0; i < subtree.fronts().size() - 1; i++) {
            subtree.fronts().get(i).updateStart = rootsEnd + worker * stackSize + subtree.stackOffsets()[i];
        }
    }

    private void addSubtree(List<Front> fronts) {
        Front root = fronts.getLast();
        root.updateStart = rootsEnd;
        rootsEnd += root.updateSize();
        int count = fronts.size();
        int[] stackOf = new int[count];
        for (int i = count - 1; i >= 0; i--) {
            for (Front child : fronts.get(i).children) {
                stackOf[child.index - fronts.getFirst().index] = 1 - stackOf[i];
            }
        }
        long[] offsets = new long[count];
        long[] height = new long[2];
        long[] peak = new long[2];
        for (int i = 0; i < count - 1; i++) {
            int stack = stackOf[i];
            offsets[i] = height[stack];
            height[stack] += fronts.get(i).updateSize();
            peak[stack] = Math.max(peak[stack], height[stack]);
            for (Front child : fronts.get(i).children) {
                height[1 - stack] -= child.updateSize();
            }
        }
        for (int i = 0; i < count; i++) {
            offsets[i] += stackOf[i] * peak[0];
        }
        stackSize = Math.max(stackSize, peak[0] + peak[1]);
        subtrees.add(new Subtree(fronts, offsets, root.subtreeWork));
    }

    /** Places even levels from the start of the shared space and odd ones from its end, and returns its size. */
    private long placeLevels() {
        long size = 0;
        long above = 0;
        for (List<Front> level : levels) {
            long own = level.stream().mapToLong(Front::updateSize).sum();
            size = Math.max(size, above + own);
            above = own;
        }
        for (int depth = 0; depth < levels.size(); depth++) {
            long used = 0;
            for (Front front : levels.get(depth)) {
                front.updateStart = rootsEnd + (depth % 2 == 0 ? used : size - used - front.updateSize());
                used += front.updateSize();
            }
        }
        return size;
    }
}
