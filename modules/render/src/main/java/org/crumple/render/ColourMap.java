package org.crumple.render;

import java.util.List;

/** Colours along a scale, as 0xRRGGBB, interpolated between evenly spaced stops. */
public record ColourMap(List<Integer> stops) {
    /** From bare metal through amber and red to violet. It darkens all the way, so it reads without colour vision. */
    public static final ColourMap HEAT =
            new ColourMap(List.of(0xDCE5EE, 0xFAD57C, 0xF8A13F, 0xE8603A, 0xBA2A58, 0x64197A));

    /** The colour at a fraction of the scale, which is clamped to 0 and 1. */
    public int at(double fraction) {
        double position = Math.clamp(fraction, 0, 1) * (stops.size() - 1);
        int below = Math.min((int) position, stops.size() - 2);
        return mix(stops.get(below), stops.get(below + 1), position - below);
    }

    static int mix(int from, int to, double fraction) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = (from >> shift) & 0xFF;
            mixed |= (int) (start + fraction * (((to >> shift) & 0xFF) - start) + 0.5) << shift;
        }
        return mixed;
    }
}
