package org.crumple.casesui.start;

import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import javax.swing.SwingConstants;
import org.crumple.widgets.forms.Following;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Cases;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.openide.awt.Actions;
import org.openide.util.NbBundle.Messages;

/** The ways to start, in a column that grows with its window up to a comfortable size. */
@Messages({
    "productName=Crumple",
    "productLine=Describe a specimen, press Run, and watch it fold.",
    "newTestButton=New Test…",
    "openButton=Open…",
    "recentHeading=Recent cases",
    "noRecent=The cases that you open will be listed here."
})
final class WelcomePage extends JPanel implements Scrollable {
    private static final Dimension LARGEST = new Dimension(980, 580);
    private static final int MARGIN = 16;
    private static final int MOST_RECENT = 4;

    private final JPanel column = new JPanel(new BorderLayout(0, 12));
    private final JPanel recent = new JPanel(new GridLayout(0, 2, 8, 0));

    WelcomePage() {
        super(null);
        column.add(header(), BorderLayout.NORTH);
        column.add(new SampleShelves());
        column.add(headed(Bundle.recentHeading(), recent), BorderLayout.SOUTH);
        add(column);
        Watched<List<Path>> files = Workbench.service(Cases.class).recent();
        Following.follow(this, () -> list(files.get()), files);
    }

    @Override
    public void doLayout() {
        int width = Math.min(getWidth() - 2 * MARGIN, LARGEST.width);
        int height = Math.min(getHeight() - 2 * MARGIN, LARGEST.height);
        column.setBounds((getWidth() - width) / 2, (getHeight() - height) / 2, width, height);
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(0, column.getPreferredSize().height + 2 * MARGIN);
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return MARGIN;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return getParent().getHeight() >= getPreferredSize().height;
    }

    private static JPanel header() {
        JButton start = Labels.styled(
                new JButton(Bundle.newTestButton()),
                "margin: 7,16,7,16; font: bold; foreground: #fff; background: #2675bf; focusedBackground: #2675bf;"
                        + " hoverBackground: #3383cf; pressedBackground: #1f62a1; borderColor: #2675bf");
        start.setName("welcome.new");
        start.addActionListener(NewTestWizard.action());
        JButton open = Labels.styled(new JButton(Bundle.openButton()), "margin: 7,16,7,16");
        open.setName("welcome.open");
        open.addActionListener(event -> Objects.requireNonNull(Actions.forID("File", "org.crumple.casesui.Open"))
                .actionPerformed(event));
        JPanel buttons = new JPanel(new BorderLayout(8, 0));
        buttons.add(start);
        buttons.add(open, BorderLayout.EAST);

        JPanel top = new JPanel(new BorderLayout());
        top.add(Labels.styled(Labels.plain(Bundle.productName()), "font: +13 bold"));
        top.add(buttons, BorderLayout.EAST);
        JPanel header = new JPanel(new BorderLayout(0, 2));
        header.add(top, BorderLayout.NORTH);
        header.add(Labels.plain(Bundle.productLine()));
        return header;
    }

    static JPanel headed(String heading, JComponent content) {
        JPanel section = new JPanel(new BorderLayout(0, 5));
        section.add(heading(heading), BorderLayout.NORTH);
        section.add(content);
        return section;
    }

    static JComponent heading(String text) {
        return Labels.styled(Labels.plain(text), "font: +1 bold");
    }

    private void list(List<Path> files) {
        recent.removeAll();
        recent.setLayout(new GridLayout(0, files.isEmpty() ? 1 : 2, 8, 0));
        files.stream().limit(MOST_RECENT).map(WelcomePage::link).forEach(recent::add);
        if (files.isEmpty()) {
            recent.add(Labels.quiet(Labels.plain(Bundle.noRecent())));
        }
        recent.revalidate();
        repaint();
    }

    @Messages({"# {0} - the file", "# {1} - its folder", "recentCase={0}  ({1})"})
    private static JButton link(Path file) {
        JButton link = Labels.styled(
                new JButton(),
                "buttonType: borderless; margin: 2,2,2,2; [light]foreground: #1f62a1; [dark]foreground: #8ab8ee");
        link.putClientProperty("html.disable", true);
        Path folder = file.resolveSibling("").getFileName();
        link.setText(Bundle.recentCase(file.getFileName(), folder == null ? file.getRoot() : folder));
        link.setName("welcome.recent." + file.getFileName());
        link.setToolTipText(Wording.toolTip(file.toString()));
        link.setHorizontalAlignment(SwingConstants.LEFT);
        link.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        link.addActionListener(_ -> NewCases.open(file));
        return link;
    }
}
