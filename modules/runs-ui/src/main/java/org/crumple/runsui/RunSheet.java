package org.crumple.runsui;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import org.crumple.core.units.Display;
import org.crumple.post.Headline;
import org.crumple.results.Summary;
import org.crumple.runs.PastRun;
import org.crumple.widgets.chart.FigureNames;
import org.crumple.workbench.Workbench;
import org.openide.nodes.PropertySupport;
import org.openide.nodes.Sheet;
import org.openide.util.NbBundle.Messages;

/** The properties of a run, none of which can be edited. */
@Messages({
    "figuresSet=Results",
    "runSet=Run",
    "stateProperty=State",
    "reasonProperty=Reason",
    "caseProperty=Case",
    "caseSame=Unchanged since",
    "caseChanged=Changed since",
    "caseHelp=Whether the values and meshes of the case are still those of this run. Comments do not count.",
    "startedProperty=Started",
    "wallTimeProperty=Solved in",
    "folderProperty=Folder"
})
final class RunSheet {
    private RunSheet() {}

    static Sheet of(PastRun run) {
        Sheet sheet = new Sheet();
        Sheet.Set about = set("run", Bundle.runSet());
        about.put(text(Bundle.stateProperty(), Looks.state(run.status().state())));
        if (!run.status().message().isEmpty()) {
            about.put(text(Bundle.reasonProperty(), run.status().message()));
        }
        about.put(new Text(
                Bundle.caseProperty(),
                run.caseChanged() ? Bundle.caseChanged() : Bundle.caseSame(),
                Bundle.caseHelp()));
        about.put(text(
                Bundle.startedProperty(),
                DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                        .format(run.started().atZone(ZoneId.systemDefault()))));
        run.status()
                .summary()
                .filter(summary -> summary.status() != Summary.Status.RUNNING)
                .ifPresent(summary -> {
                    about.put(text(Bundle.wallTimeProperty(), Display.duration(summary.wallTime())));
                    sheet.put(figures(Headline.of(summary)));
                });
        about.put(text(Bundle.folderProperty(), String.valueOf(run.folder().getFileName())));
        sheet.put(about);
        return sheet;
    }

    private static Sheet.Set figures(Headline headline) {
        Sheet.Set figures = set("figures", Bundle.figuresSet());
        for (Headline.Figure figure : Headline.Figure.values()) {
            headline.text(figure, Workbench.get().units.get())
                    .ifPresent(
                            value -> figures.put(new Text(FigureNames.label(figure), value, FigureNames.help(figure))));
        }
        return figures;
    }

    private static Sheet.Set set(String name, String label) {
        Sheet.Set set = new Sheet.Set();
        set.setName(name);
        set.setDisplayName(label);
        return set;
    }

    /** The value is its own tool tip, since the sheet is narrow. */
    private static Text text(String label, String value) {
        return new Text(label, value, label + ": " + value);
    }

    private static final class Text extends PropertySupport.ReadOnly<String> {
        private final String value;

        Text(String label, String value, String help) {
            super(label, String.class, label, help);
            this.value = value;
            setValue("suppressCustomEditor", true);
        }

        @Override
        public String getValue() {
            return value;
        }
    }
}
