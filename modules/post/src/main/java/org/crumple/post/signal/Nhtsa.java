package org.crumple.post.signal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** NHTSA's text channels, such as v10146.001, have no headings. The .EV5 file beside them names each and its unit. */
final class Nhtsa {
    private static final Pattern CHANNEL_FILE = Pattern.compile("(.+)\\.(\\d{3,4})");
    private static final Map<String, String> UNITS = Map.of(
            "G'S", "g", "NWT", "N", "NWM", "N m", "MM", "mm", "DPS", "deg/s", "DEG", "deg", "KPH", "km/h", "KPA", "kPa",
            "SEC", "s");

    // Places in a line of the INSTRUMENTATION section.
    private static final int NUMBER = 1;
    private static final int TIME_UNIT = 6;
    private static final int UNIT = 7;

    private Nhtsa() {}

    /** The columns with their names and units, if the file is such a channel; otherwise as they are. */
    static List<Trace> labelled(Path file, List<Trace> traces) {
        Matcher name = CHANNEL_FILE.matcher(String.valueOf(file.getFileName()));
        if (!name.matches() || traces.size() != 2 || !traces.stream().allMatch(Trace::isUnexplained)) {
            return traces;
        }
        String number = String.valueOf(Integer.parseInt(name.group(2)));
        return Stream.of(".EV5", ".ev5")
                .map(ending -> file.resolveSibling(name.group(1) + ending))
                .filter(Files::isRegularFile)
                .flatMap(description ->
                        Recording.text(description).lines().dropWhile(line -> !line.contains("- INSTRUMENTATION -")))
                .map(line -> line.split("\\|", -1))
                .filter(cells -> cells.length > UNIT && cells[NUMBER].strip().equals(number))
                .findFirst()
                .map(cells -> List.of(
                        new Trace(
                                1,
                                "time",
                                unit(cells[TIME_UNIT]),
                                traces.getFirst().values()),
                        new Trace(
                                2,
                                MmeChannel.tidy(cells[cells.length - 1]),
                                unit(cells[UNIT]),
                                traces.getLast().values())))
                .orElse(traces);
    }

    private static String unit(String code) {
        return UNITS.getOrDefault(code.strip(), MmeChannel.tidy(code));
    }
}
