package org.crumple.materialsui;

import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.core.parameters.Slot;
import org.crumple.material.spec.Material;
import org.crumple.widgets.forms.Following;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.forms.MaterialView;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Inspector;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;

/** Shows the selected material's curve, and offers the catalogue beside it. */
@ServiceProvider(service = Inspector.class, position = 100)
public final class MaterialInspector implements Inspector {
    @Override
    @Messages("catalogueButton=Catalogue…")
    public Optional<JComponent> panelFor(CaseSession session, String key) {
        String[] path = key.split("\\.", 3);
        if (path.length < 2 || !path[0].equals("materials")) {
            return Optional.empty();
        }
        JButton catalogue = Labels.styled(new JButton(Bundle.catalogueButton()), "font: -1; margin: 0,4,0,4");
        catalogue.setName("material.catalogue");
        catalogue.addActionListener(_ -> AddMaterial.ask(session));
        MaterialView view = new MaterialView().withProvenance(catalogue);
        view.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
        Following.follow(
                view,
                () -> session.json()
                        .flatMap(json -> CaseEdits.root(json).find(path[0] + "." + path[1]))
                        .flatMap(Slot::meaning)
                        .map(Material.class::cast)
                        .ifPresentOrElse(view::show, view::showFault),
                session.text());
        return Optional.of(view);
    }
}
