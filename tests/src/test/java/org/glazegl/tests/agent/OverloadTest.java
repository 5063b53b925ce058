package org.glazegl.tests.agent;

import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL15.*;

import java.nio.FloatBuffer;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Shapes;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryUtil;

/** LWJGL's buffer, array and address overloads all reach the same commands. */
@GlContext
class OverloadTest {
  @Test
  void bufferArrayAndAddressOverloadsAgree() {
    FloatBuffer buffer = BufferUtils.createFloatBuffer(4).put(0, new float[] {0.25f, 0.5f, 1, 1});
    glColor4fv(buffer);
    float[] array = new float[4];
    glGetFloatv(GL_CURRENT_COLOR, array);
    assertArrayEquals(new float[] {0.25f, 0.5f, 1, 1}, array);

    glColor4dv(new double[] {1, 0.75, 0, 0.5});
    nglGetFloatv(GL_CURRENT_COLOR, MemoryUtil.memAddress(buffer));
    assertEquals(FloatBuffer.wrap(new float[] {1, 0.75f, 0, 0.5f}), buffer);
  }

  @Test
  void aQueryLeavesTheRestOfItsArrayAlone() {
    int[] values = {-1, -1, -1, -1, 7, 8};
    glGetIntegerv(GL_VIEWPORT, values);
    assertArrayEquals(new int[] {0, 0, GlContext.SIZE, GlContext.SIZE, 7, 8}, values);
  }

  @Test
  void largeArraysPassBothWays() {
    short[] written = new short[200_000];
    for (int i = 0; i < written.length; i++) {
      written[i] = (short) (i * 31);
    }
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, written, GL_STATIC_DRAW);
    short[] read = new short[written.length];
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, read);
    assertArrayEquals(written, read);
  }

  @Test
  void aNullArrayIsANullPointer() {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 2, 0, GL_RGBA, GL_FLOAT, (float[]) null);
    assertEquals(4, glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH));
  }

  @Test
  void anArrayGivenAsAClientPointerOutlivesTheCall() {
    glInterleavedArrays(GL_V2F, 0, new float[] {-1, -1, 3, -1, -1, 3});
    glColor3fv(new float[] {0, 1, 0});
    glDrawArrays(GL_TRIANGLES, 0, 3);
    assertViewport(0, 1, 0);
  }

  @Test
  void anArrayGivenAsTheSelectionBufferReceivesTheHits() {
    int[] hits = new int[8];
    glSelectBuffer(hits);
    glRenderMode(GL_SELECT);
    glPushName(42);
    Shapes.fullQuad();
    assertEquals(1, glRenderMode(GL_RENDER));
    assertEquals(1, hits[0]);
    assertEquals(42, hits[3]);
  }
}
