package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class FaultsTest {
    @Test
    void aLackOfMemoryOrDiskIsNotCalledADefect() {
        assertThat(Faults.explain(new IllegalStateException(new OutOfMemoryError())))
                .contains("ran out of memory", "-Xmx");
        assertThat(Faults.explain(new IOException("No space left on device"))).contains("No space left", "--resume");
    }
}
