package org.crumple.engine.explicit.contact;

/** A vector that is changed in place, so that the loops of contact allocate nothing. */
final class Vector3 {
    double x;
    double y;
    double z;

    Vector3 set(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }

    Vector3 clear() {
        return set(0, 0, 0);
    }

    Vector3 set(Vector3 other, double factor) {
        return set(factor * other.x, factor * other.y, factor * other.z);
    }

    /** Reads one of the vectors that an array holds in turn. */
    Vector3 load(double[] field, int index) {
        return set(field[3 * index], field[3 * index + 1], field[3 * index + 2]);
    }

    Vector3 between(double[] field, int from, int to) {
        return load(field, to).add(field, from, -1);
    }

    Vector3 add(Vector3 other, double factor) {
        return set(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    Vector3 add(double[] field, int index, double factor) {
        return set(x + factor * field[3 * index], y + factor * field[3 * index + 1], z + factor * field[3 * index + 2]);
    }

    Vector3 scale(double factor) {
        return set(this, factor);
    }

    /** Becomes a × b; either may be this vector. */
    Vector3 cross(Vector3 a, Vector3 b) {
        return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    }

    /** Becomes (b − a) × (c − a). */
    Vector3 across(double[] positions, int a, int b, int c) {
        between(positions, a, b);
        double toX = positions[3 * c] - positions[3 * a];
        double toY = positions[3 * c + 1] - positions[3 * a + 1];
        double toZ = positions[3 * c + 2] - positions[3 * a + 2];
        return set(y * toZ - z * toY, z * toX - x * toZ, x * toY - y * toX);
    }

    /** Multiplies it by a matrix given by rows. */
    Vector3 transform(double[] matrix) {
        return set(dot(matrix, 0), dot(matrix, 1), dot(matrix, 2));
    }

    /** Removes the part along a unit vector. */
    Vector3 flatten(Vector3 normal) {
        return add(normal, -dot(normal));
    }

    /** Scales it to unit length, unless it is zero. */
    Vector3 normalise() {
        double length = length();
        return length > 0 ? scale(1 / length) : this;
    }

    double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    double dot(double[] field, int index) {
        return x * field[3 * index] + y * field[3 * index + 1] + z * field[3 * index + 2];
    }

    /** Its product with the vector from one point to another. */
    double rise(double[] positions, int from, int to) {
        return x * (positions[3 * to] - positions[3 * from])
                + y * (positions[3 * to + 1] - positions[3 * from + 1])
                + z * (positions[3 * to + 2] - positions[3 * from + 2]);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    void store(double[] field, int index) {
        field[3 * index] = x;
        field[3 * index + 1] = y;
        field[3 * index + 2] = z;
    }

    void addTo(double[] field, int index) {
        field[3 * index] += x;
        field[3 * index + 1] += y;
        field[3 * index + 2] += z;
    }
}
