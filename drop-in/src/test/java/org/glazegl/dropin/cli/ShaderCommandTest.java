package org.glazegl.dropin.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ShaderCommandTest {
  private static final int SPIRV_MAGIC = 0x07230203;
  private static final String VERTEX =
      "attribute vec3 place; void main() { gl_Position = gl_ProjectionMatrix * vec4(place, 1.0); }";
  private static final String FRAGMENT =
      "uniform sampler2D maps[2]; uniform vec4 tint;\nvoid main() { gl_FragColor = tint * texture2D(maps[1], vec2(0.5)); }";

  @TempDir Path folder;

  private final StringWriter printed = new StringWriter();

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private void assertRun(int status, String expected, String... arguments) {
    printed.getBuffer().setLength(0);
    PrintWriter out = new PrintWriter(printed);
    assertEquals(
        status,
        new CommandLine(new ShaderCommand()).setOut(out).setErr(out).execute(arguments),
        printed.toString());
    assertTrue(printed.toString().contains(expected), printed.toString());
  }

  @Test
  void writesSpirvAndALayoutUnderTheUsersNames() throws IOException {
    Path out = folder.resolve("new folder");
    assertRun(0, "Wrote", file("a.vert", VERTEX), file("A.FSH", FRAGMENT), "-o", out.toString());
    String layout = Files.readString(out.resolve("layout.txt"));
    for (String line :
        List.of(
            "input location 0: place, 3 x float",
            "mat4 gl_ProjectionMatrix",
            "offset 0: vec4 tint",
            "combined image sampler sampler2D maps[1]")) {
      assertTrue(layout.contains(line), layout);
    }
    byte[] spirv = Files.readAllBytes(out.resolve("vulkan.frag.spv"));
    assertEquals(SPIRV_MAGIC, ByteBuffer.wrap(spirv).order(ByteOrder.LITTLE_ENDIAN).getInt());
    assertTrue(Files.readString(out.resolve("vulkan.vert")).startsWith("#version 450"));
  }

  @Test
  void assemblyPairsWithGlsl() throws IOException {
    String program = file("p.txt", "!!ARBfp1.0 MOV result.color, program.env[3]; END");
    assertRun(0, "vec4 gl_GlazeFragmentEnv[3]", file("a.vert", VERTEX), program);
  }

  @Test
  void anErrorNamesTheFileAndLineAndNothingIsWritten() throws IOException {
    String bad = file("bad.frag", "\nfloat x = 1;");
    Path out = folder.resolve("out");
    assertRun(1, bad + ":2(7): error: implicit conversion", "--strict", bad, "-o", out.toString());
    assertFalse(Files.exists(out));
  }

  @Test
  void textIsReadInAnyCommonEncoding() throws IOException {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16)) {
      String mark = charset.equals(UTF_16) ? "" : "\ufeff";
      Path path = Files.writeString(folder.resolve("a.frag.glsl"), mark + FRAGMENT, charset);
      assertRun(0, "vec4 tint", "--strict", path.toString());
    }
  }

  @Test
  void fileProblemsAreNamedAndLoseNothing() throws IOException {
    assertRun(2, "no such file", folder.resolve("missing.vert").toString());
    assertRun(2, "does not tell the stage", file("a.glsl", VERTEX));
    String input = file("vulkan.vert", VERTEX);
    assertRun(2, "would replace", input, "-o", folder.toString());
    assertEquals(VERTEX, Files.readString(Path.of(input)));
  }
}
