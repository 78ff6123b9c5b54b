#version 330 core

layout(location = 0) in vec3 point;
layout(location = 1) in vec3 normal;
layout(location = 2) in float value;
layout(location = 3) in float exposure;

uniform vec3 target;
// The camera's right, up and away, each over the half of the world that the picture takes in.
uniform vec3 axes[3];

out vec3 outwards;
out float field;
out float open;

void main() {
    vec3 offset = point - target;
    gl_Position = vec4(dot(offset, axes[0]), dot(offset, axes[1]), dot(offset, axes[2]), 1.0);
    outwards = normal;
    field = value;
    open = exposure;
}
