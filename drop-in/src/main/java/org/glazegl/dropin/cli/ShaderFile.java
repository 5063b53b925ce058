package org.glazegl.dropin.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.SourceLimits;
import org.jspecify.annotations.Nullable;

/** A file of GLSL or ARB assembly, read as editors save it. */
record ShaderFile(Path path, Stage stage, String text) {
  private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";

  /** Enough that a file cut off here is still too long for the compiler, in any encoding. */
  private static final int MAX_BYTES = 4 * (SourceLimits.MAX_SOURCE_LENGTH + 2);

  /**
   * Reads a file.
   *
   * @param fallback the stage of a file whose name does not tell
   * @throws IOException with a message for the user
   */
  static ShaderFile read(Path path, @Nullable Stage fallback) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("this is a folder; name the shader files in it");
    } else if (!Files.isReadable(path)) {
      throw new IOException(Files.exists(path) ? "no permission to read it" : "no such file");
    }
    String text;
    try (InputStream in = Files.newInputStream(path)) {
      text = decode(in.readNBytes(MAX_BYTES));
    }
    if (text.isBlank()) {
      throw new IOException("the file is empty");
    }
    Stage stage =
        text.startsWith("!!ARBvp")
            ? Stage.VERTEX
            : text.startsWith("!!ARBfp") ? Stage.FRAGMENT : stageByName(path);
    stage = stage == null ? fallback : stage;
    if (stage == null) {
      throw new IOException(
          "the name does not tell the stage; end it in .vert, .tesc, .tese, .geom, .frag or .comp, or give --stage");
    }
    return new ShaderFile(path, stage, text);
  }

  /** Shaders are ASCII outside comments, so only the width and order of code units matter. */
  private static String decode(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    if (text.length() >= 4 && text.startsWith("\0\0")) {
      text = new String(bytes, Charset.forName("UTF-32BE"));
    } else if (text.startsWith("\0\0", 2)) {
      text = new String(bytes, Charset.forName("UTF-32LE"));
    } else if (text.startsWith("\u00fe\u00ff") || text.startsWith("\0")) {
      text = new String(bytes, StandardCharsets.UTF_16BE);
    } else if (text.startsWith("\u00ff\u00fe") || text.startsWith("\0", 1)) {
      text = new String(bytes, StandardCharsets.UTF_16LE);
    }
    return text.substring(
        text.startsWith(UTF_8_MARK) ? UTF_8_MARK.length() : text.startsWith("\ufeff") ? 1 : 0);
  }

  private static @Nullable Stage stageByName(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    name = name.endsWith(".glsl") ? name.substring(0, name.length() - ".glsl".length()) : name;
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "vert", "vs", "vsh", "vertex" -> Stage.VERTEX;
      case "tesc", "tcs" -> Stage.TESS_CONTROL;
      case "tese", "tes" -> Stage.TESS_EVALUATION;
      case "geom", "gs", "gsh", "geometry" -> Stage.GEOMETRY;
      case "frag", "fs", "fsh", "fragment" -> Stage.FRAGMENT;
      case "comp", "csh", "compute" -> Stage.COMPUTE;
      default -> null;
    };
  }

  /** The ending that Vulkan's tools expect of a stage's GLSL. */
  static String extension(Stage stage) {
    return switch (stage) {
      case VERTEX -> "vert";
      case TESS_CONTROL -> "tesc";
      case TESS_EVALUATION -> "tese";
      case GEOMETRY -> "geom";
      case FRAGMENT -> "frag";
      case COMPUTE -> "comp";
    };
  }

  boolean isAssembly() {
    return text.startsWith("!!ARB");
  }

  /** An info log with this file's name in place of the source string number. */
  String locate(String log) {
    StringBuilder located = new StringBuilder();
    log.lines()
        .forEach(
            line ->
                located
                    .append(path)
                    .append(line.startsWith("0:") ? line.substring(1) : ": " + line)
                    .append('\n'));
    return located.toString();
  }
}
