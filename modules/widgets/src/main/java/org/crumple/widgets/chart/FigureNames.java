package org.crumple.widgets.chart;

import org.crumple.post.Encounter;
import org.crumple.post.Headline;
import org.openide.util.NbBundle.Messages;

/** The words for a run's headline figures. */
public final class FigureNames {
    private FigureNames() {}

    @Messages({
        "peakForce=Peak force",
        "meanForce=Mean force",
        "stroke=Stroke",
        "absorbedEnergy=Absorbed energy",
        "energyPerMass=Energy per mass",
        "energyBalance=Energy balance"
    })
    public static String label(Headline.Figure figure) {
        return switch (figure) {
            case PEAK_FORCE -> Bundle.peakForce();
            case MEAN_FORCE -> Bundle.meanForce();
            case STROKE -> Bundle.stroke();
            case ABSORBED_ENERGY -> Bundle.absorbedEnergy();
            case ENERGY_PER_MASS -> Bundle.energyPerMass();
            case ENERGY_BALANCE -> Bundle.energyBalance();
        };
    }

    @Messages({
        "peakForceHelp=The largest force.",
        "meanForceHelp=The absorbed energy over the largest stroke.",
        "strokeHelp=The largest stroke.",
        "absorbedEnergyHelp=The area under force against stroke, up to the largest stroke.",
        "energyPerMassHelp=The absorbed energy over the mass of the whole specimen.",
        "energyBalanceHelp=The most energy that is not accounted for, as a share of the energy put in."
    })
    public static String help(Headline.Figure figure) {
        return switch (figure) {
            case PEAK_FORCE -> Bundle.peakForceHelp();
            case MEAN_FORCE -> Bundle.meanForceHelp();
            case STROKE -> Bundle.strokeHelp();
            case ABSORBED_ENERGY -> Bundle.absorbedEnergyHelp();
            case ENERGY_PER_MASS -> Bundle.energyPerMassHelp();
            case ENERGY_BALANCE -> Bundle.energyBalanceHelp();
        };
    }

    @Messages({
        "startingEnergy=Starting energy",
        "kineticEnergy=Kinetic energy",
        "plasticWork=Plastic work",
        "speedChange=Speed change",
        "momentum=Momentum"
    })
    public static String label(Encounter.Figure figure) {
        return switch (figure) {
            case STARTING_ENERGY -> Bundle.startingEnergy();
            case KINETIC_ENERGY -> Bundle.kineticEnergy();
            case PLASTIC_WORK -> Bundle.plasticWork();
            case SPEED_CHANGE -> Bundle.speedChange();
            case MOMENTUM -> Bundle.momentum();
        };
    }

    @Messages({
        "startingEnergyHelp=The energy of all the parts before they meet.",
        "kineticEnergyHelp=What is left of it as motion, at the latest time.",
        "plasticWorkHelp=The energy that has gone into permanent deformation.",
        "speedChangeHelp=The largest change of momentum of any part, over its mass.",
        "momentumHelp=The size of the total momentum, at the latest time. Only outside forces change it."
    })
    public static String help(Encounter.Figure figure) {
        return switch (figure) {
            case STARTING_ENERGY -> Bundle.startingEnergyHelp();
            case KINETIC_ENERGY -> Bundle.kineticEnergyHelp();
            case PLASTIC_WORK -> Bundle.plasticWorkHelp();
            case SPEED_CHANGE -> Bundle.speedChangeHelp();
            case MOMENTUM -> Bundle.momentumHelp();
        };
    }
}
