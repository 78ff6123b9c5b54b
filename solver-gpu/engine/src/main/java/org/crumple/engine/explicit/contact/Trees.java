package org.crumple.engine.explicit.contact;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** The trees over the facets and the sharp edges of one state of erosion. */
final class Trees {
    final BoxTree facets;
    final BoxTree sharpEdges;

    /** Which edges were sharp when the trees were last fitted. Folds make new ones. */
    final boolean[] sharp;

    private final Wings wings;
    private final IntPredicate isSharp;
    private final IntToDoubleFunction facetRadius;
    private final IntToDoubleFunction edgeRadius;

    Trees(Scene scene) {
        facets = new BoxTree(scene.vertices, scene.facets.corners, 3);
        sharpEdges = new BoxTree(scene.vertices, scene.edges.ends, 2);
        sharp = new boolean[scene.edges.count()];
        wings = new Wings(scene);
        isSharp = edge -> sharp[edge];
        facetRadius = scene.facets::radius;
        edgeRadius = scene.edges::radius;
    }

    void fit() {
        for (int edge = 0; edge < sharp.length; edge++) {
            sharp[edge] = wings.isSharp(edge);
        }
        facets.fit(_ -> true, facetRadius);
        sharpEdges.fit(isSharp, edgeRadius);
    }
}
