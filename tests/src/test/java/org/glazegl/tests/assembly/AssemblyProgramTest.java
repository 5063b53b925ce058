package org.glazegl.tests.assembly;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.ARBFragmentProgram.GL_FRAGMENT_PROGRAM_ARB;
import static org.lwjgl.opengl.ARBFragmentProgram.GL_PROGRAM_TEX_INSTRUCTIONS_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.*;
import static org.lwjgl.opengl.EXTGPUProgramParameters.glProgramEnvParameters4fvEXT;
import static org.lwjgl.opengl.GL20.*;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Programs;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

@GlContext
class AssemblyProgramTest {
  private static final int VERTEX = GL_VERTEX_PROGRAM_ARB;
  private static final int FRAGMENT = GL_FRAGMENT_PROGRAM_ARB;

  private static int use(int target, String body) {
    int program = glGenProgramsARB();
    glBindProgramARB(target, program);
    String header = target == VERTEX ? "!!ARBvp1.0 OPTION ARB_position_invariant;" : "!!ARBfp1.0 ";
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, ascii(header + body + " END"));
    assertEquals("", glGetString(GL_PROGRAM_ERROR_STRING_ARB).trim());
    glEnable(target);
    return program;
  }

  private static ByteBuffer ascii(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
    return BufferUtils.createByteBuffer(bytes.length).put(bytes).flip();
  }

  private static void assertDraws(double... colour) {
    fullQuad();
    assertViewport(colour);
  }

  @Test
  void envParametersBelongToTheTargetAndLocalOnesToTheProgram() {
    String sum = "ADD result.color, program.env[1], program.local[2];";
    int first = use(FRAGMENT, sum);
    glProgramEnvParameter4fARB(FRAGMENT, 1, 0.5f, 0, 0, 1);
    glProgramLocalParameter4dARB(FRAGMENT, 2, 0, 1, 0, 0);
    assertDraws(0.5, 1, 0, 1);
    use(FRAGMENT, sum);
    assertDraws(0.5, 0, 0, 1);
    glBindProgramARB(FRAGMENT, first);
    glProgramEnvParameter4fARB(FRAGMENT, 1, 0, 0, 0.25f, 1);
    assertDraws(0, 1, 0.25, 1);
  }

  @Test
  void relativeAddressingRunsThroughEveryKindOfBinding() {
    use(
        VERTEX,
        "ADDRESS a; PARAM t[] = {{1, 0, 0}, {0, 1, 0}, program.env[4..5], state.fog.color}; ARL a.x, vertex.attrib[6].x; MOV result.color, t[a.x + 1];");
    glProgramEnvParameters4fvEXT(VERTEX, 4, new float[] {0, 0, 1, 1, 0, 1, 1, 1});
    glFogfv(GL_FOG_COLOR, new float[] {1, 1, 0, 1});
    double[][] expected = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 1, 1}, {1, 1, 0}};
    for (int i = 0; i < expected.length; i++) {
      glVertexAttrib1fARB(6, i - 0.5f);
      assertDraws(expected[i]);
    }
  }

  @Test
  void matrixBindingsAreRows() {
    glMatrixMode(GL_MATRIX0_ARB + 2);
    glTranslatef(0.5f, 0.25f, 0);
    use(FRAGMENT, "MOV result.color, state.matrix.program[2].row[0];");
    assertDraws(1, 0, 0, 0.5);
    use(FRAGMENT, "ABS result.color, state.matrix.program[2].invtrans.row[3];");
    assertDraws(0.5, 0.25, 0, 1);
  }

  @Test
  void litAndLogFollowTheirFormulas() {
    use(VERTEX, "LIT result.color, {0.25, 0.5, 0, 2};");
    assertDraws(1, 0.25, 0.25, 1);
    use(VERTEX, "TEMP t; LOG t, {-12}.x; MUL result.color, t, 0.25;");
    assertDraws(0.75, 0.375, Math.log(12) / Math.log(2) / 4, 0.25);
  }

  @Test
  void aFogOptionAppliesFogAlthoughItIsDisabled() {
    use(VERTEX, "MOV result.fogcoord, 0.25;");
    use(FRAGMENT, "OPTION ARB_fog_linear; MOV result.color, {1, 0, 0, 1};");
    glFogfv(GL_FOG_COLOR, new float[] {0, 1, 0, 0});
    assertDraws(0.75, 0.25, 0, 1);
  }

  @Test
  void aShaderTakesThePlaceOfAProgramInItsOwnStageOnly() {
    use(VERTEX, "MOV result.color, {0, 0, 1, 1};");
    use(FRAGMENT, "MOV result.color, 1;");
    Programs.useProgram(null, "void main() { gl_FragColor = gl_Color.bgra; }");
    assertDraws(1, 0, 0, 1);
  }

  @Test
  void aFailedLoadReportsItsPlaceAndKeepsTheOldProgram() {
    use(FRAGMENT, "MOV result.color, {0, 1, 0, 1};");
    assertError(
        GL_INVALID_OPERATION,
        () ->
            glProgramStringARB(
                FRAGMENT, GL_PROGRAM_FORMAT_ASCII_ARB, ascii("!!ARBfp1.0 MOV t, t; END")));
    assertEquals(15, glGetInteger(GL_PROGRAM_ERROR_POSITION_ARB));
    assertFalse(glGetString(GL_PROGRAM_ERROR_STRING_ARB).isEmpty());
    assertEquals(1, glGetProgramiARB(FRAGMENT, GL_PROGRAM_INSTRUCTIONS_ARB));
    assertDraws(0, 1, 0, 1);
  }

  @Test
  void deletingTheBoundProgramLeavesNothingToDrawWith() {
    int program = use(VERTEX, "");
    assertTrue(glIsProgramARB(program));
    assertError(GL_INVALID_OPERATION, () -> glBindProgramARB(FRAGMENT, program));
    glDeleteProgramsARB(new int[] {program});
    assertEquals(0, glGetProgramiARB(VERTEX, GL_PROGRAM_BINDING_ARB));
    assertError(GL_INVALID_OPERATION, () -> glDrawArrays(GL_POINTS, 0, 1));
  }

  @Test
  void badIndicesAndNamesAreRefused() {
    int count = glGetProgramiARB(VERTEX, GL_MAX_PROGRAM_ENV_PARAMETERS_ARB);
    float[] ones = {1, 1, 1, 1, 1, 1, 1, 1};
    assertError(GL_INVALID_VALUE, () -> glProgramEnvParameters4fvEXT(VERTEX, count - 1, ones));
    assertError(GL_INVALID_ENUM, () -> glGetProgramiARB(VERTEX, GL_PROGRAM_TEX_INSTRUCTIONS_ARB));
    float[] last = {9, 9, 9, 9};
    glGetProgramEnvParameterfvARB(VERTEX, count - 1, last);
    assertArrayEquals(new float[4], last);
  }
}
