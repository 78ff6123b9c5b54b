package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.crumple.results.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignalCommandsTest {
    @TempDir
    Path folder;

    private static JsonObject ask(Object... words) {
        Bench.Reply reply = Bench.crumple(
                Stream.concat(Stream.of(words), Stream.of("--json")).toArray());
        assertThat(reply.status()).as(reply.err()).isZero();
        return JsonParser.parseString(reply.out()).getAsJsonObject();
    }

    @Test
    void anMmeTestIsReadByCodeAndItsNameStaysText() throws IOException {
        Path channels = Files.createDirectory(folder.resolve("Channel"));
        Path test = Files.writeString(folder.resolve("t.mme"), "");
        Files.writeString(channels.resolve("t.chn"), "Name of channel 001 :=HEADX\nName of channel 002 :=HEADY\n");
        String header = "Channel code :=HEADX\nUnit :m/(s*s)\nSampling interval :1E-4\nTime of first sample :-0.01\n";
        Files.writeString(channels.resolve("t.001"), header + "29.41995\n".repeat(200));
        Files.writeString(
                channels.resolve("t.002"),
                (header + "-39,2266\n".repeat(200)).replace("\n", "\r\n"),
                StandardCharsets.UTF_16);
        assertThat(ask("signal", test, "--channel", "headx", "--channel", "heady", "--unit", "g")
                        .get("max")
                        .getAsDouble())
                .isCloseTo(5, within(1e-9));
        assertThat(Bench.crumple("signal", test, "--channel", "heady").out()).contains("is =HEADX, listed as =HEADY");
        assertThat(Bench.crumple("signal", folder).err()).contains("several channels", "HEADY");

        Path out = folder.resolve("out.csv");
        ask("signal", folder, "--channel", "headx", "--cfc", 60, "--out", out);
        assertThat(Files.readString(out)).startsWith("time [s],\"'=HEADX, CFC 60 [");
        assertThat(ask("signal", out).get("clip3ms").getAsDouble()).isCloseTo(3, within(1e-6));
    }

    @Test
    void badInputIsRefusedWithItsPlace() throws IOException {
        Path broken = Files.writeString(folder.resolve("t.001"), "Channel code :A\n1\noops\n");
        assertThat(Bench.crumple("signal", broken).err()).contains("t.001:3", "oops");
        Path force = Files.writeString(folder.resolve("f.csv"), "time (s),force (N)\n0,1\n1,2\n2,3\n");
        assertThat(Bench.crumple("signal", force, "--cfc", 100).err()).contains("60, 180, 600 or 1000");
        assertThat(Bench.crumple("signal", force, "--unit", "g").status()).isEqualTo(Crumple.BAD_INPUT);
    }

    @Test
    void aRunningRunIsComparedAsFarAsItHasCome() throws IOException {
        Path run = Files.createDirectory(folder.resolve("a.run"));
        Files.writeString(
                run.resolve("summary.json"), Summary.running("a", Map.of()).toJson());
        Files.writeString(
                run.resolve("history.csv"), "time [s],stroke [m],force [N]\n0,0,0\n1,0.001,110\n2,0.002,220\n3,0.0");
        Path lab = Files.writeString(folder.resolve("lab.txt"), "0 0\n-1 -100\n-2 -200\n-3 -300\n");
        JsonObject answer = ask("compare", run, lab);
        assertThat(answer.getAsJsonObject("energy").get("error").getAsDouble()).isCloseTo(0.1, within(1e-9));
        assertThat(answer.get("findings").toString()).contains("has not finished", "covers only 66.67%");
        assertThat(Bench.crumple("compare", run, lab, "--no-flip").out()).doesNotContain("force is reversed");
        assertThat(Bench.crumple("compare", run, lab, "--flip").out()).contains("force is reversed");
        assertThat(ask("signal", run, "--channel", "stroke", "--unit", "mm")
                        .get("max")
                        .getAsDouble())
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void nhtsasOwnFiguresAreReproduced() {
        String reference = System.getProperty("crumple.reference", "");
        assumeTrue(!reference.isEmpty());
        String stem = Path.of(reference, "files/signals/nhtsa-10146/v10146.").toString();
        assertThat(ask("signal", stem + "001", stem + "002", stem + "003", "--cfc", 1000)
                        .get("hic15")
                        .getAsDouble())
                .isCloseTo(140, within(0.5));
        assertThat(ask("signal", stem + "013", stem + "014", stem + "015", "--cfc", 180)
                        .get("clip3ms")
                        .getAsDouble())
                .isCloseTo(41, within(0.1));
    }
}
