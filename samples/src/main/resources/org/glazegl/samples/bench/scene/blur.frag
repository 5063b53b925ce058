#version 330
in vec2 uv;
uniform sampler2D image;
uniform vec2 texelStep;
out vec4 result;

void main() {
  result = 0.4 * texture(image, uv)
      + 0.3 * (texture(image, uv + 1.3 * texelStep) + texture(image, uv - 1.3 * texelStep));
}
