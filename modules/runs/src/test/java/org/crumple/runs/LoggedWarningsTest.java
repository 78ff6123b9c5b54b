package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;

import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Place;
import org.crumple.results.GrowingFile.Addition;
import org.junit.jupiter.api.Test;

class LoggedWarningsTest {
    @Test
    void theClosingWarningsReplaceThoseRaisedOnTheWay() {
        LoggedWarnings log = new LoggedWarnings();
        Finding placed =
                Finding.warning(new Place("C:/a: b.json", 3, 7, "materials.steel"), "Past: the table.", "Extend.");
        assertThat(log.after(new Addition(true, "Crumple\n" + placed + "\n"))).isEmpty();
        assertThat(log.after(new Addition(false, "so far, warning: Hourglass 6%.\n")))
                .containsExactly("Hourglass 6%.");
        assertThat(log.after(new Addition(false, "cancelled after 9 steps\nwarning: Hourglass 8%.\n" + placed + "\n")))
                .containsExactly("Hourglass 8%.", "Past: the table. Extend.");
        assertThat(log.after(new Addition(false, "\nResumed from time 1 s\n"))).isEmpty();
    }
}
