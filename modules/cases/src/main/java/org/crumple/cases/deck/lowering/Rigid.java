package org.crumple.cases.deck.lowering;

import org.crumple.cases.deck.Item;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.raw.IntList;

/** Something of a deck that moves as a whole: a tool, a rigid mass or the point of a distributing coupling. */
final class Rigid {
    enum Kind {
        /** A rigid body that the deck declares. */
        BODY,
        /** Deformable elements whose nodes are all prescribed alike. */
        PLATEN,
        /** A node of no element, through which equations are driven. */
        HANDLE,
        COUPLING
    }

    final Kind kind;
    final String name;
    final Item.RigidBody given;

    /** Nodes of parts that move with it. */
    final IntList carried = new IntList();

    // What ToolWriter settles.
    Vec3 centre = Vec3.ZERO;

    /** Whether it is a tool without a body, whose motion is all given. */
    boolean driven;

    Rigid(Kind kind, String name, Item.RigidBody given) {
        this.kind = kind;
        this.name = name;
        this.given = given;
    }

    boolean canTouch() {
        return given.cells().length > 0 || given.form() != null;
    }
}
