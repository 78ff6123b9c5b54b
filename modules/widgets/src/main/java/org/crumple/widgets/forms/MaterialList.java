package org.crumple.widgets.forms;

import java.awt.BorderLayout;
import java.awt.Component;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListSelectionModel;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.catalogue.Family;
import org.openide.util.NbBundle.Messages;

/** The user's materials and the catalogue's, under the headings of their families. */
@Messages({
    "ownFamily=Your library",
    "aluminiumFamily=Aluminium alloys",
    "steelFamily=Steels",
    "metalFamily=Other metals",
    "polymerFamily=Polymers and rubber",
    "foamFamily=Foams",
    "grainFamily=Sand, soil and snow",
    "fluidFamily=Pastes and liquids"
})
final class MaterialList extends JList<CatalogueEntry> {
    private static final int NAME_WIDTH = 140;

    private List<String> headings = List.of();

    MaterialList() {
        setName("catalogue.list");
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        // The rows then take the list's width, and cut a long description short.
        setFixedCellWidth(1);
        setCellRenderer((_, entry, index, selected, _) -> cell(entry, index, selected));
    }

    /** Lists those whose name, description, model or family holds every word. */
    List<CatalogueEntry> fill(List<CatalogueEntry> own, String words) {
        Map<String, List<CatalogueEntry>> families = new LinkedHashMap<>();
        families.put(Bundle.ownFamily(), own);
        Stream.of(Family.values()).forEach(family -> families.put(nameOf(family), family.entries()));
        List<CatalogueEntry> found = new ArrayList<>();
        List<String> above = new ArrayList<>();
        families.forEach((family, entries) -> {
            for (CatalogueEntry entry : entries) {
                if (matches(String.join(" ", entry.name(), entry.description(), entry.model(), family), words)) {
                    found.add(entry);
                    above.add(above.contains(family) ? "" : family);
                }
            }
        });
        clearSelection();
        headings = above;
        setListData(found.toArray(CatalogueEntry[]::new));
        return found;
    }

    private static boolean matches(String text, String words) {
        return Stream.of(words.toLowerCase(Locale.ROOT).split("\\s+", -1))
                .allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    private static String nameOf(Family family) {
        return switch (family) {
            case ALUMINIUM -> Bundle.aluminiumFamily();
            case STEELS -> Bundle.steelFamily();
            case OTHER_METALS -> Bundle.metalFamily();
            case POLYMERS -> Bundle.polymerFamily();
            case FOAMS -> Bundle.foamFamily();
            case GRAINS -> Bundle.grainFamily();
            case FLUIDS -> Bundle.fluidFamily();
        };
    }

    private Component cell(CatalogueEntry entry, int index, boolean selected) {
        JPanel cell = new JPanel(new BorderLayout());
        cell.add(row(entry, selected));
        if (index >= 0 && index < headings.size() && !headings.get(index).isEmpty()) {
            JLabel heading = Labels.quiet(Labels.plain(headings.get(index)));
            heading.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
            cell.add(heading, BorderLayout.NORTH);
        }
        return cell;
    }

    private Component row(CatalogueEntry entry, boolean selected) {
        JLabel name = Labels.styled(Labels.plain(entry.name()), "font: bold");
        java.awt.Dimension needed = name.getPreferredSize();
        name.setPreferredSize(
                new java.awt.Dimension(Math.clamp(needed.width + 2, NAME_WIDTH, 2 * NAME_WIDTH), needed.height));
        JLabel mark = Labels.plain("");
        MaterialView.mark(mark, entry.verified());
        JPanel row = new JPanel(new BorderLayout(6, 0));
        row.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
        row.add(name, BorderLayout.WEST);
        row.add(Labels.plain(entry.description()));
        row.add(mark, BorderLayout.EAST);
        row.setBackground(selected ? getSelectionBackground() : getBackground());
        if (selected) {
            for (Component label : row.getComponents()) {
                label.setForeground(getSelectionForeground());
            }
        }
        return row;
    }
}
