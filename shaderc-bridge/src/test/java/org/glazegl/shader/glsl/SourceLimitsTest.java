package org.glazegl.shader.glsl;

import static org.glazegl.shader.glsl.Shaders.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.SourceLimits;
import org.glazegl.shader.tree.CompiledShader;
import org.junit.jupiter.api.Test;

class SourceLimitsTest {
  private static final int GAME_THREAD_STACK = 1 << 20;
  private static final int HUGE = 100_000;
  private static final int DEEP = SourceLimits.MAX_NESTING - 5;
  private static final int LONG = SourceLimits.MAX_TREE_DEPTH - 5;

  private static String inMain(String statements) {
    return "#version 430\nuniform float u; out float x; void main() { " + statements + " }";
  }

  /** A shader of one size goes all the way on a game's thread, and a huge one meets a limit. */
  private static void assertBounded(int size, IntFunction<String> statements) throws Exception {
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              assertRefused(Stage.FRAGMENT, inMain(statements.apply(HUGE)), "exceeds the limit");
              CompiledShader shader =
                  GlslCompiler.compile(Stage.FRAGMENT, inMain(statements.apply(size)), STRICT);
              assertEquals("", shader.infoLog());
              return linkAndTranslate(shader);
            });
    new Thread(null, task, "game", GAME_THREAD_STACK).start();
    assertTrue(task.get());
  }

  @Test
  void nestingIsBounded() throws Exception {
    assertBounded(DEEP, n -> "x = " + "sin(".repeat(n) + "u" + ")".repeat(n) + ";");
    assertBounded(DEEP, n -> "x = " + "- ".repeat(n) + "u;");
    assertBounded(DEEP, n -> "if (u > 0) {".repeat(n) + "x = 1;" + "}".repeat(n));
    assertBounded(DEEP, n -> "x = " + "u > 0 ? u : ".repeat(n) + "u;");
    assertBounded(DEEP, n -> "\n#define F(a) a\nx = " + "F(".repeat(n) + "u" + ")".repeat(n) + ";");
    assertBounded(DEEP, n -> "\n#if " + "(".repeat(n) + "1" + ")".repeat(n) + "\n#endif\n");
  }

  @Test
  void chainsAreBounded() throws Exception {
    assertBounded(LONG, n -> "x = u" + " + u".repeat(n) + ";");
    assertBounded(LONG, n -> "x = u" + ".x".repeat(n) + ";");
    assertBounded(LONG, n -> "if (u > 0) x = 1; else ".repeat(n) + "x = 2;");
  }

  @Test
  void macrosThatDoubleAtEachStepMeetALimit() {
    StringBuilder source = new StringBuilder("#define M0\n");
    for (int i = 1; i <= 64; i++) {
      source.append("#define M%d M%d M%d\n".formatted(i, i - 1, i - 1));
    }
    assertRefused(Stage.VERTEX, source + "M64", "the number of tokens");
  }

  @Test
  void typesAndConstantsThatDoubleAtEachStepMeetALimit() {
    StringBuilder types = new StringBuilder("struct S0 { float a; };");
    StringBuilder constants = new StringBuilder("const S0 c0 = S0(1.0);");
    for (int i = 1; i <= 25; i++) {
      types.append("struct S%d { S%d a, b; };".formatted(i, i - 1));
      constants.append("const S%d c%d = S%d(c%d, c%d);".formatted(i, i, i, i - 1, i - 1));
    }
    assertRefused(Stage.VERTEX, types + "S25 many[1000];", "the number of scalars in a type");
    assertRefused(Stage.VERTEX, types.toString() + constants, "the size of all constants");
  }

  @Test
  void copiesOfAVeryLongTokenMeetALimit() {
    String macro = "#define N 0." + "1".repeat(30_000) + "\n";
    assertRefused(
        Stage.VERTEX, macro + "float x = N" + " + N".repeat(HUGE), "the number of tokens");
  }

  @Test
  void overlongTextMeetsALimit() {
    assertRefused(
        Stage.VERTEX, " ".repeat(SourceLimits.MAX_SOURCE_LENGTH + 1), "the number of characters");
  }
}
