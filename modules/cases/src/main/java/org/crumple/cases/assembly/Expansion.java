package org.crumple.cases.assembly;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Crash;
import org.crumple.cases.model.Driven;
import org.crumple.cases.model.Press;
import org.crumple.cases.model.Programme;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** Checks a template against its meshed parts, and gives the general model that it stands for. */
record Expansion(Case source, Map<String, Mesh> parts, CaseFile file, Findings findings, List<String> choices) {
    /** In m/s: a speed above this is taken for a slip of the unit. */
    private static final double FASTEST = 20_000;

    Setup setup() {
        if (source.test() instanceof Driven driven) {
            checkTimes(driven.programme());
        }
        Setup setup = expanded();
        switch (source.test()) {
            case Crash.Drop _ -> {}
            case Crash.Impact impact -> checkSpin(impact.spin(), "test.spin");
            default -> {
                setup.velocities().forEach((name, given) -> {
                    checkLaunch(given.launch(), "test.velocities." + name);
                    checkSpeed(
                            given.field().stream()
                                    .mapToDouble(each -> each.velocity().length())
                                    .max()
                                    .orElse(0),
                            "test.velocities." + name + ".field");
                });
                setup.rigidBodies()
                        .forEach((name, body) ->
                                body.launch().ifPresent(launch -> checkLaunch(launch, setup.keyOfRigidBody(name))));
            }
        }
        return setup;
    }

    private Setup expanded() {
        return switch (source.test()) {
            case Setup custom -> custom;
            case Press press -> {
                new PressChecks(press, file, findings).stroke(parts);
                findings.throwIfErrors();
                yield PressRig.expand(press, parts);
            }
            case Driven.Tension tension -> new TensionRig(tension, this).expand();
            case Driven.Bend bend -> new BendRig(bend, this).expand();
            case Driven.Indent indent -> new IndentRig(indent, this).expand();
            case Crash.Drop drop -> drop(drop);
            case Crash.Impact impact ->
                crash(
                        impact,
                        impact.duration(),
                        Blow.of(source, impact.bench(), parts, impact.wallNormal(), 0, impact.speed()));
            case Crash.Collision collision -> CrashRig.expand(collision, parts, collision.duration());
        };
    }

    private void checkTimes(Programme programme) {
        double leg = programme.legTime();
        if (!(leg >= Timeline.SHORTEST && leg <= Timeline.LONGEST)) {
            throw new InputException(
                    file.place("test.speed"),
                    "At this speed a stroke takes " + Display.format(leg, Dimension.TIME) + ".",
                    "Check the unit, or leave the speed out for a slow test.");
        }
        if (Math.max(programme.dwell(), programme.recovery()) > Timeline.LONGEST) {
            throw new InputException(
                    file.place(programme.dwell() > Timeline.LONGEST ? "test.dwell" : "test.recovery"),
                    "This is over " + Display.format(Timeline.LONGEST, Dimension.TIME) + ", which is the limit.",
                    "Check the unit.");
        }
    }

    private Setup drop(Crash.Drop drop) {
        Blow blow = Blow.of(source, drop.bench(), parts, Solid.AXES.get(drop.axis()), drop.mass(), drop.speed());
        if (blow.energy() > blow.crushable()) {
            findings.warning(
                    file.place("test.mass"),
                    "The hammer brings " + Display.format(blow.energy(), Dimension.ENERGY)
                            + ", which is more than the specimen can absorb. Unless the test ends first, it will be"
                            + " pressed flat and the solve may stop.",
                    "Check the units, or use a lighter or slower hammer.");
        }
        return crash(drop, drop.duration(), blow);
    }

    private Setup crash(Crash crash, Optional<Double> duration, Blow blow) {
        checkSpeed(blow.speed(), file.json().root().find("test.height").isPresent() ? "test.height" : "test.speed");
        if (duration.isEmpty()) {
            choices.add("duration: " + Display.format(blow.duration(), Dimension.TIME)
                    + ", estimated from the specimen's stiffness and strength");
        }
        return CrashRig.expand(crash, parts, duration.orElseGet(blow::duration));
    }

    private void checkLaunch(Setup.Launch launch, String key) {
        checkSpeed(launch.velocity().length(), key + ".velocity");
        checkSpin(launch.spin(), key + ".spin");
    }

    /** By the speed at the rim of the smallest part. */
    private void checkSpin(Vec3 spin, String key) {
        double radius = parts.values().stream()
                .mapToDouble(mesh -> Bounds.of(mesh.coordinates()).size().length() / 2)
                .min()
                .orElseThrow();
        checkSpeed(spin.length() * radius, key);
    }

    private void checkSpeed(double speed, String key) {
        if (speed > FASTEST) {
            throw new InputException(
                    file.place(key),
                    "This moves material at over " + Display.format(FASTEST, Dimension.SPEED) + ", which is the limit.",
                    "Check the unit.");
        }
        double sound = source.parts().keySet().stream()
                .flatMap(part -> source.materialsOf(part).stream())
                .mapToDouble(Effort::waveSpeed)
                .max()
                .orElseThrow();
        if (speed >= sound) {
            findings.warning(
                    file.place(key),
                    "At " + Display.format(speed, Dimension.SPEED)
                            + ", this outruns sound in the specimen, and no material here describes shocks.",
                    "Check the unit. Sound travels at " + Display.format(sound, Dimension.SPEED) + ".");
        }
    }
}
