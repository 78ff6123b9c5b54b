package org.crumple.cli;

import org.crumple.post.lab.LabOptions;
import org.crumple.post.signal.Cfc;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read and align a laboratory's curve. */
final class LabArguments {
    @Option(names = "--channel", paramLabel = "NAME", description = "The run's channel on the y axis, usually force.")
    @Nullable
    String channel;

    @Option(names = "--against", paramLabel = "NAME", description = "That on the x axis, usually stroke or time.")
    @Nullable
    String against;

    @Option(
            names = "--x-column",
            paramLabel = "COLUMN",
            description = "The heading or number of the file's stroke or time.")
    @Nullable
    String xColumn;

    @Option(
            names = "--y-column",
            paramLabel = "COLUMN",
            description = "That of its force or acceleration, or an ISO-MME code.")
    @Nullable
    String yColumn;

    @Option(names = "--x-unit", paramLabel = "UNIT", description = "The unit of the x column, such as mm.")
    @Nullable
    String xUnit;

    @Option(names = "--y-unit", paramLabel = "UNIT", description = "That of the y column, such as kN or g.")
    @Nullable
    String yUnit;

    @Option(names = "--flip", negatable = true, description = "Reverse the sign of the y column, or do not.")
    @Nullable
    Boolean flip;

    @Option(
            names = "--zero",
            paramLabel = "X",
            description = "The file's reading where the run starts, as in \"0.4 mm\".")
    @Nullable
    String zero;

    @Option(names = "--offset", paramLabel = "Y", description = "The file's reading under no load, as in \"0 N\".")
    @Nullable
    String offset;

    @Option(names = "--stiffness", paramLabel = "K", description = "The machine's, as in \"200 kN/mm\".")
    @Nullable
    String stiffness;

    @Option(names = "--cfc", paramLabel = "N", description = "Filter both curves, against time: 60, 180, 600 or 1000.")
    @Nullable
    Integer cfc;

    LabOptions options() {
        return new LabOptions(
                channel,
                against,
                xColumn,
                yColumn,
                xUnit,
                yUnit,
                flip,
                zero,
                offset,
                stiffness,
                cfc == null ? null : new Cfc(cfc));
    }
}
