package org.crumple.meshingui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.crumple.cases.draft.Additions;
import org.crumple.cases.draft.MeshImport;
import org.crumple.widgets.forms.CaseAction;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.MeshFileFields;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;

/** Adds a Gmsh mesh to a case, as a part. */
@Messages({
    "importAction=&Import Gmsh Mesh…",
    "importTitle=Import Gmsh Mesh as a Part",
    "importMaterial=Material",
    "importEdit=import of a mesh",
    "importNeedsMaterial=A part needs a material, and this case has none. Add one first."
})
public final class ImportMesh {
    private ImportMesh() {}

    @ActionID(category = "Edit", id = "org.crumple.meshingui.ImportMesh")
    @ActionRegistration(displayName = "#importAction", lazy = false)
    @ActionReference(path = "Menu/Edit", position = 2720, separatorAfter = 2730)
    public static Action action() {
        return new CaseAction(Bundle.importAction(), ImportMesh::ask);
    }

    private static void ask(CaseSession session) {
        List<String> materials = session.json().map(Additions::materialsOf).orElse(List.of());
        if (materials.isEmpty()) {
            DialogDisplayer.getDefault().notify(new NotifyDescriptor.Message(Bundle.importNeedsMaterial()));
            return;
        }
        JComboBox<String> material = new JComboBox<>(materials.toArray(String[]::new));
        DefaultListCellRenderer asText = new DefaultListCellRenderer();
        asText.putClientProperty("html.disable", true);
        material.setRenderer(asText);
        material.setName("meshFile.material");

        Watched<Optional<MeshImport>> mesh = new Watched<>(Optional.empty());
        Form form = new Form();
        new MeshFileFields(mesh::set).addTo(form);
        form.row(Bundle.importMaterial(), material);
        JPanel page = new JPanel(new BorderLayout());
        page.setBorder(BorderFactory.createEmptyBorder(14, 14, 0, 14));
        page.setPreferredSize(new Dimension(500, 225));
        page.add(form, BorderLayout.NORTH);

        DialogDescriptor dialog = new DialogDescriptor(page, Bundle.importTitle());
        mesh.watch(read -> dialog.setValid(read.isPresent()));
        if (DialogDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog))) {
            mesh.get().ifPresent(read -> add(session, read, materials.get(material.getSelectedIndex())));
        }
    }

    private static void add(CaseSession session, MeshImport mesh, String material) {
        session.json().ifPresent(json -> {
            Additions.Added added = Additions.part(json, session.path(), mesh, material);
            session.edit(Bundle.importEdit(), _ -> added.json());
            Workbench.get().selectedKey.set(added.key());
        });
    }
}
