package org.crumple.casesui.start;

import java.awt.BorderLayout;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JEditorPane;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.UIManager;
import org.crumple.cases.draft.Draft;
import org.crumple.core.findings.Finding;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.runs.Job;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Previews;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** Beside the wizard's pages: the test as it would be set up, and what the checks say of it. */
@Messages({
    "# {0} - how many elements",
    "# {1} - the mass",
    "ready=Ready to run: {0,choice,1#1 element|1<{0,number,integer} elements}, {1}",
    "energyHeading=Impact energy",
    "# {0} - the energy",
    "# {1} - the duration",
    "energyLine={0}, followed for {1}.",
    "schemeHeading=Scheme",
    "notReady=Not ready to run",
    "checking=Checking…",
    "error=Error",
    "warning=Warning",
    "note=Note"
})
final class Outlook extends JPanel {
    private static final int FINDINGS_HEIGHT = 140;

    /** How the job's choice of scheme starts. */
    private static final String SCHEME = "scheme: ";

    Outlook(Answers answers) {
        super(new BorderLayout(0, 8));
        JPanel picture = new JPanel(new BorderLayout());
        picture.setName("wizard.preview");
        picture.setBorder(BorderFactory.createLineBorder(UIManager.getColor("Component.borderColor")));
        picture.add(Workbench.service(Previews.class).previewOf(answers.evaluation));

        JLabel verdict = Labels.styled(Labels.plain(""), "font: bold");
        verdict.setName("wizard.verdict");
        JEditorPane list = new JEditorPane("text/html", "");
        list.setName("wizard.findings");
        list.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        list.setEditable(false);
        list.setFocusable(false);
        list.setOpaque(false);
        list.setBorder(null);
        JScrollPane scroller = new JScrollPane(Labels.styled(list, "font: -1"));
        scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        JPanel words = new JPanel(new BorderLayout(0, 2));
        words.setPreferredSize(new java.awt.Dimension(1, FINDINGS_HEIGHT));
        words.add(verdict, BorderLayout.NORTH);
        words.add(scroller);
        add(picture);
        add(words, BorderLayout.SOUTH);

        Runnable judge = () -> {
            Optional<Job> job = answers.evaluation.get().job();
            verdict.setText(
                    answers.hasErrorUnder("")
                            ? Bundle.notReady()
                            : job.map(Outlook::ready).orElse(Bundle.checking()));
            list.setText(html(
                    answers.findings.get(),
                    job.map(found -> plan(answers.draft.get(), found)).orElse("")));
            list.setCaretPosition(0);
        };
        answers.evaluation.watch(_ -> judge.run());
        answers.findings.watch(_ -> judge.run());
    }

    /** The energy of a crash, and the scheme with the reason for it. */
    private static String plan(Draft draft, Job job) {
        Stream<String> energy = draft.impactEnergy(job.mass()).stream()
                .map(joules -> entry(
                        bold(Bundle.energyHeading()),
                        Bundle.energyLine(
                                Workbench.get().units.get().format(joules, Dimension.ENERGY),
                                Display.format(job.model().endTime(), Dimension.TIME))));
        Stream<String> scheme = job.choices().stream()
                .filter(choice -> choice.startsWith(SCHEME))
                .map(choice -> entry(bold(Bundle.schemeHeading()), choice.substring(SCHEME.length()) + "."));
        return Stream.concat(energy, scheme).collect(Collectors.joining());
    }

    private static String ready(Job job) {
        return Bundle.ready(
                job.assembly().parts().values().stream()
                        .mapToInt(Mesh::elementCount)
                        .sum(),
                Workbench.get().units.get().format(job.mass(), Dimension.MASS));
    }

    private static String html(List<Finding> findings, String plan) {
        return findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .map(finding -> entry(heading(finding), Wording.of(finding)))
                .collect(Collectors.joining("", "<html>" + plan, "</html>"));
    }

    private static String entry(String heading, String text) {
        return "<div style='margin-top: 3px'>" + heading + " " + Wording.escaped(text) + "</div>";
    }

    private static String heading(Finding finding) {
        String key = finding.place().key();
        String subject = " (" + Wording.label(key.substring(key.lastIndexOf('.') + 1)) + ")";
        boolean dark = Workbench.get().dark.get();
        return switch (finding.severity()) {
            case ERROR -> bold(Bundle.error() + (key.isEmpty() ? "" : subject), dark ? "#ff8a80" : "#c62828");
            case WARNING -> bold(Bundle.warning(), dark ? "#f0b04a" : "#9a5b00");
            case NOTE -> bold(Bundle.note(), dark ? "#8ab8ee" : "#2a64a8");
        };
    }

    private static String bold(String text, String colour) {
        return "<font color='" + colour + "'>" + bold(text) + "</font>";
    }

    private static String bold(String text) {
        return "<b>" + Wording.escaped(text) + ":</b>";
    }
}
