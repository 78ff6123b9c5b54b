package org.crumple.casesui.session;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import javax.swing.text.DefaultHighlighter;
import javax.swing.text.Element;
import org.crumple.core.findings.Place;
import org.crumple.widgets.parameters.Notice;
import org.crumple.widgets.parameters.TextChanges;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Watched;
import org.openide.util.ImageUtilities;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** A case as plain text, for mending one that is damaged. Typing edits the case at once. */
public final class CaseTextView extends TopComponent {
    private static final Map<OpenCase, CaseTextView> VIEWS = new HashMap<>();

    private final OpenCase session;
    private final JTextArea area = new JTextArea();
    private final JTextArea numbers = new JTextArea();
    private final Notice notice = new Notice("caseTextNotice");
    private Watched.Watch watch = () -> {};
    private boolean following;
    private int numbered;

    @Messages("typing=typing")
    private CaseTextView(OpenCase session) {
        this.session = session;
        setName("CaseText");
        setDisplayName(session.fileName());
        setHtmlDisplayName("<html>" + Wording.escaped(session.fileName()));
        setToolTipText(Wording.toolTip(session.path().toString()));
        setIcon(ImageUtilities.loadImage(Icons.path("text")));
        area.setName("caseText");
        area.setTabSize(2);
        for (JTextArea column : List.of(area, numbers)) {
            column.setFont(
                    new Font(Font.MONOSPACED, Font.PLAIN, notice.getFont().getSize()));
        }
        numbers.setEnabled(false);
        ((DefaultCaret) numbers.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        area.getDocument().addDocumentListener(new TextChanges(() -> {
            if (!following) {
                area.getHighlighter().removeAllHighlights();
                session.replace(Bundle.typing(), area.getText(), true);
            }
        }));
        JScrollPane scroller = new JScrollPane(area);
        scroller.setRowHeaderView(numbers);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        setLayout(new BorderLayout());
        add(notice, BorderLayout.NORTH);
        add(scroller, BorderLayout.CENTER);
    }

    /** Opens the view, with the caret at a place if that has a line. */
    public static void show(OpenCase session, Place place) {
        CaseTextView view = VIEWS.computeIfAbsent(session, CaseTextView::new);
        view.open();
        view.requestActive();
        // The view has no size until it has been laid out.
        EventQueue.invokeLater(() -> {
            WindowManager.getDefault().getMainWindow().validate();
            view.goTo(place);
        });
    }

    static void closeFor(OpenCase session) {
        Optional.ofNullable(VIEWS.get(session)).ifPresent(TopComponent::close);
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_NEVER;
    }

    @Override
    protected void componentOpened() {
        follow();
        // The document may not be changed while it is telling of a change.
        watch = session.watch(() -> EventQueue.invokeLater(this::follow));
        area.setCaretPosition(0);
    }

    @Override
    protected void componentClosed() {
        watch.stop();
        VIEWS.remove(session);
    }

    @Override
    protected void componentActivated() {
        OpenCases.activate(Optional.of(session));
        area.requestFocusInWindow();
    }

    private void goTo(Place place) {
        if (place.line() > 0 && area.getHeight() > 0) {
            Element line = area.getDocument()
                    .getDefaultRootElement()
                    .getElement(Math.min(place.line(), area.getLineCount()) - 1);
            int end = line.getEndOffset() - 1;
            area.setCaretPosition(Math.min(line.getStartOffset() + Math.max(place.column() - 1, 0), end));
            area.getHighlighter().removeAllHighlights();
            try {
                area.getHighlighter()
                        .addHighlight(
                                line.getStartOffset(),
                                end,
                                new DefaultHighlighter.DefaultHighlightPainter(Notice.TINT));
                Rectangle around = area.modelToView2D(line.getStartOffset()).getBounds();
                around.grow(0, area.getVisibleRect().height / 3);
                area.scrollRectToVisible(around);
            } catch (BadLocationException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
    }

    @Messages({"# {0} - the line", "# {1} - the message", "atLine=Line {0,number,#}: {1}"})
    private void follow() {
        takeText();
        notice.tell(session.damage()
                .map(damage -> Bundle.atLine(damage.place().line(), Wording.of(damage)))
                .orElse(""));
    }

    /** Replaces only what differs, which leaves the caret there. */
    private void takeText() {
        String shown = area.getText();
        String wanted = session.text().get();
        int start = Arrays.mismatch(shown.toCharArray(), wanted.toCharArray());
        if (start >= 0) {
            int tail = 0;
            while (start + tail < Math.min(shown.length(), wanted.length())
                    && shown.charAt(shown.length() - 1 - tail) == wanted.charAt(wanted.length() - 1 - tail)) {
                tail++;
            }
            following = true;
            area.replaceRange(wanted.substring(start, wanted.length() - tail), start, shown.length() - tail);
            following = false;
        }
        if (numbered != area.getLineCount()) {
            numbered = area.getLineCount();
            numbers.setText(IntStream.rangeClosed(1, numbered)
                    .mapToObj(line -> String.format(Locale.ROOT, "%4d", line))
                    .collect(Collectors.joining("\n")));
        }
    }
}
