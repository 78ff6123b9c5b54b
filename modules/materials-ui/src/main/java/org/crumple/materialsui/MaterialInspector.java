package org.crumple.materialsui;

import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.crumple.materialsui.library.CaseMaterials;
import org.crumple.materialsui.library.LibraryDialog;
import org.crumple.materialsui.tester.TesterWindow;
import org.crumple.widgets.forms.Dialogs;
import org.crumple.widgets.forms.Following;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.forms.MaterialView;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Inspector;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;

/** Shows the selected material's curve, and offers the tester and the catalogue beside it. */
@ServiceProvider(service = Inspector.class, position = 100)
public final class MaterialInspector implements Inspector {
    @Override
    @Messages({"catalogueButton=Catalogue…", "testerButton=Test"})
    public Optional<JComponent> panelFor(CaseSession session, String key) {
        String[] path = key.split("\\.", 3);
        if (path.length < 2 || !path[0].equals("materials")) {
            return Optional.empty();
        }
        Box buttons = Box.createHorizontalBox();
        buttons.add(button("material.test", Bundle.testerButton(), TesterWindow::reveal));
        buttons.add(button("material.catalogue", Bundle.catalogueButton(), LibraryDialog::ask));
        MaterialView view = new MaterialView().withProvenance(buttons);
        view.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
        Following.follow(
                view,
                () -> session.json()
                        .flatMap(json -> CaseMaterials.named(json, path[1]))
                        .ifPresent(view::show),
                session.text());
        return Optional.of(view);
    }

    private static JButton button(String name, String text, Runnable action) {
        return Labels.styled(Dialogs.button(name, text, action), "font: -1; margin: 0,4,0,4; minimumWidth: 0");
    }
}
