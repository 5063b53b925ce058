package org.glazegl.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL20.*;

import org.jspecify.annotations.Nullable;

/** Builds GLSL programs, and fails with the info log when they do not build. */
public final class Programs {
  private Programs() {}

  /** Links and uses a program. A null source leaves that stage to fixed function. */
  public static int useProgram(@Nullable String vertex, @Nullable String fragment) {
    int program = glCreateProgram();
    if (vertex != null) {
      glAttachShader(program, compile(GL_VERTEX_SHADER, vertex));
    }
    if (fragment != null) {
      glAttachShader(program, compile(GL_FRAGMENT_SHADER, fragment));
    }
    link(program);
    glUseProgram(program);
    return program;
  }

  /** Links a new program from compiled shaders. */
  public static int program(int... shaders) {
    int program = glCreateProgram();
    for (int shader : shaders) {
      glAttachShader(program, shader);
    }
    link(program);
    return program;
  }

  public static int compile(int type, String source) {
    int shader = glCreateShader(type);
    glShaderSource(shader, source);
    glCompileShader(shader);
    assertEquals(
        GL_TRUE, glGetShaderi(shader, GL_COMPILE_STATUS), () -> glGetShaderInfoLog(shader));
    return shader;
  }

  public static void link(int program) {
    glLinkProgram(program);
    assertEquals(
        GL_TRUE, glGetProgrami(program, GL_LINK_STATUS), () -> glGetProgramInfoLog(program));
  }
}
