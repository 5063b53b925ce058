#version 120
varying vec3 eyePosition;
varying vec3 eyeNormal;
varying vec3 tint;
varying vec2 uv;

void main() {
  eyePosition = vec3(gl_ModelViewMatrix * gl_Vertex);
  eyeNormal = normalize(gl_NormalMatrix * gl_Normal);
  tint = gl_Color.rgb;
  uv = gl_MultiTexCoord0.st;
  gl_Position = ftransform();
}
