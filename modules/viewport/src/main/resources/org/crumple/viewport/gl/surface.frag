#version 330 core

// The lighting is that of org.crumple.render.Shader.

in vec3 outwards;
in float field;
in float open;

uniform vec3 key;
uniform vec3 fill;
uniform vec3 glint;
uniform vec3 ink;
uniform vec3 colour;
uniform float matt;
uniform float bottom;
// One over the span of the legend; 0 for a body that no field colours.
uniform float scale;
uniform sampler2D colourMap;

out vec4 pixel;

void main() {
    vec3 unit = normalize(outwards);
    vec3 base = scale > 0.0 ? textureLod(colourMap, vec2((field - bottom) * scale, 0.5), 0.0).rgb : colour;
    float root = sqrt(max(open, 0.0));
    float light = (0.55 + 0.52 * max(dot(unit, key), 0.0) + 0.2 * max(dot(unit, fill), 0.0))
        * mix(0.55 + 0.45 * root, 0.35 + 0.7 * open, matt);
    float shine = (1.0 - matt) * 0.4 * root * pow(max(dot(unit, glint), 1e-3), 36.0);
    pixel = vec4(mix(mix(ink, base, min(1.0, light)), vec3(1.0), shine), 1.0);
}
