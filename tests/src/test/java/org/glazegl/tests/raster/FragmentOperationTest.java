package org.glazegl.tests.raster;

import static org.glazegl.tests.harness.Pixels.assertDepth;
import static org.glazegl.tests.harness.Pixels.assertStencil;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Pixels.countPixels;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.glazegl.tests.harness.Shapes.quad;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.EXTStencilTwoSide.GL_STENCIL_TEST_TWO_SIDE_EXT;
import static org.lwjgl.opengl.EXTStencilTwoSide.glActiveStencilFaceEXT;
import static org.lwjgl.opengl.GL11.GL_ALPHA_TEST;
import static org.lwjgl.opengl.GL11.GL_ALWAYS;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_BLEND;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_COLOR_LOGIC_OP;
import static org.lwjgl.opengl.GL11.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL11.GL_DST_COLOR;
import static org.lwjgl.opengl.GL11.GL_EQUAL;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_INCR;
import static org.lwjgl.opengl.GL11.GL_INVERT;
import static org.lwjgl.opengl.GL11.GL_KEEP;
import static org.lwjgl.opengl.GL11.GL_LEQUAL;
import static org.lwjgl.opengl.GL11.GL_LESS;
import static org.lwjgl.opengl.GL11.GL_NEVER;
import static org.lwjgl.opengl.GL11.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL11.GL_ONE;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_REPLACE;
import static org.lwjgl.opengl.GL11.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_STENCIL_PASS_DEPTH_PASS;
import static org.lwjgl.opengl.GL11.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL11.glAlphaFunc;
import static org.lwjgl.opengl.GL11.glBlendFunc;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glClearColor;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glColor4f;
import static org.lwjgl.opengl.GL11.glDepthMask;
import static org.lwjgl.opengl.GL11.glDepthRange;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glLogicOp;
import static org.lwjgl.opengl.GL11.glScissor;
import static org.lwjgl.opengl.GL11.glStencilFunc;
import static org.lwjgl.opengl.GL11.glStencilMask;
import static org.lwjgl.opengl.GL11.glStencilOp;
import static org.lwjgl.opengl.GL14.GL_CONSTANT_COLOR;
import static org.lwjgl.opengl.GL14.GL_FUNC_ADD;
import static org.lwjgl.opengl.GL14.GL_FUNC_REVERSE_SUBTRACT;
import static org.lwjgl.opengl.GL14.GL_MIN;
import static org.lwjgl.opengl.GL14.glBlendColor;
import static org.lwjgl.opengl.GL14.glBlendEquation;
import static org.lwjgl.opengl.GL14.glBlendFuncSeparate;
import static org.lwjgl.opengl.GL20.glBlendEquationSeparate;

import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;

@GlContext
class FragmentOperationTest {
  @Test
  void theAlphaTestComparesWithItsReference() {
    glEnable(GL_ALPHA_TEST);
    glColor4f(1, 1, 1, 0.25f);
    for (int function = GL_NEVER; function <= GL_ALWAYS; function++) {
      glClear(GL_COLOR_BUFFER_BIT);
      glAlphaFunc(function, 0.5f);
      fullQuad();
      boolean passesWhenLess =
          function == GL_LESS
              || function == GL_LEQUAL
              || function == GL_NOTEQUAL
              || function == GL_ALWAYS;
      assertEquals(passesWhenLess ? 1024 : 0, countPixels(1, 1, 1));
    }
  }

  @Test
  void theDepthTestKeepsTheNearerAndHonoursItsMaskAndRange() {
    glEnable(GL_DEPTH_TEST);
    quad(-1, -1, 1, 1, 0);
    glColor3f(1, 0, 0);
    quad(-1, -1, 1, 1, 0.5);
    assertViewport(1, 1, 1);
    glDepthRange(1, 0);
    quad(-1, -1, 1, 1, 0.5);
    glDepthMask(false);
    quad(-1, -1, 1, 1, 0.75);
    assertViewport(1, 0, 0);
    assertDepth(3, 3, 0.25);
  }

  @Test
  void stencilOperationsDependOnWhichTestFails() {
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_DEPTH_TEST);
    glStencilFunc(GL_ALWAYS, 5, 0xFF);
    glStencilOp(GL_INVERT, GL_INCR, GL_REPLACE);
    fullQuad();
    quad(0, -1, 1, 1, 0.5);
    assertStencil(20, 0, 6);
    glStencilFunc(GL_EQUAL, 6, 0xFF);
    glStencilMask(0x0F);
    fullQuad();
    assertStencil(0, 0, 10);
    assertStencil(20, 0, 7);
  }

  @Test
  void theActiveStencilFaceIsSetAndQueriedApart() {
    glActiveStencilFaceEXT(GL_BACK);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    assertEquals(GL_INCR, glGetInteger(GL_STENCIL_PASS_DEPTH_PASS));
    glActiveStencilFaceEXT(GL_FRONT);
    assertEquals(GL_KEEP, glGetInteger(GL_STENCIL_PASS_DEPTH_PASS));
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
    fullQuad();
    quad(1, -1, 0, 1, 0);
    assertStencil(0, 0, 0);
    assertStencil(20, 0, 1);
  }

  @Test
  void theScissorBoundsDrawsAndClears() {
    glEnable(GL_SCISSOR_TEST);
    glScissor(-4, 2, 12, 4);
    fullQuad();
    glScissor(4, 0, 100, 4);
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    assertEquals(32 - 8, countPixels(1, 1, 1));
    assertEquals(28 * 4, countPixels(0, 1, 0));
  }

  private static void assertBlended(double... colour) {
    glClearColor(0.2f, 0.4f, 0.6f, 0.5f);
    glClear(GL_COLOR_BUFFER_BIT);
    glColor4f(1, 0.5f, 0, 0.25f);
    fullQuad();
    assertViewport(colour);
  }

  @Test
  void blendingFollowsItsFactorsAndEquations() {
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    assertBlended(0.4, 0.425, 0.45, 0.4375);
    glBlendColor(0.5f, 0.5f, 0.5f, 0.5f);
    glBlendFuncSeparate(GL_DST_COLOR, GL_CONSTANT_COLOR, GL_ONE, GL_ONE);
    glBlendEquationSeparate(GL_FUNC_ADD, GL_FUNC_REVERSE_SUBTRACT);
    assertBlended(0.3, 0.4, 0.3, 0.25);
    glBlendEquation(GL_MIN);
    assertBlended(0.2, 0.4, 0, 0.25);
  }

  @Test
  void aLogicOperationReplacesBlending() {
    glEnable(GL_BLEND);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_INVERT);
    assertBlended(0.8, 0.6, 0.4, 0.5);
  }
}
