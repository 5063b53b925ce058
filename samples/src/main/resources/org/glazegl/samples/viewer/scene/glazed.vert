#version 120
varying vec3 eyePosition;
varying vec3 eyeNormal;
varying vec3 clay;

void main() {
  eyePosition = vec3(gl_ModelViewMatrix * gl_Vertex);
  eyeNormal = gl_NormalMatrix * gl_Normal;
  clay = gl_Vertex.xyz;
  gl_Position = ftransform();
}
