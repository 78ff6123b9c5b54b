package org.crumple.material.catalogue;

import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Place;
import org.crumple.core.parameters.Cursor;
import org.crumple.core.parameters.Node;
import org.crumple.material.spec.Material;
import org.crumple.material.spec.Materials;

/**
 * One material of the catalogue, or of a user's library.
 *
 * @param name what a case calls its copy
 * @param description what it is, in a few words
 * @param declaration its keys, as a case holds them
 */
public record CatalogueEntry(String name, String description, Node.Fields declaration) {
    public boolean verified() {
        return new Node.Truth(true).equals(declaration.fields().get("verified"));
    }

    public String model() {
        return text("model");
    }

    /** Empty if none is given. */
    public String source() {
        return text("source");
    }

    private String text(String key) {
        return declaration.fields().get(key) instanceof Node.Text(String value) ? value : "";
    }

    public Material material() {
        return Materials.declaration().read(Cursor.atRoot(declaration, _ -> Place.NOWHERE, new Findings()));
    }
}
