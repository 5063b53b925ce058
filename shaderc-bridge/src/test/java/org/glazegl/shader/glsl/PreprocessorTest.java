package org.glazegl.shader.glsl;

import static org.glazegl.shader.Stage.VERTEX;
import static org.glazegl.shader.glsl.Shaders.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.Set;
import org.glazegl.shader.language.CompileOptions;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.junit.jupiter.api.Test;

class PreprocessorTest {
  private static int valueOf(String directives, String expression) {
    return (int) valueIn(directives + "\nconst int value = " + expression + ";")[0];
  }

  @Test
  void argumentsAreExpandedBeforeTheyAreSubstituted() {
    assertEquals(12, valueOf("#define TWICE(x) (2 * (x))\n#define THREE 3", "TWICE(TWICE(THREE))"));
  }

  @Test
  void aMacroIsNotExpandedInsideItself() {
    assertEquals(
        12, valueOf("const int a = 1, b = 5;\n#define a (b + 1)\n#define b (a + 10)", "a"));
  }

  @Test
  void aFunctionLikeMacroWithoutArgumentsIsAName() {
    assertEquals(7, valueOf("const int f = 4;\n#define f(x) x", "f + f\n(3)"));
  }

  @Test
  void pastingJoinsUnexpandedArguments() {
    String macros =
        "#version 130\n#define A 1\n#define A2 9\n#define JOIN(a, b) a ## b\n#define INDIRECT(a, b) JOIN(a, b)";
    assertEquals(9, valueOf(macros, "JOIN(A, 2)"));
    assertEquals(12, valueOf(macros, "INDIRECT(A, 2)"));
    assertEquals(3, valueOf(macros, "JOIN(, 3)"));
  }

  @Test
  void onlyTheFirstTrueGroupIsTakenAndTheRestIsNotEvaluated() {
    String groups =
        "#if 0 && 1 / 0\n$ not GLSL\n#elif defined GL_ARB_gpu_shader5 && !UNKNOWN\n#define V 2\n#elif 1 / 0\n#else\n#error no\n#endif";
    assertEquals(2, valueOf(groups, "V"));
  }

  @Test
  void lineNumbersTheNextLineOnlySince330() {
    assertEquals(41, valueOf("#line 40", "__LINE__"));
    assertEquals(47, valueOf("#version 330\n#line 40 7", "__LINE__ + __FILE__"));
  }

  @Test
  void messagesCarryTheUsersLineAndColumn() {
    assertRefused(
        VERTEX,
        "#define BAD missing\r\n/* two\rlines */\nvoid main() {\n  BAD = 1;\n}",
        "0:5(3): error: `missing' is undeclared");
    assertRefused(VERTEX, "#error stop  here", "0:1(1): error: #error stop here");
  }

  @Test
  void malformedDirectivesAreErrors() {
    assertRefused(VERTEX, "#if 1\nvoid main() {}", "has no #endif");
    assertRefused(VERTEX, "#if 1\n#else\n#else\n#endif", "#else after #else");
    assertRefused(VERTEX, "#define F(a, b) a\nint x = F(1);", "takes 2 arguments, not 1");
    assertRefused(VERTEX, "#version 470", "GLSL 4.70 is not supported");
    assertRefused(VERTEX, "int x; /* open", "never closed");
  }

  @Test
  void anUnknownExtensionIsAnErrorOnlyWhenRequired() {
    assertAccepted(VERTEX, "#extension GL_XYZ_nothing : enable\nvoid main() {}");
    assertRefused(
        VERTEX, "#extension GL_XYZ_nothing : require", "`GL_XYZ_nothing' is not supported");
  }

  @Test
  void theContextDecidesWhichExtensionsAndLimitsThereAre() {
    Limits limits = Limits.defaults();
    limits.set(Limit.MAX_TEXTURE_UNITS, 3);
    CompileOptions old = new CompileOptions(false, true, 120, Set.of(), limits, false);
    String source =
        "#ifdef GL_ARB_gpu_shader5\n#error\n#endif\nfloat a[gl_MaxTextureUnits == 3 ? 1 : -1];";
    assertEquals("", GlslCompiler.compile(VERTEX, source, old).infoLog());
    assertFalse(GlslCompiler.compile(VERTEX, "uint u;", old).succeeded());
  }
}
