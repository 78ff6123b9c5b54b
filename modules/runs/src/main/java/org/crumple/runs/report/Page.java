package org.crumple.runs.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import org.crumple.core.units.UnitSystem;
import org.crumple.post.ChartLook;
import org.crumple.post.Charts;
import org.crumple.post.Graph;
import org.crumple.render.Pictures;

/** An HTML page that loads nothing and runs nothing. Every string given to it is escaped. */
final class Page {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en-GB">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <style>
            @page { margin: 16mm; }
            body { font: 15px/1.45 system-ui, sans-serif; color: #1e2430; background: #fff; max-width: 54em; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word; }
            h1 { font-size: 1.8em; line-height: 1.2; margin: 0 0 .2em; }
            h2 { font-size: 1.3em; margin: 1.6em 0 .5em; border-bottom: 2px solid #1e2430; }
            h3 { font-size: 1.05em; margin: 1.2em 0 .3em; }
            p { margin: .5em 0; }
            table { border-collapse: collapse; width: 100%; margin: .5em 0; }
            th, td { text-align: left; vertical-align: top; padding: .25em 1em .25em 0; border-bottom: 1px solid #d5d9df; }
            th, figcaption, .note { color: #4d5663; font-size: .92em; }
            td:last-child { overflow-wrap: anywhere; }
            table.pairs td:first-child { width: 36%; overflow-wrap: anywhere; }
            section, tr, figure { break-inside: avoid; }
            figure { margin: 1em 0; text-align: center; }
            figure.half { display: inline-block; width: 50%; margin: .4em 0; vertical-align: top; }
            img { width: 100%; max-width: 46em; }
            pre { font-size: .78em; white-space: pre-wrap; }
            .sound, .doubt { border-left: 5px solid #0072b2; background: #eef5fa; padding: .6em .9em; font-weight: 600; }
            .doubt { border-color: #d55e00; background: #fdf2e9; }
            @media print { body { font-size: 9.5pt; max-width: none; margin: 0; padding: 0; } }
            </style>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);
    private int endOfLastHeading;

    Page(String title) {
        element("title", "", title);
        html.append("</head>\n<body>\n<section>\n");
        element("h1", "", title);
    }

    void section(String heading) {
        heading("h2", heading);
    }

    void subsection(String heading) {
        heading("h3", heading);
    }

    void paragraph(String text) {
        element("p", "", text);
    }

    void note(String text) {
        element("p", "note", text);
    }

    void banner(String text, boolean doubtful) {
        element("p", doubtful ? "doubt" : "sound", text);
    }

    void verbatim(String text) {
        element("pre", "", text);
    }

    void bullets(List<String> items) {
        html.append("<ul>\n");
        items.forEach(item -> element("li", "", item));
        html.append("</ul>\n");
    }

    void table(List<String> headings, List<List<String>> rows) {
        html.append("<table>\n<thead>");
        row("th", headings);
        html.append("</thead>\n");
        endTable(rows);
    }

    /** A table of names and values, with no headings. */
    void pairs(List<List<String>> rows) {
        html.append("<table class=\"pairs\">\n");
        endTable(rows);
    }

    void chart(Graph graph, UnitSystem units, String caption) {
        figure("whole", Charts.draw(Charts.of(graph, units, ChartLook.PRINT)), caption);
    }

    /** Two of these stand side by side. */
    void smallPicture(BufferedImage picture, String caption) {
        figure("half", picture, caption);
    }

    String finish() {
        return html + "</section>\n</body>\n</html>\n";
    }

    /** Firefox cannot keep a heading with what follows it in print, but it can keep a section whole. */
    private void heading(String tag, String text) {
        if (html.length() > endOfLastHeading && endOfLastHeading > 0) {
            html.append("</section>\n<section>\n");
        }
        element(tag, "", text);
        endOfLastHeading = html.length();
    }

    private void figure(String style, BufferedImage picture, String caption) {
        try {
            html.append("<figure class=\"%s\"><img alt=\"%s\" src=\"data:image/png;base64,%s\">"
                    .formatted(style, escaped(caption), Base64.getEncoder().encodeToString(Pictures.png(picture))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        element("figcaption", "", caption);
        // Space between two halves would push the second onto a line of its own.
        html.append("</figure>");
    }

    private void endTable(List<List<String>> rows) {
        rows.forEach(cells -> row("td", cells));
        html.append("</table>\n");
    }

    private void row(String tag, List<String> cells) {
        html.append("<tr>");
        cells.forEach(cell -> element(tag, "", cell));
        html.append("</tr>\n");
    }

    private void element(String tag, String style, String text) {
        html.append("<%s%s>%s</%s>\n"
                .formatted(tag, style.isEmpty() ? "" : " class=\"" + style + "\"", escaped(text), tag));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}&&[^\\t\\r\\n]]", " ");
    }
}
