#version 400 compatibility
in vec3 eyePosition;
in float altitude;
out vec4 result;

void main() {
  vec3 ground = mix(vec3(0.05, 0.2, 0.5), vec3(0.15, 0.62, 0.72), smoothstep(-0.5, 0.0, altitude));
  ground = mix(ground, vec3(0.9, 0.82, 0.58), smoothstep(0.0, 0.01, altitude));
  ground = mix(ground, vec3(0.3, 0.58, 0.22), smoothstep(0.07, 0.14, altitude));
  ground = mix(ground, vec3(0.5, 0.43, 0.37), smoothstep(0.4, 0.55, altitude));
  ground = mix(ground, vec3(1.0), smoothstep(0.72, 0.8, altitude));

  vec3 facet = normalize(cross(dFdx(eyePosition), dFdy(eyePosition)));
  vec3 light = vec3(0.16, 0.18, 0.26);
  for (int i = 0; i < 2; i++) {
    vec3 toLight = normalize(gl_LightSource[i].position.xyz - eyePosition);
    light += gl_LightSource[i].diffuse.rgb * max(dot(facet, toLight), 0.0);
  }
  result = vec4(ground * light, 1.0);
}
