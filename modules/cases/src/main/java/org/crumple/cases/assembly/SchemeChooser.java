package org.crumple.cases.assembly;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Case.Scheme;
import org.crumple.cases.model.Crash;
import org.crumple.cases.model.Driven;
import org.crumple.cases.model.Press;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.law.MaterialLaw;

/** Chooses between the implicit and the explicit scheme, and meshes the case for it. */
record SchemeChooser(Case source, CaseFile file, Findings findings) {
    /** Below this speed in m/s, a press is as good as static. */
    private static final double SLOW = 0.1;

    /** A day of one core, in seconds. */
    private static final double ABSURD = 86_400;

    /** The reason finishes the sentence "scheme: explicit, ...". */
    record Choice(Scheme scheme, Meshed meshed, String reason) {}

    Choice choose() {
        Case.Solver solver = source.solver();
        if (solver.scheme().isPresent()) {
            return asked(solver.scheme().get(), "solver.scheme", "as the case asks");
        }
        if (solver.integrator().isPresent()) {
            return asked(Scheme.IMPLICIT, "solver.integrator", "since the case names an implicit integrator");
        }
        if (solver.massScaling().isPresent()) {
            return asked(Scheme.EXPLICIT, "solver.massScaling", "since the case asks for mass scaling");
        }
        Optional<String> withoutPotential = partWithoutPotential();
        if (withoutPotential.isPresent()) {
            return new Choice(
                    Scheme.EXPLICIT,
                    mesh(Scheme.EXPLICIT),
                    "since only it can solve the material of \"" + withoutPotential.get() + "\"");
        }
        Optional<String> forImplicit = stillness()
                .or(() -> solver.stepScale() > 1
                        ? Optional.of("since explicit steps cannot be made longer")
                        : Optional.empty());
        if (forImplicit.isEmpty()) {
            return cheaper();
        }
        Meshed meshed = mesh(Scheme.IMPLICIT);
        return meshed.shellPart()
                .map(part -> forShells(part, mesh(Scheme.EXPLICIT)))
                .orElseGet(() -> new Choice(Scheme.IMPLICIT, meshed, forImplicit.get()));
    }

    /** Warns of controls that the scheme ignores, and of a run that nobody would wait for. */
    void review(Scheme scheme, Setup setup, Map<String, Mesh> parts) {
        Case.Solver solver = source.solver();
        if (scheme == Scheme.IMPLICIT) {
            solver.massScaling().ifPresent(_ -> ignored("massScaling", "implicit"));

        } else {
            solver.integrator().ifPresent(_ -> ignored("integrator", "explicit"));
        }
        // The explicit scheme hurries through slow, driven loading by itself.
        if (stillness().isEmpty() && !isDriven(setup)) {
            warnIfEndless(scheme, setup, Effort.of(source, parts));
        }
    }

    private void warnIfEndless(Scheme scheme, Setup setup, Effort effort) {
        if (scheme == Scheme.IMPLICIT && effort.implicitSeconds(setup, source.solver()) > ABSURD) {
            findings.warning(
                    file.place("solver.scheme"),
                    "This run would take one core about " + roughly(effort.implicitSeconds(setup, source.solver()))
                            + ".",
                    "Coarsen the mesh, or try the explicit scheme.");
        }
        double seconds = effort.explicitSeconds(setup, source.solver());
        if (scheme == Scheme.EXPLICIT && seconds > ABSURD) {
            findings.warning(
                    file.place(source.test() instanceof Crash ? "test.duration" : "test.steps"),
                    "With steps of about %s, set by \"%s\", this run would take one core about %s."
                            .formatted(
                                    Display.format(twoFigures(effort.step(setup, source.solver())), Dimension.TIME),
                                    effort.slowestPart(),
                                    roughly(seconds)),
                    "Shorten the test, coarsen that mesh, or set \"solver.massScaling\".");
        }
    }

    private static boolean isDriven(Setup setup) {
        return setup.velocities().isEmpty()
                && setup.rigidBodies().isEmpty()
                && (setup.tools().values().stream()
                                .anyMatch(tool -> tool.motion().isPresent())
                        || setup.supports().values().stream()
                                .anyMatch(support -> support.motion().isPresent()));
    }

    private Choice asked(Scheme scheme, String key, String reason) {
        if (scheme == Scheme.IMPLICIT && partWithoutPotential().isPresent()) {
            throw new InputException(
                    file.place(key),
                    "The implicit scheme minimises an energy, and the material of \""
                            + partWithoutPotential().get() + "\" has none.",
                    "Remove this key to run it explicitly, or choose another model for the material.");
        }
        Meshed meshed = mesh(scheme);
        if (scheme == Scheme.IMPLICIT && meshed.shellPart().isPresent()) {
            throw new InputException(
                    file.place(key),
                    "The implicit scheme cannot solve shells, and \""
                            + meshed.shellPart().get() + "\" is made of them.",
                    "Remove this key to run it explicitly, or mesh the part with \"solid-shell\" elements.");
        }
        return new Choice(scheme, meshed, reason);
    }

    /** Why inertia does not matter, if it does not. */
    private Optional<String> stillness() {
        boolean inertia = switch (source.test()) {
            case Driven driven -> driven.speed().isPresent();
            case Setup setup -> setup.steps().values().stream().anyMatch(Setup.Step::inertia);
            case Crash _ -> true;
        };
        if (!inertia) {
            return Optional.of("since no step has inertia");
        }
        return source.test() instanceof Driven driven && driven.speed().orElseThrow() < SLOW
                ? Optional.of("since the " + (driven instanceof Press ? "press" : "test") + " is slow")
                : Optional.empty();
    }

    private Choice cheaper() {
        Meshed explicit = mesh(Scheme.EXPLICIT);
        Optional<Meshed> implicit = explicit.shellPart().isEmpty()
                ? Optional.of(explicit)
                : new Findings().attempt(file.place(""), () -> mesh(Scheme.IMPLICIT));
        Optional<String> shells = implicit.orElse(explicit).shellPart();
        if (shells.isPresent()) {
            return forShells(shells.get(), explicit);
        }
        if (failingPart().isPresent()) {
            return new Choice(
                    Scheme.EXPLICIT, explicit, "since \"" + failingPart().get() + "\" can tear");
        }
        Map<String, Mesh> parts = explicit.partMeshes();
        Setup setup = new Expansion(source, parts, file, new Findings(), new ArrayList<>()).setup();
        int copies = 1 << setup.symmetry().size();
        double byCycles = Effort.of(source, parts).explicitSeconds(setup, source.solver()) / copies;
        double byIterations =
                Effort.of(source, implicit.orElseThrow().partMeshes()).implicitSeconds(setup, source.solver()) / copies;
        String reason = "since it should take one core about %s, against %s"
                .formatted(roughly(Math.min(byCycles, byIterations)), roughly(Math.max(byCycles, byIterations)));
        return byCycles <= byIterations
                ? new Choice(Scheme.EXPLICIT, explicit, reason + " implicitly")
                : new Choice(Scheme.IMPLICIT, implicit.orElseThrow(), reason + " explicitly");
    }

    private static Choice forShells(String part, Meshed meshed) {
        return new Choice(Scheme.EXPLICIT, meshed, "since \"" + part + "\" is made of shells");
    }

    private Optional<String> failingPart() {
        return firstPart(MaterialLaw::canFail);
    }

    private Optional<String> partWithoutPotential() {
        return firstPart(law -> !law.hasPotential());
    }

    private Optional<String> firstPart(Predicate<MaterialLaw> wanted) {
        return source.parts().keySet().stream()
                .filter(part -> source.materialsOf(part).stream().anyMatch(material -> wanted.test(material.law())))
                .findFirst();
    }

    private Meshed mesh(Scheme scheme) {
        return Meshed.of(source, scheme, file);
    }

    private void ignored(String key, String scheme) {
        findings.warning(
                file.place("solver." + key),
                "This has no effect on the " + scheme + " scheme.",
                "Remove it, or change \"solver.scheme\".");
    }

    private static String roughly(double seconds) {
        if (seconds < 120) {
            return Display.number(twoFigures(seconds)) + " s";
        }
        if (seconds < 7200) {
            return Display.number(twoFigures(seconds / 60)) + " min";
        }
        return seconds < 2 * ABSURD
                ? Display.number(twoFigures(seconds / 3600)) + " hours"
                : Display.number(twoFigures(seconds / ABSURD)) + " days";
    }

    private static double twoFigures(double value) {
        return new BigDecimal(Math.min(value, Double.MAX_VALUE))
                .round(new MathContext(2))
                .doubleValue();
    }
}
