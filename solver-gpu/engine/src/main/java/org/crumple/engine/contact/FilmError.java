package org.crumple.engine.contact;

/** How far the gaps that carry force are from their film's thickness, averaged by force. */
final class FilmError {
    private double weighted;
    private double totalForce;

    void add(double force, double gapError) {
        weighted += force * Math.abs(gapError);
        totalForce += force;
    }

    /** In metres. */
    double mean() {
        return totalForce > 0 ? weighted / totalForce : 0;
    }
}
