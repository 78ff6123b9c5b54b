package org.crumple.meshingui;

import java.util.Optional;
import javax.swing.JComponent;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Inspector;
import org.openide.util.lookup.ServiceProvider;

/** Shows the selected part's mesh. */
@ServiceProvider(service = Inspector.class, position = 200)
public final class MeshInspector implements Inspector {
    @Override
    public Optional<JComponent> panelFor(CaseSession session, String key) {
        return key.startsWith("parts.")
                ? Optional.of(new MeshPanel(session, key.split("\\.", 3)[1]))
                : Optional.empty();
    }
}
