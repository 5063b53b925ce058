#version 330
layout(location = 0) in vec2 position;
layout(location = 1) in vec3 tint;
uniform vec2 viewport;
out vec2 uv;
out vec4 colour;

void main() {
  uv = position / viewport;
  colour = vec4(tint, 1.0);
  gl_Position = vec4(2.0 * uv - 1.0, 0.0, 1.0);
}
