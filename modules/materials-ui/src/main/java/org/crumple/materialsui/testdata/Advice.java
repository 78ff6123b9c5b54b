package org.crumple.materialsui.testdata;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crumple.core.findings.Finding;

/** Findings about test data, without their advice on the command line's options. The pages have a field for each. */
public final class Advice {
    private static final Pattern OPTION = Pattern.compile("--[a-z]");

    private Advice() {}

    public static String of(Finding finding) {
        return Stream.concat(
                        Stream.of(finding.message()),
                        Stream.of(finding.remedy().split("(?<=\\.) ", -1))
                                .filter(sentence -> !OPTION.matcher(sentence).find()))
                .collect(Collectors.joining(" "))
                .strip();
    }

    static boolean isAboutAnOption(Finding finding) {
        return OPTION.matcher(finding.message()).find();
    }

    /** A line for each. */
    public static String of(Stream<Finding> findings) {
        return findings.map(Advice::of).distinct().collect(Collectors.joining("\n"));
    }
}
