package org.crumple.widgets.chart;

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
        "energyPerMassHelp=The absorbed energy over the mass of the whole specimen. It is known when the run ends.",
        "energyBalanceHelp=The most energy that is not accounted for, as a share of the work put in."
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
}
