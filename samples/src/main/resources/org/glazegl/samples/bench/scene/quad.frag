#version 330
in vec2 uv;
in vec4 colour;
uniform sampler2D image;
out vec4 result;

void main() {
  result = colour;
#ifdef TEXTURED
  result *= texture(image, uv);
#endif
#ifdef SHADED
  result.rgb *= 0.4 + 0.6 * uv.y;
#endif
#ifdef RINGS
  result.rgb *= 0.7 + 0.3 * cos(4.0 * RINGS * distance(uv, vec2(0.5)));
#endif
}
