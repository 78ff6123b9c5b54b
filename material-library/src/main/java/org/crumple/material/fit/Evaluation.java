package org.crumple.material.fit;

import java.util.OptionalDouble;

/**
 * The curves and figures of one test, in SI. Strains and stresses are engineering ones, but for {@code flow}, and are
 * positive in compression too.
 *
 * @param name the file's name, without its folder
 * @param measured the rows as they were read
 * @param corrected from the origin to the break, without toe or unloading, and continued from the crosshead if need be
 * @param flow true stress against plastic strain up to necking, never falling; empty if the specimen did not yield. For
 *     a foam it is the engineering curve from first collapse.
 * @param modulusTrusted false if the modulus is the slope of a strain that came from the crosshead
 * @param proofStress Rp0.2; empty if the specimen did not yield
 * @param upperYield ReH; empty if the stress does not drop at yield
 * @param plateauEnd the strain at which a yield plateau ends
 * @param strength the highest stress, Rm
 * @param uniformElongation the strain at which necking starts, Agt; the last strain if it does not
 * @param totalElongation the strain at the break, At; the last strain if there is no break
 * @param necked whether the force passed a maximum
 * @param broke whether the record shows a break
 * @param extensometerEnd the strain past which {@code corrected} comes from the crosshead
 * @param rate the true plastic strain rate, if it was given or there is a time column
 */
public record Evaluation(
        String name,
        StressStrain measured,
        StressStrain corrected,
        StressStrain flow,
        double youngsModulus,
        boolean modulusTrusted,
        OptionalDouble proofStress,
        OptionalDouble upperYield,
        OptionalDouble plateauEnd,
        double strength,
        double uniformElongation,
        double totalElongation,
        boolean necked,
        boolean broke,
        OptionalDouble extensometerEnd,
        OptionalDouble rate) {}
