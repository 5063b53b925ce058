#version 330
in vec2 uv;
in vec4 colour;
uniform sampler2D image;
uniform int pattern;
uniform int lightCount;
uniform int toneMap;
uniform bool textured;
uniform bool specular;
uniform vec3 lightDirections[4];
out vec4 result;

const float PI = 3.14159265;

float waves(vec2 p) {
  float sum = 0.0;
  float weight = 0.5;
  for (int octave = 0; octave < 4; octave++) {
    sum += weight * sin(p.x + 1.3 * sin(p.y));
    p = mat2(1.6, 1.2, -1.2, 1.6) * p;
    weight *= 0.5;
  }
  return sum;
}

float height(vec2 p) {
  if (pattern == 1) {
    return 0.2 * sin(14.0 * distance(p, vec2(0.5)));
  } else if (pattern == 2) {
    return 0.2 * sin(9.0 * p.x) * sin(9.0 * p.y);
  } else if (pattern == 3) {
    return 0.3 * waves(4.0 * p);
  } else if (pattern == 4) {
    return 0.2 * sin(6.0 * p.x + 3.0 * waves(3.0 * p));
  }
  return -dot(p - 0.5, p - 0.5) * 3.0;
}

vec3 highlight(vec3 normal, vec3 light, vec3 albedo) {
  const float roughness = 0.3;
  vec3 halfway = normalize(light + vec3(0.0, 0.0, 1.0));
  float facing = max(dot(normal, halfway), 0.0);
  float spread = facing * facing * (roughness * roughness - 1.0) + 1.0;
  float distribution = roughness * roughness / (PI * spread * spread);
  vec3 reflectance = mix(vec3(0.04), albedo, 0.3);
  return distribution * mix(reflectance, vec3(1.0), pow(1.0 - halfway.z, 5.0));
}

vec3 compress(vec3 light) {
  if (toneMap == 1) {
    return sqrt(light / (1.0 + light));
  } else if (toneMap == 2) {
    return light * (2.51 * light + 0.03) / (light * (2.43 * light + 0.59) + 0.14);
  }
  return light;
}

void main() {
  vec3 albedo = colour.rgb;
  if (textured) {
    albedo *= texture(image, uv).rgb;
  }
  const float offset = 0.02;
  float here = height(uv);
  vec2 slope = vec2(height(uv + vec2(offset, 0.0)), height(uv + vec2(0.0, offset))) - here;
  vec3 normal = normalize(vec3(-0.3 * slope / offset, 1.0));
  vec3 light = 0.1 * albedo;
  for (int i = 0; i < lightCount; i++) {
    vec3 reflected = 0.5 * albedo;
    if (specular) {
      reflected += highlight(normal, lightDirections[i], albedo);
    }
    light += reflected * max(dot(normal, lightDirections[i]), 0.0);
  }
  result = vec4(compress(light), 1.0);
}
