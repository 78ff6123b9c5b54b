#version 330 core

in vec3 outwards;

uniform vec3 viewer;
uniform vec3 colour;
uniform float opacity;
// How much thicker glass looks where it turns away from the viewer; 0 for lines.
uniform float thickening;

out vec4 pixel;

void main() {
    float away = 1.0 - clamp(dot(outwards, viewer), 0.0, 1.0);
    pixel = vec4(colour, opacity * (1.0 + thickening * away * away * away));
}
