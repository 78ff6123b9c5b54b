package org.crumple.cases.deck;

import java.util.List;
import org.crumple.meshing.raw.RawMesh;

/**
 * A whole deck. Numbers are in its own units, with angles in radians. Nodes and cells are indices into the mesh.
 *
 * @param mesh with instances in place, and with the thickness of every shell. It holds reference nodes too. Cells that
 *     no section or rigid body takes are left out of the case.
 * @param steps in order; none if the deck is only a mesh
 * @param report of the reading; whatever it lists as unsupported stops the conversion
 */
public record Deck(String title, RawMesh mesh, List<Item> items, List<Step> steps, DeckReport report) {

    /** The items of one kind, in order. */
    public <T extends Item> List<T> all(Class<T> kind) {
        return items.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
