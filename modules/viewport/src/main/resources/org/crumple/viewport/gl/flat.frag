#version 330 core

uniform vec3 colour;
uniform float opacity;

out vec4 pixel;

void main() {
    pixel = vec4(colour, opacity);
}
