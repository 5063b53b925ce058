#version 400 compatibility
layout(triangles, fractional_odd_spacing) in;
out vec3 eyePosition;
out float altitude;

float terrain(vec3 p) {
  float sum = 0.0;
  float weight = 0.5;
  for (int octave = 0; octave < 5; octave++) {
    p = mat3(0.0, 1.6, 1.2, -1.6, 0.72, -0.96, -1.2, -0.96, 1.28) * p + 0.7;
    sum += weight * dot(sin(p), cos(p.yzx));
    weight *= 0.55;
  }
  return sum;
}

void main() {
  vec3 up = normalize(gl_TessCoord.x * gl_in[0].gl_Position.xyz
      + gl_TessCoord.y * gl_in[1].gl_Position.xyz
      + gl_TessCoord.z * gl_in[2].gl_Position.xyz);
  altitude = terrain(1.2 * up);
  vec4 position = vec4(up * (2.4 + 0.36 * max(altitude, 0.0)), 1.0);
  eyePosition = vec3(gl_ModelViewMatrix * position);
  gl_Position = gl_ModelViewProjectionMatrix * position;
}
