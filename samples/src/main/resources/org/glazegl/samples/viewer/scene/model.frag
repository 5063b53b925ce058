#version 120
varying vec3 eyePosition;
varying vec3 eyeNormal;
varying vec3 tint;
varying vec2 uv;
uniform sampler2D image;

void main() {
  vec4 texel = texture2D(image, uv);
  vec3 albedo = pow(tint * texel.rgb, vec3(2.2));
  vec3 toEye = normalize(-eyePosition);
  vec3 normal = normalize(gl_FrontFacing ? eyeNormal : -eyeNormal);
  vec3 light = albedo * (0.06 + 0.14 * abs(dot(normal, toEye)));
  for (int i = 0; i < 2; i++) {
    vec3 toLight = normalize(gl_LightSource[i].position.xyz - eyePosition);
    float gloss = 0.2 * pow(max(dot(normal, normalize(toLight + toEye)), 0.0), 60.0);
    light += gl_LightSource[i].diffuse.rgb * max(dot(normal, toLight), 0.0) * (0.85 * albedo + gloss);
  }
  gl_FragColor = vec4(pow(light, vec3(1.0 / 2.2)), texel.a);
}
