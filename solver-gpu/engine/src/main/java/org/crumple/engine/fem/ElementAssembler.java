package org.crumple.engine.fem;

import java.util.Arrays;
import java.util.stream.Stream;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.linalg.BlockMatrix;
import org.crumple.engine.parallel.Workers;

/** Sums one block of elements into the model's gradient and Hessian, on all threads. */
final class ElementAssembler {
    final Elements elements;
    private final Workers workers;
    private final Elements.Kernel[] kernels;
    private final int[][] colours;
    private final double[] runEnergies;

    /** 1/s of the {@link StrainScale}. The Hessian needs none. */
    private final double magnification;

    /** For each element, the matrix slot of each pair of its nodes b ≤ a. */
    private final int[] slots;

    ElementAssembler(Elements elements, BlockMatrix pattern, double magnification, Workers workers) {
        this.magnification = magnification;
        this.elements = elements;
        this.workers = workers;
        kernels = Stream.generate(elements::newKernel).limit(workers.count()).toArray(Elements.Kernel[]::new);
        colours = Colouring.of(elements.nodes, elements.table.nodeCount);
        runEnergies = new double[Math.ceilDiv(elements.count, Colouring.RUN)];
        slots = Arrays.stream(couplings(elements))
                .mapToInt(pair -> pattern.slot((int) (pair >> 32), (int) pair))
                .toArray();
    }

    /** Each pair of nodes b ≤ a of each element. */
    static long[] couplings(Elements elements) {
        int nodeCount = elements.table.nodeCount;
        long[] pairs = new long[elements.count * elements.table.pairCount()];
        for (int first = 0, pair = 0; first < elements.nodes.length; first += nodeCount) {
            for (int a = 0; a < nodeCount; a++) {
                for (int b = 0; b <= a; b++) {
                    pairs[pair++] = BlockMatrix.coupling(elements.nodes[first + a], elements.nodes[first + b]);
                }
            }
        }
        return pairs;
    }

    double evaluate(double[] positions, Assembly assembly) {
        for (int[] runs : colours) {
            workers.forEach(
                    runs.length, (index, worker) -> evaluateRun(runs[index], kernels[worker], positions, assembly));
        }
        return magnification * magnification * Arrays.stream(runEnergies).sum();
    }

    void commit(double[] positions) {
        forEachLive((element, worker) -> kernels[worker].commit(element, positions));
    }

    void refresh(double[] positions) {
        forEachLive((element, worker) -> kernels[worker].refresh(element, positions));
    }

    private void forEachLive(Workers.Task task) {
        workers.forEach(runEnergies.length, (run, worker) -> {
            for (int element = run * Colouring.RUN; element < endOf(run); element++) {
                if (!elements.isDeleted(element)) {
                    task.run(element, worker);
                }
            }
        });
    }

    private int endOf(int run) {
        return Math.min(elements.count, (run + 1) * Colouring.RUN);
    }

    private void evaluateRun(int run, Elements.Kernel kernel, double[] positions, Assembly assembly) {
        double energy = 0;
        for (int element = run * Colouring.RUN; element < endOf(run); element++) {
            if (elements.isDeleted(element)) {
                continue;
            }
            energy += kernel.evaluate(element, positions, assembly.wantsHessian());
            addGradient(element, kernel.scratch(), assembly.gradient());
            if (assembly.wantsHessian()) {
                addHessian(element, kernel.scratch(), assembly.meshHessian().values());
            }
        }
        runEnergies[run] = energy;
    }

    private void addGradient(int element, ElementScratch scratch, double[] gradient) {
        int nodeCount = elements.table.nodeCount;
        for (int a = 0; a < nodeCount; a++) {
            int node = elements.nodes[element * nodeCount + a];
            for (int axis = 0; axis < 3; axis++) {
                gradient[3 * node + axis] += magnification * scratch.gradient[axis * elements.table.stride + a];
            }
        }
    }

    private void addHessian(int element, ElementScratch scratch, double[] values) {
        int nodeCount = elements.table.nodeCount;
        int pair = element * elements.table.pairCount();
        for (int a = 0; a < nodeCount; a++) {
            for (int b = 0; b <= a; b++) {
                int order = elements.nodes[element * nodeCount + a] - elements.nodes[element * nodeCount + b];
                int to = 9 * slots[pair++];
                if (order >= 0) {
                    addBlock(scratch, a * scratch.width + b, values, to);
                }
                // A node that a collapsed element repeats takes both blocks.
                if (order <= 0 && a != b) {
                    addBlock(scratch, b * scratch.width + a, values, to);
                }
            }
        }
    }

    private void addBlock(ElementScratch scratch, int first, double[] values, int at) {
        int stride = elements.table.stride;
        for (int row = 0, from = first, to = at; row < 3; row++, from += stride * scratch.width, to += 3) {
            values[to] += scratch.hessian[from];
            values[to + 1] += scratch.hessian[from + stride];
            values[to + 2] += scratch.hessian[from + 2 * stride];
        }
    }
}
