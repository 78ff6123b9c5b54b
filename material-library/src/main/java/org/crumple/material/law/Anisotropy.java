package org.crumple.material.law;

import java.util.List;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Hill's 1948 yield function, F(σ₂ − σ₃)² + G(σ₃ − σ₁)² + H(σ₁ − σ₂)² + 2Nσ₁₂² + 3σ₂₃² + 3σ₁₃² = σ², with axis 1 along
 * the rolling direction and 3 through the sheet. It is held as five orthonormal deviatoric tensors in which it is
 * diagonal.
 *
 * @param modes nine numbers each, by rows
 * @param normal stands for the normal of the sheet in a part that has no wall
 */
public record Anisotropy(double[] modes, double[] weights, Vec3 rolling, Vec3 normal) {
    public static final Anisotropy NONE = of(1, 1, 1, Vec3.X, Vec3.Z);

    /** From Lankford's ratios of width strain to thickness strain, at 0°, 45° and 90° to the rolling direction. */
    public static Anisotropy of(double r0, double r45, double r90, Vec3 rolling, Vec3 normal) {
        double g = 1 / (1 + r0);
        double h = r0 * g;
        double f = h / r90;
        double first = 2 * h + (f + g) / 2;
        double second = 1.5 * (f + g);
        double mixed = Math.sqrt(3) / 2 * (g - f);
        double angle = Math.atan2(2 * mixed, first - second) / 2;
        double split = Math.hypot((first - second) / 2, mixed);
        double[] modes = new double[45];
        for (int i = 0; i < 3; i++) {
            int next = (i + 1) % 3;
            modes[4 * i] = ModalLaw.mode(0, i, Math.cos(angle), Math.sin(angle));
            modes[9 + 4 * i] = ModalLaw.mode(1, i, Math.cos(angle), Math.sin(angle));
            modes[9 * (2 + i) + 3 * i + next] = Math.sqrt(0.5);
            modes[9 * (2 + i) + 3 * next + i] = Math.sqrt(0.5);
        }
        double[] weights = {(first + second) / 2 + split, (first + second) / 2 - split, (f + g) * (r45 + 0.5), 1.5, 1.5
        };
        return new Anisotropy(modes, weights, rolling, normal);
    }

    /** The material's three axes. The rolling direction is laid into the sheet, unless it runs across it. */
    List<Vec3> axes(@Nullable Vec3 wallNormal) {
        Vec3 third = wallNormal == null ? normal : wallNormal;
        Vec3 first = Stream.of(rolling, Vec3.X, Vec3.Y)
                .map(direction -> direction.minus(third.times(third.dot(direction))))
                .filter(inSheet -> inSheet.length() > 0.01)
                .findFirst()
                .orElseThrow()
                .unit();
        return List.of(first, third.cross(first), third);
    }
}
