package org.glazegl.shader.glsl;

import static org.glazegl.shader.Stage.*;
import static org.glazegl.shader.glsl.Shaders.*;
import static org.junit.jupiter.api.Assertions.*;

import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.TranslationUnit;
import org.glazegl.shader.tree.Variable;
import org.junit.jupiter.api.Test;

class LanguageRulesTest {
  private static void assertStatementRefused(String statement, String cause) {
    assertRefused(
        FRAGMENT,
        "#version 430\nuniform vec3 v; uniform sampler2D s; void main() { " + statement + " }",
        cause);
  }

  private static Variable global(TranslationUnit unit, String name) {
    return unit.globals().stream()
        .filter(variable -> variable.name.equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void expressionsMustHaveFittingTypes() {
    assertStatementRefused("v + vec2(1);", "operator `+' does not take vec3 and vec2");
    assertStatementRefused("int i = 1.5;", "has type float, but int is needed");
    assertStatementRefused("if (1) {}", "has type int, but bool is needed");
    assertStatementRefused("v.w;", "`w' is not a swizzle of vec3");
    assertStatementRefused("v[3];", "index 3 is outside 0 to 2");
    assertStatementRefused("vec4(v, v, v);", "too many arguments");
    assertStatementRefused(
        "texture(s, v);", "no function matches the call texture(sampler2D, vec3)");
    assertStatementRefused("textureOffset(s, v.xy, ivec2(v));", "must be a constant expression");
  }

  @Test
  void onlyWritablePlacesCanBeAssigned() {
    assertStatementRefused("v.x = 1;", "`v' is read-only");
    assertStatementRefused("vec2 a; a.xx = vec2(1);", "cannot be assigned to");
    assertStatementRefused("modf(1.5, 2.0);", "cannot be assigned to");
  }

  @Test
  void jumpsAndLabelsMustBeInTheirPlace() {
    assertStatementRefused("break;", "must be in a loop or switch");
    assertStatementRefused("switch (1) { case 1: case 1: break; }", "already has `case 1'");
    assertRefused(VERTEX, "void main() { discard; }", "must be in a fragment shader");
  }

  @Test
  void compilationGoesOnAfterAnError() {
    String source =
        "void main() {\n float a = one;\n if (two) { a = 1.0; } else a = 2.0;\n a = three;\n}";
    assertEquals(
        "0:2(12): error: `one' is undeclared\n0:3(6): error: `two' is undeclared\n0:4(6): error: `three' is undeclared\n",
        GlslCompiler.compile(VERTEX, source, LENIENT).infoLog());
  }

  @Test
  void versionsHaveOnlyTheirOwnFeatures() {
    assertRefused(
        VERTEX, "#version 120\nvoid main() { switch (1) {} }", "`switch' needs GLSL 1.30");
    assertRefused(VERTEX, "#version 100\nfloat f = 1;", "is not available in GLSL ES 1.00");
    assertRefused(VERTEX, "#version 300 es\nattribute vec4 a;", "has no `attribute'");
    assertAccepted(
        VERTEX, "#version 150\n#extension GL_ARB_gpu_shader_fp64 : enable\ndouble d = 1.0lf;");
  }

  @Test
  void theBestConversionChoosesAmongOverloads() {
    String overloads = "#version 400\nint f(float x, int y); bool f(double x, int y);";
    assertAccepted(VERTEX, overloads + "int i = f(1, 1);");
    assertRefused(VERTEX, overloads + "int f(int x, float y); int i = f(1, 1);", "ambiguous");
  }

  @Test
  void legacyLookupsArriveUnderTheirModernNames() {
    TranslationUnit unit =
        assertAccepted(FRAGMENT, "uniform sampler2D s; vec4 c = texture2DProj(s, vec3(1.0), 0.5);");
    assertEquals("textureProj", ((Expression.BuiltInCall) global(unit, "c").initializer).name());
    assertRefused(
        VERTEX,
        "uniform sampler2D s; vec4 c = texture2D(s, vec2(1.0), 0.5);",
        "in a vertex shader");
  }

  @Test
  void layoutsSizePerVertexArrays() {
    TranslationUnit unit =
        assertAccepted(GEOMETRY, "#version 150\nin vec4 a[]; layout(lines_adjacency) in;");
    assertEquals("vec4[4]", global(unit, "a").type.toString());
    assertRefused(
        GEOMETRY, "#version 150\nlayout(lines) in; in vec4 a[3];", "must have 2 elements");
    assertRefused(
        TESS_CONTROL,
        "#version 400\nlayout(vertices = 3) out; out float a[]; void main() { a[0] = 1; }",
        "`gl_InvocationID'");
  }

  @Test
  void blockMembersInheritTheDefaultLayout() {
    TranslationUnit unit =
        assertAccepted(
            VERTEX,
            "#version 330\nlayout(std140, row_major) uniform; uniform B { mat2 a; layout(column_major) mat2 b; } block;");
    Block block = (Block) global(unit, "block").type;
    assertEquals(Layout.Packing.STD140, global(unit, "block").layout.packing);
    assertTrue(block.member("a").layout.rowMajor);
    assertFalse(block.member("b").layout.rowMajor);
  }

  @Test
  void atomicCountersFollowOneAnotherInTheirBinding() {
    TranslationUnit unit =
        assertAccepted(
            VERTEX,
            "#version 420\nlayout(binding = 1, offset = 8) uniform atomic_uint a[2]; layout(binding = 1) uniform atomic_uint b;");
    assertEquals(16, global(unit, "b").layout.offset);
  }

  @Test
  void interfacesAllowOnlySomeTypesAndQualifiers() {
    assertRefused(VERTEX, "#version 330\nout bool b;", "output cannot have type bool");
    assertRefused(FRAGMENT, "#version 330\nflat out vec4 c;", "cannot be `flat'");
    assertRefused(
        FRAGMENT, "void main() { gl_FragColor = gl_FragData[0] = vec4(1.0); }", "writes both");
    assertRefused(
        COMPUTE,
        "#version 430\nlayout(r32f) readonly uniform image1D i; void main() { imageStore(i, 0, vec4(1)); }",
        "read-only");
  }

  @Test
  void aWriteOnlyBufferVariableCannotBeRead() {
    String block = "#version 430\nbuffer B { writeonly int w; }; void main() { ";
    assertAccepted(FRAGMENT, block + "w = 1; }");
    for (String read : new String[] {"w++;", "w += 1;", "vec2(w);", "int i = w;", "abs(w);"}) {
      assertRefused(FRAGMENT, block + read + " }", "`w' is write-only");
    }
  }

  @Test
  void aSecondDeclarationSizesAnArray() {
    TranslationUnit unit =
        assertAccepted(VERTEX, "#version 120\nfloat a[]; float a[] = float[](1, 2);");
    assertEquals("float[2]", global(unit, "a").type.toString());
    assertRefused(VERTEX, "float a[]; float x = a[2]; float a[2];", "already indexed with 2");
  }

  @Test
  void embeddedShadersTakeTheDefaultPrecisionInEffect() {
    TranslationUnit unit =
        assertAccepted(
            FRAGMENT, "#version 100\nprecision lowp float; uniform vec2 v; uniform int i;");
    assertTrue(global(unit, "v").has(Qualifier.LOWP));
    assertTrue(global(unit, "i").has(Qualifier.MEDIUMP));
  }

  @Test
  void aFunctionThatOnlyADeadBranchCallsNeedsNoDefinition() {
    String source = "void missing(); void main() { if (1 > 2) missing(); }";
    assertTrue(linkAndTranslate(GlslCompiler.compile(FRAGMENT, source, STRICT)));
  }

  @Test
  void oneColorOutputMayBeReadWhileTheOtherIsWritten() {
    String source = "void main() { gl_FragData[0] = gl_FragColor; }";
    assertTrue(linkAndTranslate(GlslCompiler.compile(FRAGMENT, source, STRICT)));
  }

  @Test
  void onlyGeneratedCodeMayDeclareReservedNames() {
    String source = "uniform vec4 gl_GlazeVertexEnv[2];";
    assertRefused(VERTEX, source, "reserved");
    assertTrue(GlslCompiler.compile(VERTEX, source, LENIENT.asInternal()).succeeded());
  }
}
