package org.crumple.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.engine.collision.Clearance;
import org.crumple.engine.collision.OverlapException;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.PointMass;
import org.crumple.material.spec.Materials;
import org.crumple.results.History;
import org.crumple.runs.model.Contradictions;
import org.crumple.runs.model.Crossings;
import org.crumple.runs.model.Driver;
import org.crumple.runs.model.Joints;
import org.crumple.runs.model.LooseParts;
import org.crumple.runs.model.PointSupports;
import org.crumple.runs.model.Translation;

/**
 * A case that has passed every check, ready to solve.
 *
 * @param choices what was chosen for the user
 * @param findings warnings and notes
 */
public record Job(
        CaseFile file,
        Assembly assembly,
        Model model,
        Optional<Driver> driver,
        List<String> choices,
        List<Finding> findings) {

    /** Does all that comes before the solve. An {@link InputException} holds the errors and the warnings so far. */
    public static Job prepare(CaseFile file) {
        Findings findings = new Findings();
        Materials.plugIns().problems().forEach(findings::add);
        file.origin().ifPresent(deck -> deck.findings().forEach(findings::add));
        Optional<Job> job = findings.attempt(file.place(""), () -> prepare(file, findings));
        findings.throwIfErrors();
        return job.orElseThrow();
    }

    private static Job prepare(CaseFile file, Findings findings) {
        Assembly assembly = Assembly.of(file, findings);
        Model drawn = Translation.of(assembly, file, findings);
        Contradictions.check(drawn, file, findings);
        PointSupports.check(assembly, drawn, file, findings);
        LooseParts.check(drawn, assembly.source().test() instanceof Setup, file, findings);
        Optional<Driver> driver = Driver.of(assembly, file.place("test.driver"), findings);
        Joints.check(assembly, drawn, file, findings);
        Clearance.Result separated = separate(drawn, file);

        List<String> choices = new ArrayList<>();
        file.origin().ifPresent(deck -> choices.add(deck.units()));
        choices.addAll(assembly.choices());
        Setup setup = assembly.setup();
        boolean uniform = setup.contacts().values().stream()
                        .allMatch(contact -> contact.friction().isEmpty())
                && setup.tools().values().stream()
                        .allMatch(tool -> tool.friction().isEmpty());
        choices.add("friction: " + Display.number(setup.friction())
                + (uniform ? "" : ", where no tool or contact has its own"));
        driver.ifPresent(found -> choices.add("stroke and force: " + String.join(", ", found.names())));
        if (separated.largestShift() > 0) {
            choices.add("touching surfaces: drawn apart by up to "
                    + Display.format(separated.largestShift(), Dimension.LENGTH));
        }
        return new Job(file, assembly, separated.model(), driver, List.copyOf(choices), findings.all());
    }

    private static Clearance.Result separate(Model model, CaseFile file) {
        try {
            if (model.controls().integrator().isExplicit()) {
                Crossings.refuse(model);
                return new Clearance.Result(model, 0);
            }
            return Clearance.separate(model, Clearance.film(model));
        } catch (OverlapException overlap) {
            String near = " near " + Display.format(overlap.where(), Dimension.LENGTH) + ".";
            boolean itself = overlap.first().equals(overlap.second());
            throw new InputException(
                    file.place("parts." + overlap.first()),
                    itself
                            ? "\"" + overlap.first() + "\" crosses or touches itself" + near
                            : "\"" + overlap.first() + "\" and \"" + overlap.second() + "\" overlap" + near,
                    itself
                            ? "Merge duplicate nodes, or leave a gap."
                            : "Move them apart, or refine the mesh if they only touch on a curved face.");
        }
    }

    /**
     * The job that goes on with a stored run. If the scheme was left to be chosen, it is the one that the run began
     * with, which an earlier version may have chosen differently. Only explicit runs report added mass.
     */
    Job continuing(History stored) {
        boolean explicit = stored.has("added mass");
        return assembly.source().solver().scheme().isPresent()
                        || explicit == model.controls().integrator().isExplicit()
                ? this
                : prepare(file.with("solver.scheme=" + (explicit ? "explicit" : "implicit")));
    }

    /** The case's title, or else its file's name. */
    public String title() {
        String title = assembly.source().title();
        return title.isBlank() ? String.valueOf(file.path().getFileName()) : title;
    }

    /** The mass of the whole specimen with its point masses, in kg. */
    public double mass() {
        return assembly.parts().keySet().stream()
                .mapToDouble(this::massWithImages)
                .sum();
    }

    /** That of one part with its point masses, and of all its mirror images. */
    public double massWithImages(String part) {
        int body = assembly.indexOf(part);
        double carried = model.dynamics().pointMasses().stream()
                .filter(mass -> mass.group().body() == body)
                .mapToDouble(PointMass::mass)
                .sum();
        return assembly.symmetry().copies() * (assembly.modelledMass(part) + carried);
    }
}
