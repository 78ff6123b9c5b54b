package org.crumple.core.parameters;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Quantities;

/** The kinds made of numbers. They are read into SI. */
public sealed interface Numeric<T> extends Kind<T> {
    /** One number, with its unit unless it has no dimension. */
    record Quantity(Dimension dimension, Range range) implements Numeric<Double> {
        @Override
        public Double read(Cursor cursor) {
            String text = switch (cursor.node()) {
                case Node.Text(String value) -> value;
                case Node.Numeral(double value) -> Double.toString(value).replaceFirst("\\.0$", "");
                default ->
                    throw cursor.mismatch(
                            dimension == Dimension.NONE ? "a number" : "a number and its unit, in quotes");
            };
            try {
                return checked(cursor, Quantities.parse(text, dimension));
            } catch (InputException refusal) {
                throw refusal.at(cursor.place());
            }
        }

        @Override
        public String describe() {
            String limits = range.describe(dimension);
            return dimension.noun() + (limits.isEmpty() ? "" : ", " + limits);
        }

        private double checked(Cursor cursor, double value) {
            if (!range.contains(value)) {
                throw cursor.refuse(
                        Display.format(value, dimension) + " is out of range.",
                        "It must be " + range.describe(dimension) + ".");
            }
            return value;
        }
    }

    /** A whole number. */
    record Count(int least, int most) implements Numeric<Integer> {
        @Override
        public Integer read(Cursor cursor) {
            double value = new Quantity(Dimension.NONE, Range.closed(least, most)).read(cursor);
            if (value != Math.rint(value)) {
                throw cursor.refuse(value + " is not a whole number.", "Round it.");
            }
            return (int) value;
        }

        @Override
        public String describe() {
            return "whole number, " + least + " to " + most;
        }
    }

    /** One or more numbers: {@code "1 2 3 mm"}, {@code ["1 mm", "2 in"]} or, without a dimension, {@code [1, 2]}. */
    record Series(Quantity each) implements Numeric<double[]> {
        @Override
        public double[] read(Cursor cursor) {
            if (cursor.node() instanceof Node.Text(String text)) {
                try {
                    return Arrays.stream(Quantities.parseList(text, each.dimension()))
                            .map(value -> each.checked(cursor, value))
                            .toArray();
                } catch (InputException refusal) {
                    throw refusal.at(cursor.place());
                }
            }
            if (each.dimension() != Dimension.NONE
                    && cursor.node() instanceof Node.Items(List<Node> items)
                    && items.stream().anyMatch(item -> item instanceof Node.Numeral)) {
                throw cursor.refuse(
                        "These numbers have no unit.",
                        "Write them in quotes with their unit, as in \"1 2 3 "
                                + each.dimension().usualUnits().getFirst() + "\".");
            }
            return new ListOf<>(each)
                    .read(cursor).stream().mapToDouble(Double::doubleValue).toArray();
        }

        @Override
        public String describe() {
            return "list, each a " + each.describe();
        }
    }

    /** Three numbers, for x, y and z. */
    record Vector(Quantity each) implements Numeric<Vec3> {
        @Override
        public Vec3 read(Cursor cursor) {
            double[] values = new Series(each).read(cursor);
            if (values.length != 3) {
                throw cursor.refuse(
                        "This needs three numbers, for x, y and z, but has " + values.length + ".",
                        "Separate them with spaces.");
            }
            return Vec3.at(values, 0);
        }

        @Override
        public String describe() {
            return "x y z " + each.describe();
        }
    }

    /** An axis such as {@code "-z"}, or three numbers. It is read as a unit vector. */
    record Direction() implements Numeric<Vec3> {
        private static final Map<String, Vec3> AXES = Map.of("x", Vec3.X, "y", Vec3.Y, "z", Vec3.Z);

        @Override
        public Vec3 read(Cursor cursor) {
            if (cursor.node() instanceof Node.Text(String text) && text.chars().noneMatch(Character::isDigit)) {
                Vec3 axis = AXES.get(text.replaceFirst("^[+-]", ""));
                if (axis == null) {
                    throw cursor.mismatch("x, y, z, -x, -y, -z or three numbers");
                }
                return text.startsWith("-") ? Vec3.ZERO.minus(axis) : axis;
            }
            Vec3 vector = new Vector(new Quantity(Dimension.NONE, Range.ANY)).read(cursor);
            if (!(vector.length() > 0 && Double.isFinite(vector.length()))) {
                throw cursor.refuse("These numbers give no direction.", "Use numbers near 1, as in [1, 0, 1].");
            }
            return vector.unit();
        }

        @Override
        public String describe() {
            return "direction";
        }
    }

    static Quantity any(Dimension dimension) {
        return new Quantity(dimension, Range.ANY);
    }

    static Quantity positive(Dimension dimension) {
        return new Quantity(dimension, Range.POSITIVE);
    }

    static Quantity notNegative(Dimension dimension) {
        return new Quantity(dimension, Range.NOT_NEGATIVE);
    }

    static Vector vector(Dimension dimension) {
        return new Vector(any(dimension));
    }
}
