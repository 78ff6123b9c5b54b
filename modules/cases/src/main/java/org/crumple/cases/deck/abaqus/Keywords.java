package org.crumple.cases.deck.abaqus;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crumple.meshing.formats.abaqus.Card;
import org.jspecify.annotations.Nullable;

/** The keywords that are known, with their parameters. All are written as keys. */
final class Keywords {
    /** The parameters that a reader grades, and those that cannot change the physics. */
    record Rule(Set<String> read, Set<String> idle) {}

    /** Each line has a keyword, the parameters that are read and, after a bar, the idle ones. */
    private static final Map<String, Rule> RULES = rules("""
            HEADING
            PARAMETER
            PART NAME
            ENDPART
            ASSEMBLY NAME
            ENDASSEMBLY
            INSTANCE NAME PART
            ENDINSTANCE
            SYSTEM
            NODE NSET SYSTEM
            NGEN NSET LINE SYSTEM
            NFILL NSET BIAS
            ELEMENT TYPE ELSET
            ELGEN ELSET
            NSET NSET ELSET GENERATE INSTANCE INTERNAL UNSORTED
            ELSET ELSET GENERATE INSTANCE INTERNAL UNSORTED
            SURFACE NAME TYPE INTERNAL COMBINE FILLETRADIUS | TRIM
            RIGIDSURFACE NAME TYPE REFNODE FILLETRADIUS
            SOLIDSECTION ELSET MATERIAL ORIENTATION CONTROLS | STACKDIRECTION
            SHELLSECTION ELSET MATERIAL ORIENTATION CONTROLS OFFSET SECTIONINTEGRATION POISSON | STACKDIRECTION TEMPERATURE
            SECTIONCONTROLS NAME ELEMENTDELETION | HOURGLASS KINEMATICSPLIT SECONDORDERACCURACY DISTORTIONCONTROL LENGTHRATIO MAXDEGRADATION WEIGHTFACTOR DRILLSTIFFNESS
            MATERIAL NAME | RTOL SRATEFACTOR STRAINRATEREGULARIZATION
            DENSITY
            ELASTIC TYPE MODULI
            PLASTIC HARDENING RATE EXTRAPOLATION
            RATEDEPENDENT TYPE
            HYPERELASTIC NEOHOOKE MOONEY-RIVLIN POLYNOMIAL REDUCEDPOLYNOMIAL N MODULI
            CRUSHABLEFOAM HARDENING
            CRUSHABLEFOAMHARDENING
            DAMAGEINITIATION CRITERION
            DAMAGEEVOLUTION TYPE SOFTENING
            SHEARFAILURE TYPE ELEMENTDELETION
            SPECIFICHEAT
            INELASTICHEATFRACTION
            CONDUCTIVITY
            EXPANSION
            DAMPING ALPHA BETA
            RIGIDBODY REFNODE ROTNODE ELSET NSET PINNSET TIENSET ANALYTICALSURFACE DENSITY POSITION | ISOTHERMAL
            COUPLING CONSTRAINTNAME REFNODE SURFACE ORIENTATION
            KINEMATIC
            DISTRIBUTING WEIGHTINGMETHOD COUPLING ROTATIONALCOUPLING
            KINEMATICCOUPLING REFNODE ORIENTATION
            DISTRIBUTINGCOUPLING ELSET
            MPC
            EQUATION
            TIE NAME ADJUST POSITIONTOLERANCE TYPE NOROTATION NOTHICKNESS
            MASS ELSET TYPE
            ROTARYINERTIA ELSET
            SURFACEINTERACTION NAME
            SURFACEBEHAVIOR PRESSURE-OVERCLOSURE | PENALTY DIRECT AUGMENTEDLAGRANGE
            FRICTION ROUGH | SLIPTOLERANCE ELASTICSLIP LAGRANGE SHEARTRACTIONSLOPE
            CONTACTPAIR INTERACTION TIED ADJUST SMALLSLIDING OP | TYPE CPSET MECHANICALCONSTRAINT WEIGHT SMOOTH EXTENSIONZONE HCRIT TRACKING SUPPLEMENTARYCONSTRAINTS GEOMETRICCORRECTION
            CONTACT OP
            CONTACTINCLUSIONS ALLEXTERIOR ALLELEMENTBASED
            CONTACTPROPERTYASSIGNMENT
            AMPLITUDE NAME DEFINITION TIME VALUE SMOOTH FIXEDINTERVAL BEGIN SCALEX SCALEY SHIFTX SHIFTY
            INITIALCONDITIONS TYPE
            STEP NAME NLGEOM AMPLITUDE PERTURBATION | INC INCF UNSYMM EXTRAPOLATION CONVERTSDI SOLVER
            ENDSTEP
            STATIC DIRECT STABILIZE FACTOR ALLSDTOL CONTINUE ADIABATIC | SOLVER
            DYNAMIC EXPLICIT DIRECT DIRECTUSERCONTROL ADIABATIC ALPHA APPLICATION | SOLVER ELEMENTBYELEMENT FIXEDTIMEINCREMENTATION SCALEFACTOR IMPROVEDDTMETHOD HAFTOL HALFINCSCALEFACTOR NOHAF INITIAL INCREMENTATION RELATIVETOABSOLUTE
            BULKVISCOSITY
            FIXEDMASSSCALING DT FACTOR TYPE ELSET
            VARIABLEMASSSCALING DT TYPE ELSET FREQUENCY NUMBERINTERVAL
            BOUNDARY OP TYPE AMPLITUDE FIXED
            CLOAD OP AMPLITUDE
            DLOAD OP AMPLITUDE
            DSLOAD OP AMPLITUDE
            NODEPRINT NSET TOTALS | FREQUENCY FREQUENCYF GLOBAL SUMMARY TIMEPOINTS
            NODEOUTPUT NSET VARIABLE | GLOBAL FREQUENCY TIMEPOINTS
            OUTPUT HISTORY TIMEINTERVAL | VARIABLE FREQUENCY NUMBERINTERVAL OP TIMEMARKS TIMEPOINTS FILTER NAME SENSOR
            """);

    private static final Set<String> OUTPUT = words("""
            PREPRINT PRINT MONITOR NODEFILE ELFILE ELPRINT ELEMENTOUTPUT CONTACTFILE CONTACTPRINT CONTACTOUTPUT
            ENERGYOUTPUT ENERGYPRINT ENERGYFILE INCREMENTATIONOUTPUT INTEGRATEDOUTPUT INTEGRATEDOUTPUTSECTION SECTIONPRINT
            SECTIONFILE FACEPRINT FILEOUTPUT FILEFORMAT TIMEPOINTS FILTER DIAGNOSTICS EXTREMEVALUE EXTREMENODEVALUE
            EXTREMEELEMENTVALUE
            """);

    private static final Set<String> CONTROLS =
            words("CONTROLS SOLVERCONTROLS SOLUTIONTECHNIQUE CONSTRAINTCONTROLS HOURGLASSSTIFFNESS SURFACESMOOTHING");

    private static final Set<String> OTHER_ANALYSES = words("""
            FREQUENCY BUCKLE MODALDYNAMIC STEADYSTATEDYNAMICS COMPLEXFREQUENCY HEATTRANSFER VISCO GEOSTATIC SOILS
            COUPLEDTEMPERATURE-DISPLACEMENT UNCOUPLEDTEMPERATURE-DISPLACEMENT DYNAMICTEMPERATURE-DISPLACEMENT NOANALYSIS
            """);

    /** Those of a material that no section uses do no harm, so some are listed that cannot be run. */
    private static final Set<String> MATERIAL_OPTIONS = words("""
            DENSITY ELASTIC PLASTIC RATEDEPENDENT HYPERELASTIC CRUSHABLEFOAM CRUSHABLEFOAMHARDENING DAMAGEINITIATION
            DAMAGEEVOLUTION SHEARFAILURE SPECIFICHEAT INELASTICHEATFRACTION CONDUCTIVITY EXPANSION DAMPING CREEP
            VISCOELASTIC HYPERFOAM USERMATERIAL DEPVAR CYCLICHARDENING DEFORMATIONPLASTICITY POTENTIAL DRUCKERPRAGER
            DRUCKERPRAGERHARDENING EOS UNIAXIALTESTDATA BIAXIALTESTDATA PLANARTESTDATA VOLUMETRICTESTDATA
            """);

    private Keywords() {}

    static @Nullable Rule rule(Card card) {
        return RULES.get(card.keyword());
    }

    /** Why a card cannot change the physics, or null if it can. */
    static @Nullable String whyIdle(Card card) {
        String keyword = card.keyword();
        if (OUTPUT.contains(keyword) || (keyword.equals("RESTART") && !card.has("READ"))) {
            return "It asks only for output.";
        }
        if (CONTROLS.contains(keyword) || (keyword.equals("CONTACTCONTROLS") && !card.has("STABILIZE"))) {
            return "It steers only the other solver's numerics.";
        }
        return switch (keyword) {
            case "ORIENTATION" -> "Every material is isotropic.";
            case "PHYSICALCONSTANTS" -> "Nothing that is solved uses them.";
            default -> null;
        };
    }

    static String remedy(Card card) {
        return OTHER_ANALYSES.contains(card.keyword())
                ? "Only *STATIC and *DYNAMIC steps can be run. Remove this step."
                : "Check its spelling, or remove it if the model can do without it. docs/abaqus-decks.md lists the keywords.";
    }

    /** The keyword that a card is an option of, or nothing. */
    static String parent(Card card) {
        return switch (card.keyword()) {
            case "FRICTION", "SURFACEBEHAVIOR" -> "SURFACEINTERACTION";
            case "KINEMATIC", "DISTRIBUTING" -> "COUPLING";
            default -> MATERIAL_OPTIONS.contains(card.keyword()) ? "MATERIAL" : "";
        };
    }

    private static Set<String> words(String text) {
        return Arrays.stream(text.split("\\s+"))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
    }

    private static Map<String, Rule> rules(String table) {
        Map<String, Rule> rules = new HashMap<>();
        table.lines().forEach(line -> {
            String[] named = (line + " |").split(" ", 2);
            String[] halves = named[1].split("\\|", -1);
            rules.put(named[0], new Rule(words(halves[0]), words(halves[1])));
        });
        return Map.copyOf(rules);
    }
}
