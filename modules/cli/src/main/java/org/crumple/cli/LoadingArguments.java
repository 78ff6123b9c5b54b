package org.crumple.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.findings.Spelling;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Quantities;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the tester loads its point. */
final class LoadingArguments {
    private static final int MOST_RATES = 12;

    @Option(
            names = "--path",
            paramLabel = "PATH",
            description = "tension (the default), compression, biaxial, shear, hydrostatic, cyclic or relaxation.")
    @Nullable
    String path;

    @Option(
            names = "--strain",
            paramLabel = "STRAIN",
            description = "The true strain to reach, or a cycle's amplitude.")
    @Nullable
    String strain;

    @Option(
            names = "--rate",
            paramLabel = "RATE",
            description = "The rate of true strain, as in \"100 1/s\". May be repeated. Default: slow.")
    List<String> rates = new ArrayList<>();

    @Option(names = "--angle", paramLabel = "ANGLE", description = "From the rolling direction, as in \"45 deg\".")
    @Nullable
    String angle;

    @Option(names = "--pressure", paramLabel = "STRESS", description = "A confining pressure, as in \"100 kPa\".")
    @Nullable
    String pressure;

    @Option(names = "--cycles", paramLabel = "N", description = "Of a cyclic path. Default: 2.")
    @Nullable
    Integer cycles;

    @Option(names = "--hold", paramLabel = "TIME", description = "Of a relaxation. Default: 100 s.")
    @Nullable
    String hold;

    Optional<LoadPath> path() {
        List<String> keys = Stream.of(LoadPath.values()).map(LoadPath::key).toList();
        if (path != null && !keys.contains(path)) {
            throw new InputException(
                    Place.of("--path"), "There is no path \"" + path + "\".", Spelling.remedy(path, keys));
        }
        return Stream.of(LoadPath.values())
                .filter(each -> each.key().equals(path))
                .findFirst();
    }

    /** The usual test with these options applied: one for each rate. */
    List<Loading> appliedTo(Loading usual) {
        requirePath("--cycles", cycles, LoadPath.CYCLIC, usual);
        requirePath("--hold", hold, LoadPath.RELAXATION, usual);
        if (rates.size() > MOST_RATES) {
            throw new InputException(
                    Place.of("--rate"), "There are " + rates.size() + " rates.", "The limit is " + MOST_RATES + ".");
        }
        Loading loading = with(usual, "--strain", strain, Dimension.NONE, Loading::to);
        loading = with(loading, "--angle", angle, Dimension.ANGLE, Loading::atAngle);
        loading = with(loading, "--pressure", pressure, Dimension.STRESS, Loading::confinedBy);
        loading = with(loading, "--hold", hold, Dimension.TIME, Loading::heldFor);
        Loading slow = cycles == null ? loading : loading.cycled(cycles);
        return rates.isEmpty()
                ? List.of(slow)
                : rates.stream()
                        .map(rate -> with(slow, "--rate", rate, Dimension.RATE, Loading::atRate))
                        .distinct()
                        .toList();
    }

    private static void requirePath(String option, @Nullable Object given, LoadPath needed, Loading loading) {
        if (given != null && loading.path() != needed) {
            throw new InputException(
                    Place.of(option),
                    "This has no effect on the path " + loading.path().key() + ".",
                    "Add --path " + needed.key() + ".");
        }
    }

    private static Loading with(
            Loading loading,
            String option,
            @Nullable String text,
            Dimension dimension,
            BiFunction<Loading, Double, Loading> change) {
        try {
            return text == null ? loading : change.apply(loading, Quantities.parse(text, dimension));
        } catch (InputException refusal) {
            throw refusal.at(Place.of(option));
        }
    }
}
