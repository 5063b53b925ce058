package org.glazegl.tests.vertex;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Programs.compile;
import static org.glazegl.tests.harness.Programs.useProgram;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.glazegl.tests.harness.Shapes.quad;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL33.*;

import java.nio.FloatBuffer;
import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

/** Every attribute that GL_MAX_VERTEX_ATTRIBS promises can be used at once. */
@GlContext(version = 33)
class AttributeLimitTest {
  private static String summing(int generics, String more) {
    return """
        #version 330 compatibility
        layout(location = 1) in vec4 part[%d];
        void main() {
          gl_Position = gl_Vertex;
          gl_FrontColor = %s;
          for (int i = 0; i < part.length(); i++) gl_FrontColor += part[i];
        }
        """
        .formatted(generics, more);
  }

  @Test
  void allAttributesReachTheShaderFromCurrentValuesAndArrays() {
    int last = glGetInteger(GL_MAX_VERTEX_ATTRIBS) - 1;
    useProgram(summing(last, "vec4(0.0)"), null);
    for (int index = 1; index <= last; index++) {
      glVertexAttrib4f(index, 1f / last, 0, 0, 0);
    }
    fullQuad();
    assertViewport(1, 0, 0, 0);

    FloatBuffer corners =
        BufferUtils.createFloatBuffer(8).put(0, new float[] {-1, -1, 1, -1, 1, 1, -1, 1});
    FloatBuffer green = BufferUtils.createFloatBuffer(2).put(0, 1f / last).put(1, 1);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexAttribPointer(last, 2, GL_FLOAT, false, 0, green);
    glVertexAttribDivisor(last, 2);
    glEnableVertexAttribArray(last);
    glDrawArraysInstanced(GL_TRIANGLE_FAN, 0, 4, 2);
    assertViewport(1, 1, 0, 1);
    assertError(GL_INVALID_VALUE, () -> glEnableVertexAttribArray(last + 1));
  }

  @Test
  void outlinesAreDrawnWithNoAttributeToSpare() {
    useProgram(summing(glGetInteger(GL_MAX_VERTEX_ATTRIBS) - 1, "vec4(1.0)"), null);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    double edge = 1 - 1.0 / GlContext.SIZE;
    quad(-edge, -edge, edge, edge, 0);
    assertPixel(8, 0, 1, 1, 1);
  }

  @Test
  void conventionalAttributesCountTowardsTheLimit() {
    int program = glCreateProgram();
    String source = summing(glGetInteger(GL_MAX_VERTEX_ATTRIBS) - 1, "gl_Color");
    glAttachShader(program, compile(GL_VERTEX_SHADER, source));
    glLinkProgram(program);
    assertEquals(GL_FALSE, glGetProgrami(program, GL_LINK_STATUS));
  }
}
