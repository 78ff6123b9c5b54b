package org.crumple.cli;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Quantities;
import org.crumple.material.measured.ReadOptions;
import org.crumple.material.measured.Role;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options that say what a testing machine's table leaves open. */
final class TableArguments {
    @Option(
            names = "--area",
            paramLabel = "AREA",
            description = "The specimen's cross-section, as in \"120 mm^2\".",
            order = 1)
    @Nullable
    String area;

    @Option(
            names = "--diameter",
            paramLabel = "LENGTH",
            description = "That of a round specimen, in place of the area.",
            order = 2)
    @Nullable
    String diameter;

    @Option(
            names = "--width",
            paramLabel = "LENGTH",
            description = "That of a flat specimen, in place of the area.",
            order = 3)
    @Nullable
    String width;

    @Option(names = "--thickness", paramLabel = "LENGTH", description = "Goes with --width.", order = 4)
    @Nullable
    String thickness;

    @Option(
            names = "--gauge-length",
            paramLabel = "LENGTH",
            description = "The length that the strain refers to; in compression, the height.",
            order = 5)
    @Nullable
    String gaugeLength;

    /** Declares two options for each role, which {@link #options} reads back. */
    static CommandLine withColumns(Object command) {
        CommandLine line = new CommandLine(command);
        for (Role role : Role.values()) {
            line.getCommandSpec()
                    .addOption(text(
                            role.columnOption(),
                            "COLUMN",
                            "The heading or number of the " + role.noun() + " column, or none."))
                    .addOption(text(
                            role.unitOption(),
                            "UNIT",
                            "Its unit, such as "
                                    + String.join(", ", role.usualUnits()).replace("%", "%%") + "."));
        }
        return line;
    }

    private static OptionSpec text(String name, String label, String help) {
        return OptionSpec.builder(name)
                .type(String.class)
                .paramLabel(label)
                .description(help)
                .order(50)
                .build();
    }

    private static Map<Role, String> given(CommandSpec command, Function<Role, String> option) {
        Map<Role, String> given = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            if (command.findOption(option.apply(role)).getValue() instanceof String value) {
                given.put(role, value.strip());
            }
        }
        return given;
    }

    /** An option's value in SI; empty if it was not given. */
    static OptionalDouble quantity(String option, @Nullable String text, Dimension dimension) {
        try {
            return text == null ? OptionalDouble.empty() : OptionalDouble.of(Quantities.parse(text, dimension));
        } catch (InputException refusal) {
            throw refusal.at(Place.of(option));
        }
    }

    ReadOptions options(CommandSpec command) {
        ReadOptions options = new ReadOptions(
                given(command, Role::columnOption),
                given(command, Role::unitOption),
                quantity("--area", area, Dimension.AREA),
                quantity("--gauge-length", gaugeLength, Dimension.LENGTH));
        OptionalDouble across = quantity("--diameter", diameter, Dimension.LENGTH);
        OptionalDouble wide = quantity("--width", width, Dimension.LENGTH);
        OptionalDouble thick = quantity("--thickness", thickness, Dimension.LENGTH);
        if (wide.isPresent() != thick.isPresent()
                || Stream.of(options.area(), across, wide)
                                .filter(OptionalDouble::isPresent)
                                .count()
                        > 1) {
            throw new InputException(
                    "The cross-section is given twice, or only in part.",
                    "Give one of --area, --diameter, or --width with --thickness.");
        }
        if (across.isPresent()) {
            return options.withDiameter(across.getAsDouble());
        }
        return wide.isPresent() ? options.withSection(wide.getAsDouble(), thick.getAsDouble()) : options;
    }
}
