package org.crumple.meshingui.imports;

import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JTextPane;
import javax.swing.UIManager;
import javax.swing.text.BadLocationException;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;
import org.crumple.cases.deck.DeckReport.Entry;
import org.crumple.cases.deck.DeckReport.Grade;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Place;
import org.crumple.widgets.parameters.Wording;
import org.openide.util.NbBundle.Messages;

/** What became of a deck's keywords, the gravest first. */
@Messages({
    "gradeUnsupported=Stops the conversion",
    "gradeApproximated=Approximated",
    "gradeIgnored=Ignored",
    "gradeUsed=Used",
    "gradeEmpty=Nothing",
    "mayMatter=May change the result. ",
    "# {0} - a keyword",
    "# {1} - how many",
    "repeated={0} ({1} times)",
    "# {0} - the file",
    "# {1} - the line",
    "atLine={0}, line {1,number,#}"
})
final class ReportView extends JTextPane {
    private static final int INDENT = 14;

    private final SimpleAttributeSet plain = new SimpleAttributeSet();
    private final SimpleAttributeSet bold = new SimpleAttributeSet();
    private final SimpleAttributeSet faint = new SimpleAttributeSet();

    ReportView() {
        setName("deck.report");
        setEditable(false);
        setBackground(UIManager.getColor("List.background"));
        StyleConstants.setBold(bold, true);
        StyleConstants.setForeground(faint, UIManager.getColor("Label.disabledForeground"));
    }

    void showEntries(List<Entry> entries) {
        setText("");
        graded(Bundle.gradeApproximated(), of(Grade.APPROXIMATED, entries));
        graded(Bundle.gradeIgnored(), of(Grade.IGNORED, entries));
        heading(Bundle.gradeUsed());
        line(
                "",
                of(Grade.USED, entries).stream().map(ReportView::subject).collect(Collectors.joining(", ")),
                Place.NOWHERE);
        setCaretPosition(0);
    }

    void showFindings(List<Finding> findings) {
        setText("");
        heading(Bundle.gradeUnsupported());
        findings.stream().filter(Finding::isError).forEach(error -> line("", Wording.of(error), error.place()));
        setCaretPosition(0);
    }

    private static List<Entry> of(Grade grade, List<Entry> entries) {
        return entries.stream().filter(entry -> entry.grade() == grade).toList();
    }

    private static String subject(Entry entry) {
        return entry.count() > 1 ? Bundle.repeated(entry.subject(), entry.count()) : entry.subject();
    }

    private void graded(String title, List<Entry> entries) {
        heading(title);
        if (entries.isEmpty()) {
            line("", Bundle.gradeEmpty(), Place.NOWHERE);
        }
        entries.forEach(entry ->
                line(entry.warns() ? Bundle.mayMatter() : "", subject(entry) + ". " + entry.detail(), entry.first()));
    }

    private void heading(String title) {
        startParagraph(0, getDocument().getLength() == 0 ? 0 : 10);
        append(title + "\n", bold);
    }

    private void line(String warning, String text, Place place) {
        startParagraph(INDENT, 4);
        append(warning, bold);
        append(text, plain);
        String file = place.file().replaceFirst(".*[/\\\\]", "");
        append((place.line() > 0 ? "  " + Bundle.atLine(file, place.line()) : "") + "\n", faint);
    }

    private void startParagraph(int indent, int above) {
        SimpleAttributeSet layout = new SimpleAttributeSet();
        StyleConstants.setLeftIndent(layout, indent);
        StyleConstants.setSpaceAbove(layout, above);
        getStyledDocument().setParagraphAttributes(getDocument().getLength(), 1, layout, false);
    }

    private void append(String text, SimpleAttributeSet style) {
        StyledDocument document = getStyledDocument();
        try {
            document.insertString(document.getLength(), text, style);
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
