package org.crumple.engine.explicit;

import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.SolverFailure;

/** Tells when an explicit run has gone wrong, and where. */
final class Instability {
    /** A step this much shorter than the first would never finish. */
    private static final double COLLAPSE = 200;

    /** The first cycles after a sudden load are too coarse for their energy to mean much. */
    private static final int FIRST_CYCLES = 20;

    private static final double FIRST_LEEWAY = 4;

    /** Energy under that of this strain in every body is round-off. */
    private static final double NOISE_STRAIN = 1e-7;

    private final Model model;
    private final Mechanism mechanism;
    private final double firstStep;
    private final double noise;

    Instability(Model model, Mechanism mechanism) {
        this.model = model;
        this.mechanism = mechanism;
        firstStep = mechanism.stableStep();
        noise = IntStream.range(0, model.bodies().size())
                        .mapToDouble(body -> model.bodies().get(body).law().youngsModulus()
                                * mechanism.bodyMasses[body]
                                / model.bodies().get(body).density())
                        .sum()
                * NOISE_STRAIN
                * NOISE_STRAIN;
    }

    double firstStep() {
        return firstStep;
    }

    void checkStep(double stable, double time) throws SolverFailure {
        if (!(stable > firstStep / COLLAPSE)) {
            throw failure(
                    mechanism.batches.beside(mechanism.leapfrog.stiffestNode()),
                    time,
                    "is so distorted that the step has collapsed");
        }
    }

    /** A sound run never holds twice the energy that was put in. */
    void checkEnergy(Sample sample, double input) throws SolverFailure {
        double residual = sample.energies().residual();
        double allowed = (mechanism.cycles() > FIRST_CYCLES ? 1 : FIRST_LEEWAY) * input + noise;
        // After one cycle, a load that rises from zero has given the nodes speed but has not yet moved them.
        if (!Double.isFinite(residual) || (mechanism.cycles() > 1 && Math.abs(residual) > allowed)) {
            throw failure(
                    mechanism.batches.beside(mechanism.leapfrog.wildestNode()),
                    sample.time(),
                    "shakes most, with energy that nothing put in");
        }
    }

    SolverFailure inverted(Batches.Element element, double time) {
        return failure(element, time, "has turned inside out");
    }

    private SolverFailure failure(Batches.Element element, double time, String symptom) {
        String remedy = model.controls().stepScale() > 1
                ? "The step is longer than the stable one: set solver.stepScale to 1 or less."
                : "If the part is crushed flat there, shorten the test, refine the mesh, or give its material a failure strain. Otherwise try solver.stepScale = 0.5.";
        return new SolverFailure("The run became unstable at " + Display.format(time, Dimension.TIME) + ": "
                + describe(element) + " " + symptom + ". " + remedy);
    }

    /** Elements count from 1, and are placed by where they started. */
    String describe(Batches.Element element) {
        Body body = model.bodies().get(element.body());
        int number = element.number();
        Vec3 centre = Vec3.ZERO;
        for (ElementBlock block : body.mesh().blocks()) {
            for (int local = 0;
                    number >= 0 && number < block.size() && local < block.type().nodeCount();
                    local++) {
                centre = centre.plus(body.mesh()
                        .node(block.node(number, local))
                        .times(1.0 / block.type().nodeCount()));
            }
            number -= block.size();
        }
        return "element " + (element.number() + 1) + " of '" + body.name() + "', first at "
                + Display.format(centre, Dimension.LENGTH) + ",";
    }
}
