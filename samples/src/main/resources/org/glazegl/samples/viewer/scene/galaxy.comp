#version 430
layout(local_size_x = 64) in;

struct Star {
  vec4 position;
  vec4 colour;
};

layout(std430, binding = 0) writeonly buffer Stars {
  Star stars[];
};

uniform float seconds;
uniform float brightness;

float random(inout uint state) {
  state = state * 1664525u + 1013904223u;
  uint bits = (state ^ (state >> 15)) * 2654435769u;
  return (float((bits ^ (bits >> 13)) & 0xFFFFFFu) + 0.5) / 16777216.0;
}

// Each star keeps to an ellipse. The ellipses turn with their size, and crowd together into arms.
void main() {
  uint state = gl_GlobalInvocationID.x * 2246822519u;
  state ^= state >> 16;
  float radius = 4.8 * pow(random(state), 1.1) * sqrt(random(state));
  float phase = 6.2831853 * random(state) + 0.5 * seconds / (0.4 + radius);
  float twist = 1.7 * radius + 0.25 * random(state);
  vec2 onEllipse = radius * vec2(cos(phase), 0.72 * sin(phase));
  vec2 inDisc = mat2(cos(twist), sin(twist), -sin(twist), cos(twist)) * onEllipse;
  float height = (random(state) - random(state)) * (0.06 + 0.4 * exp(-2.0 * radius * radius));

  vec3 colour = mix(vec3(1.0, 0.7, 0.38), vec3(0.35, 0.55, 1.0), smoothstep(0.3, 2.0, radius));
  if (random(state) < 0.04) {
    colour = vec3(1.0, 0.35, 0.6);
  }
  float luminosity = 0.1 + 0.8 * pow(random(state), 30.0);
  stars[gl_GlobalInvocationID.x] =
      Star(vec4(inDisc.x, height, inDisc.y, 1.0), vec4(brightness * luminosity * colour, 1.0));
}
