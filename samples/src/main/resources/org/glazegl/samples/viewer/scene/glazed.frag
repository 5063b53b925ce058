#version 120
varying vec3 eyePosition;
varying vec3 eyeNormal;
varying vec3 clay;

// Folds space over itself a few times, as glazes do when they run together in the kiln.
float runs(vec3 p) {
  for (int i = 1; i <= 4; i++) {
    p += 0.55 / float(i) * sin(1.9 * float(i) * p.yzx + 1.0);
  }
  return 0.5 + 0.5 * sin(2.0 * (p.x + p.y + p.z));
}

vec3 surroundings(vec3 direction) {
  float softbox = smoothstep(0.72, 0.8, direction.y) * smoothstep(0.5, 0.4, abs(direction.x));
  return mix(vec3(0.03, 0.04, 0.07), vec3(0.5, 0.6, 0.8), 0.5 + 0.5 * direction.y) + 5.0 * softbox;
}

void main() {
  float depth = runs(1.3 * clay);
  vec3 albedo = mix(vec3(0.005, 0.03, 0.2), vec3(0.02, 0.42, 0.45), smoothstep(0.1, 0.7, depth));
  albedo = mix(albedo, vec3(0.85, 0.8, 0.62), smoothstep(0.8, 0.98, depth));
  albedo = mix(albedo, vec3(0.8, 0.42, 0.06), smoothstep(0.04, 0.0, abs(depth - 0.8)));

  vec3 normal = normalize(eyeNormal);
  vec3 toEye = normalize(-eyePosition);
  vec3 light = 0.08 * albedo;
  for (int i = 0; i < 2; i++) {
    vec3 toLight = normalize(gl_LightSource[i].position.xyz - eyePosition);
    float gloss = pow(max(dot(normal, normalize(toLight + toEye)), 0.0), 300.0);
    light += gl_LightSource[i].diffuse.rgb * (0.9 * albedo * max(dot(normal, toLight), 0.0) + gloss);
  }
  float fresnel = mix(0.05, 1.0, pow(1.0 - max(dot(normal, toEye), 0.0), 5.0));
  light = mix(light, surroundings(reflect(-toEye, normal)), fresnel);
  gl_FragColor = vec4(pow(light, vec3(1.0 / 2.2)), 1.0);
}
