package org.crumple.cases.assembly;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import org.crumple.cases.model.Bench;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Geometry;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.SheetMetal;
import org.crumple.material.law.VonMises;
import org.crumple.material.spec.Material;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.material.tester.Measure;
import org.crumple.material.tester.Tester;
import org.crumple.meshing.Meshes;
import org.crumple.meshing.Shape;

/**
 * A rough picture of a drop or an impact: a mass that the specimen stops, as a spring with a limit to its force. It
 * errs on the side of a soft, weak specimen.
 *
 * @param mass that is stopped, in kg
 * @param height of the specimen along the axis
 * @param stiffness in N/m
 * @param crushForce in N; infinite for an elastic specimen
 * @param crushable the most energy that could be absorbed, in J: all the material, strained by 1 at its modulus or at
 *     three times its yield stress
 */
record Blow(double mass, double speed, double height, double stiffness, double crushForce, double crushable) {
    /** A specimen that fills more of its box than this is a block. */
    private static final double BLOCK = 0.7;

    /** A specimen is a column if, on average, its surface leans less than this sine from the axis. */
    private static final double COLUMN = 0.2;

    /** Leaves time to see the rebound. */
    private static final double MARGIN = 1.4;

    /** The most plastic strain that hardening is counted for. It is about the mean in the folds of a tube. */
    private static final double TYPICAL_STRAIN = 0.15;

    /** The hammer's mass is zero in an impact. */
    static Blow of(Case source, Bench bench, Map<String, Mesh> parts, Vec3 normal, double hammer, double speed) {
        Vec3 size = Rig.bounds(parts).size();
        double height = size.component(bench.axis());
        double volume = 0;
        double mass = hammer + bench.fittings().mass();
        double modulus = Double.POSITIVE_INFINITY;

        double crushable = 0;
        for (Map.Entry<String, Mesh> part : parts.entrySet()) {
            Material material = source.materialOf(part.getKey());
            double own = Meshes.volume(part.getValue());
            volume += own;
            mass += Masses.of(source, part.getKey(), part.getValue());
            modulus = Math.min(modulus, material.law().youngsModulus());

            crushable += own
                    * Math.min(
                            material.law().youngsModulus(), 3 * material.law().yieldStress());
        }
        double filled = volume / (size.x() * size.y() * size.z());
        double work = mass * speed * speed / 2 / volume;
        double strength = parts.keySet().stream()
                .mapToDouble(part -> flowStress(source.materialOf(part).law(), work, speed / height))
                .min()
                .orElseThrow();
        boolean square = normal.component(bench.axis()) == 1;
        boolean column = square && (filled > BLOCK || lean(parts, normal) < COLUMN);
        // A folding tube bears about 1.4 φ^0.8 of its squash load, or 2 φ^0.7 if it is round (Thornton). Anything else
        // is taken to bend like a ring between plates, which has 0.2 φ of that load and 0.145 φ² of the stiffness; φ is
        // the share filled.
        boolean round = source.parts().values().stream()
                .allMatch(part -> part.geometry().source() instanceof Geometry.Source.Drawn(Shape.RoundTube _));
        double folding = round ? 2 * Math.pow(filled, 0.7) : 1.4 * Math.pow(filled, 0.8);
        double area = volume / height;
        double force = strength * area * (column ? Math.min(1, folding) : 0.2 * filled);
        double stiffness = modulus * area / height * (column ? 1 : 0.145 * filled * filled);
        return new Blow(mass, speed, height, stiffness, force, crushable);
    }

    /**
     * The time for which the mass touches the spring, with a margin, but no longer than an even stop over
     * the whole height would take. Rounded up to two figures.
     */
    double duration() {
        double stop = MARGIN * contactTime();
        double seconds = Math.clamp(Math.min(stop, 2 * height / speed), Double.MIN_NORMAL, Double.MAX_VALUE);
        return new BigDecimal(seconds)
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
    }

    /** The spring loads up to the crush force, is crushed until the mass stops, and unloads in a quarter period. */
    private double contactTime() {
        double yielding = Math.min(1, crushForce / (speed * Math.sqrt(mass * stiffness)));
        double crushing = mass * speed * Math.sqrt(1 - yielding * yielding) / crushForce;
        return (StrictMath.asin(yielding) + Math.PI / 2) * Math.sqrt(mass / stiffness) + crushing;
    }

    /**
     * A metal's stress at half the strain that the blow gives it on average. The strain and its rate are higher wherever
     * it gathers, so this still errs low. Other materials are taken at first yield.
     *
     * @param work the blow's energy over the specimen's volume, in J/m³
     * @param rate of strain at first touch, in 1/s
     */
    private static double flowStress(MaterialLaw law, double work, double rate) {
        double strain = Math.min(work / law.yieldStress() / 2, TYPICAL_STRAIN);
        if (!(law instanceof VonMises || law instanceof SheetMetal) || !(strain > 0)) {
            return law.yieldStress();
        }
        double reach = Math.min(law.yieldStress() / law.youngsModulus() + strain, Loading.MOST_STRAIN);
        Loading blow = Loading.of(LoadPath.TENSION, reach).atRate(Math.min(rate / 2, Loading.MOST_RATE));
        return Math.max(law.yieldStress(), Tester.run(law, blow).last(Measure.TRUE_STRESS));
    }

    double energy() {
        return mass * speed * speed / 2;
    }

    private static double lean(Map<String, Mesh> parts, Vec3 axis) {
        double facing = 0;
        double all = 0;
        for (Mesh mesh : parts.values()) {
            int[] triangles = Boundary.of(mesh).triangles();
            for (int k = 0; k < triangles.length; k += 3) {
                Vec3 corner = mesh.node(triangles[k]);
                Vec3 area = mesh.node(triangles[k + 1])
                        .minus(corner)
                        .cross(mesh.node(triangles[k + 2]).minus(corner));
                facing += Math.abs(area.dot(axis));
                all += area.length();
            }
        }
        return facing / all;
    }
}
