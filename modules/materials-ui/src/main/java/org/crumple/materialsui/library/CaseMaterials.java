package org.crumple.materialsui.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JCheckBox;
import org.crumple.cases.draft.Additions;
import org.crumple.cases.json.JsonText;
import org.crumple.core.parameters.Node;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** Takes materials out of an open case, and puts them in. */
@Messages({
    "# {0} - the material",
    "addMaterialEdit=addition of {0}",
    "# {0} - the part",
    "assignMaterial=Use it for the part \"{0}\""
})
public final class CaseMaterials {
    private CaseMaterials() {}

    /** The material as it is written, which may be in error. */
    public static Optional<CatalogueEntry> named(JsonText json, String name) {
        return json.root().find("materials." + name).orElse(null) instanceof Node.Fields keys
                ? Optional.of(new CatalogueEntry(name, "", keys))
                : Optional.empty();
    }

    /** The material that is selected, or that of the selected part; or else the one of this name, or the first. */
    public static Optional<CatalogueEntry> meant(JsonText json, String otherwise) {
        String[] path = Workbench.get().selectedKey.get().split("\\.", 3);
        List<String> names = new ArrayList<>();
        if (path.length > 1 && path[0].equals("materials")) {
            names.add(path[1]);
        } else if (path.length > 1
                && json.root().find(path[0] + "." + path[1] + ".material").orElse(null)
                        instanceof Node.Text(String name)) {
            names.add(name);
        }
        names.add(otherwise);
        names.addAll(Additions.materialsOf(json));
        return names.stream().flatMap(name -> named(json, name).stream()).findFirst();
    }

    /** The text of the active case, if there is one that can be read. */
    public static Optional<JsonText> activeText() {
        return Workbench.get().activeCase.get().flatMap(CaseSession::json);
    }

    /** A tick box for giving a new material to the selected or only part. It is hidden if there is none. */
    public static JCheckBox assignBox(String name) {
        JCheckBox assign = new JCheckBox(Bundle.assignMaterial(part().orElse("")), true);
        assign.setName(name);
        assign.setVisible(part().isPresent());
        return assign;
    }

    /** Copies a material into the active case, and selects it. */
    public static void add(CatalogueEntry entry, boolean assign) {
        Workbench.get()
                .activeCase
                .get()
                .ifPresent(session -> session.json().ifPresent(json -> {
                    Additions.Added added = Additions.material(json, entry, part().filter(_ -> assign));
                    session.edit(Bundle.addMaterialEdit(entry.name()), _ -> added.json());
                    Workbench.get().selectedKey.set(added.key());
                }));
    }

    private static Optional<String> part() {
        return activeText()
                .flatMap(json ->
                        Additions.partMeant(json, Workbench.get().selectedKey.get()));
    }
}
