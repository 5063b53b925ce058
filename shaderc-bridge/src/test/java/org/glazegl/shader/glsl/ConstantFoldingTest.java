package org.glazegl.shader.glsl;

import static org.glazegl.shader.glsl.Shaders.valueIn;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class ConstantFoldingTest {
  private static void assertFolds(String type, String expression, double... expected) {
    assertArrayEquals(
        expected,
        valueIn("#version 430\nconst " + type + " value = " + expression + ";"),
        1e-6,
        expression);
  }

  @Test
  void integersWrapAndKeepTheirSign() {
    assertFolds("int", "0x7fffffff + 1", Integer.MIN_VALUE);
    assertFolds("uint", "0u - 1u", 0xffffffffL);
    assertFolds("uint", "0xffffffffu * 0xffffffffu", 1);
    assertFolds("ivec2", "ivec2(-8 >> 1, 0x80000000u >> 31)", -4, 1);
    assertFolds("ivec3", "ivec3(-7 / 2, int(-2.9), 010)", -3, -2, 8);
  }

  @Test
  void floatsRoundAtEachStepAndDoublesDoNot() {
    assertFolds("float", "16777216.0 + 1.0 - 16777216.0", 0);
    assertFolds("double", "16777216.0lf + 1.0 - 16777216.0", 1);
  }

  @Test
  void matricesAreColumnMajor() {
    assertFolds("vec3", "mat2x3(1, 2, 3, 4, 5, 6) * vec2(1, 10)", 41, 52, 63);
    assertFolds("vec2", "vec3(1, 10, 100) * mat2x3(1, 2, 3, 4, 5, 6)", 321, 654);
    assertFolds("mat2", "inverse(mat2(1, 2, 3, 4))", -2, 1, 1.5, -0.5);
    assertFolds("mat3", "mat3(mat2(5))", 5, 0, 0, 0, 5, 0, 0, 0, 1);
  }

  @Test
  void builtInFunctionsAreConstantExpressions() {
    assertFolds("vec2", "mod(vec2(-1, 7), 3.0)", 2, 1);
    assertFolds("vec3", "reflect(vec3(1, -1, 0), vec3(0, 1, 0))", 1, 1, 0);
    assertFolds("float", "smoothstep(0.0, 4.0, 1.0)", 0.15625);
    assertFolds("ivec3", "ivec3(findMSB(-2), findLSB(8), bitfieldExtract(0xf0, 4, 4))", 0, 3, -1);
    assertFolds("uint", "packHalf2x16(vec2(1, -2))", 0xc0003c00L);
    assertFolds("vec2", "unpackSnorm2x16(0x80007fffu)", 1, -1);
  }

  @Test
  void partsOfConstantAggregatesAreConstant() {
    String source =
        "#version 420\nstruct S { int a; vec2 b[2]; };\nconst S s = {1, {vec2(2, 3), {4, 5}}};\nconst vec3 value = vec3(s.b[1].yx, s.b.length());";
    assertArrayEquals(new double[] {5, 4, 2}, valueIn(source));
  }
}
