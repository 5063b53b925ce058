package org.glazegl.samples.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lwjgl.opengl.GL43.*;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;

/** Builds programs from the GLSL files that lie beside a class. */
public final class Shaders {
  private static final Map<String, Integer> STAGE_BY_SUFFIX =
      Map.of(
          "vert", GL_VERTEX_SHADER,
          "tesc", GL_TESS_CONTROL_SHADER,
          "tese", GL_TESS_EVALUATION_SHADER,
          "frag", GL_FRAGMENT_SHADER,
          "comp", GL_COMPUTE_SHADER);

  private Shaders() {}

  /** Links the files, whose suffixes name their stages. */
  public static int program(Class<?> owner, String... files) {
    return variant(owner, "", files);
  }

  /** Links the files with some lines put after each one's {@code #version}. */
  public static int variant(Class<?> owner, String defines, String... files) {
    int program = glCreateProgram();
    for (String file : files) {
      String suffix = file.substring(file.lastIndexOf('.') + 1);
      int shader = glCreateShader(Objects.requireNonNull(STAGE_BY_SUFFIX.get(suffix), file));
      String source = read(owner, file);
      int body = source.indexOf('\n') + 1;
      glShaderSource(shader, source.substring(0, body), defines, source.substring(body));
      glCompileShader(shader);
      if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
        throw new IllegalStateException(file + ": " + glGetShaderInfoLog(shader));
      }
      glAttachShader(program, shader);
      glDeleteShader(shader);
    }
    glLinkProgram(program);
    if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
      throw new IllegalStateException(files[0] + ": " + glGetProgramInfoLog(program));
    }
    return program;
  }

  private static String read(Class<?> owner, String file) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
