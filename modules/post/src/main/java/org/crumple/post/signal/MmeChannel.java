package org.crumple.post.signal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;

/** An ISO-MME channel file: lines of a name, a colon and a value, and then one sample on each line. */
final class MmeChannel {
    private static final int HEAD = 20_000;
    private static final int LONGEST_TEXT = 100;
    private static final int MOST_SAMPLES = 5_000_000;
    private static final Pattern MARK = Pattern.compile("(?im)^\\h*+(?:channel code|time of first sample)\\h*+:");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][+-]?\\d++)?");

    private final String source;
    private final Map<String, String> header = new HashMap<>();
    private final DoubleStream.Builder samples = DoubleStream.builder();
    private int count;
    private int lineNumber;

    private MmeChannel(String source) {
        this.source = source;
    }

    static boolean isOne(String text) {
        return MARK.matcher(text).region(0, Math.min(text.length(), HEAD)).find();
    }

    static Recording parse(String source, String text) {
        MmeChannel channel = new MmeChannel(source);
        text.lines().forEach(channel::take);
        return channel.recording();
    }

    /** Text fit for a message. */
    static String tidy(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT))
                .replaceAll("[\\p{Cc}\\p{Cf}\\h]+", " ")
                .strip();
    }

    private void take(String written) {
        lineNumber++;
        String line = written.trim();
        double value = number(line);
        int colon = line.indexOf(':');
        if (Double.isFinite(value) || line.equalsIgnoreCase("NOVALUE")) {
            samples.add(value);
            if (++count > MOST_SAMPLES) {
                throw new InputException(
                        Place.of(source), "The file has more than the limit of 5,000,000 samples.", "Export fewer.");
            }
        } else if (count == 0 && colon >= 0) {
            header.put(tidy(line.substring(0, colon)).toLowerCase(Locale.ROOT), tidy(line.substring(colon + 1)));
        } else if (count > 0 && !tidy(line).isEmpty()) {
            throw new InputException(
                    Place.of(source, lineNumber), "\"" + tidy(line) + "\" is not a number.", "Correct this line.");
        }
    }

    private Recording recording() {
        Place place = Place.of(source);
        if (field("reference channel").equalsIgnoreCase("explicit")) {
            throw new InputException(
                    place,
                    "This channel takes its times from another, which is not supported.",
                    "Export both as one table.");
        }
        double interval = number(field("sampling interval"));
        double start = number(field("time of first sample"));
        if (!(interval > 0) || !Double.isFinite(start + interval)) {
            throw new InputException(
                    place,
                    "The header needs a positive \"Sampling interval\" and a \"Time of first sample\".",
                    "Give both, in seconds.");
        }
        List<Finding> findings = new ArrayList<>();
        String promised = field("number of samples");
        if (!promised.isEmpty() && number(promised) != count) {
            findings.add(Finding.warning(
                    place,
                    "The header gives " + promised + " samples, but there are " + count + ".",
                    "Check that the file is whole."));
        }
        String status = field("data status");
        if (!status.isEmpty() && !status.equalsIgnoreCase("ok")) {
            findings.add(Finding.warning(place, "The laboratory marked this channel \"" + status + "\".", ""));
        }
        String name = (field("channel code") + " " + field("name of the channel")).strip();
        double[] time = IntStream.range(0, count)
                .mapToDouble(sample -> start + sample * interval)
                .toArray();
        return new Recording(
                place,
                List.of(
                        new Trace(1, "time", "s", time),
                        new Trace(
                                2,
                                name,
                                field("unit").replace("(s*s)", "s^2"),
                                samples.build().toArray())),
                findings);
    }

    private String field(String name) {
        String value = header.getOrDefault(name, "");
        return value.equalsIgnoreCase("NOVALUE") ? "" : value;
    }

    private static double number(String text) {
        String plain = text.replace('−', '-').replace('\u00a0', ' ').strip();
        return NUMBER.matcher(plain).matches() ? Double.parseDouble(plain.replace(',', '.')) : Double.NaN;
    }
}
