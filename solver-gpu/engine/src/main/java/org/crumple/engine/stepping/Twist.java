package org.crumple.engine.stepping;

import org.crumple.core.math.Vec3;

/** A small rigid move or a velocity, at a rigid body's centre; or a force and its moment about that centre. */
record Twist(Vec3 linear, Vec3 angular) {
    static final Twist ZERO = new Twist(Vec3.ZERO, Vec3.ZERO);

    static Twist ofForce(Vec3 force, Vec3 arm) {
        return new Twist(force, arm.cross(force));
    }

    Vec3 at(Vec3 arm) {
        return linear.plus(angular.cross(arm));
    }

    Twist plus(double factor, Twist other) {
        return new Twist(linear.plus(other.linear.times(factor)), angular.plus(other.angular.times(factor)));
    }

    double dot(Twist other) {
        return linear.dot(other.linear) + angular.dot(other.angular);
    }
}
