package org.crumple.widgets.forms;

import java.awt.BorderLayout;
import java.awt.Component;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.material.catalogue.Catalogue;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.spec.Material;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** The catalogue as a list, over the curve and the source of the material that is chosen. */
public final class CatalogueBrowser extends JPanel {
    private static final int NAME_WIDTH = 112;

    private final JList<CatalogueEntry> list = new JList<>(Catalogue.ALL.toArray(CatalogueEntry[]::new));
    private final MaterialView view = new MaterialView();
    private final JTextArea details = Labels.quiet(Labels.paragraph(""));
    private CatalogueEntry chosen;

    /** The listener hears of the user's choices only. */
    public CatalogueBrowser(CatalogueEntry first, Consumer<CatalogueEntry> listener) {
        super(new BorderLayout(0, 8));
        chosen = first;
        list.setName("catalogue.list");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setVisibleRowCount(Catalogue.ALL.size());
        list.setCellRenderer((_, entry, _, selected, _) -> row(entry, selected));
        list.addListSelectionListener(_ -> {
            CatalogueEntry picked = list.getSelectedValue();
            if (picked != null && !picked.equals(chosen)) {
                choose(picked);
                listener.accept(picked);
            }
        });
        details.setName("catalogue.details");
        details.setRows(4);
        add(new JScrollPane(list), BorderLayout.NORTH);
        add(view);
        add(details, BorderLayout.SOUTH);
        choose(first);
    }

    @Messages({
        "# {0} - Young's modulus",
        "# {1} - density",
        "# {2} - source",
        "catalogueDetails=Modulus {0}, density {1}.\nSource: {2}."
    })
    public void choose(CatalogueEntry entry) {
        chosen = entry;
        list.setSelectedValue(entry, true);
        Material material = entry.material();
        view.show(material);
        UnitSystem units = Workbench.get().units.get();
        details.setText(Bundle.catalogueDetails(
                units.format(material.law().youngsModulus(), Dimension.STRESS),
                units.format(material.density(), Dimension.DENSITY),
                material.source()));
    }

    public CatalogueEntry chosen() {
        return chosen;
    }

    private Component row(CatalogueEntry entry, boolean selected) {
        JLabel name = Labels.styled(Labels.plain(entry.name()), "font: bold");
        name.setPreferredSize(new java.awt.Dimension(NAME_WIDTH, name.getPreferredSize().height));
        JLabel description = Labels.plain(entry.description());
        JLabel mark = Labels.plain("");
        MaterialView.mark(mark, entry.verified());
        JPanel row = new JPanel(new BorderLayout(6, 0));
        row.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
        row.add(name, BorderLayout.WEST);
        row.add(description);
        row.add(mark, BorderLayout.EAST);
        row.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
        if (selected) {
            for (Component label : row.getComponents()) {
                label.setForeground(list.getSelectionForeground());
            }
        }
        return row;
    }
}
