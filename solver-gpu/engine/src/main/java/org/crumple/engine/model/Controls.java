package org.crumple.engine.model;

/**
 * The rarely needed controls.
 *
 * @param stepScale multiplies every automatic limit on the step
 * @param maxTimeStep in seconds; may be infinite
 * @param massScalingStep explicit: mass is added wherever the stable step would be shorter than this; zero for none
 * @param outputInterval explicit: the time between samples; zero to have it chosen
 * @param smallStrain whether strains and turns are taken to be so small that the shape never changes
 */
public record Controls(
        double stepScale,
        double maxTimeStep,
        Integrator integrator,
        double massScalingStep,
        double outputInterval,
        boolean smallStrain) {
    public static final Controls AUTOMATIC = new Controls(1, Double.POSITIVE_INFINITY);
    public static final Controls EXPLICIT = AUTOMATIC.with(Integrator.CENTRAL_DIFFERENCES);

    public Controls(
            double stepScale,
            double maxTimeStep,
            Integrator integrator,
            double massScalingStep,
            double outputInterval) {
        this(stepScale, maxTimeStep, integrator, massScalingStep, outputInterval, false);
    }

    public Controls(double stepScale, double maxTimeStep) {
        this(stepScale, maxTimeStep, Integrator.IMPLICIT_DEFAULT, 0, 0);
    }

    public Controls with(Integrator other) {
        return new Controls(stepScale, maxTimeStep, other, massScalingStep, outputInterval, smallStrain);
    }

    public Controls withSmallStrain(boolean small) {
        return new Controls(stepScale, maxTimeStep, integrator, massScalingStep, outputInterval, small);
    }
}
