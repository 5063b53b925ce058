#version 330
layout(location = 0) in vec2 corner;
uniform mat4 transform;
uniform vec4 tint;
out vec2 uv;
out vec4 colour;

void main() {
  uv = corner * 0.5 + 0.5;
  colour = tint;
  gl_Position = transform * vec4(corner, 0.0, 1.0);
}
