package org.glazegl.tests.vertex;

import static org.glazegl.tests.harness.Pixels.assertRect;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.lwjgl.opengl.GL43.*;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Objects;
import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

@GlContext
class ArrayTest {
  private static final float[] CORNERS = {-1, -1, 1, -1, 1, 1, -1, 1};

  private final FloatBuffer corners = BufferUtils.createFloatBuffer(8).put(0, CORNERS);

  @BeforeEach
  void pointAtTheCorners() {
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
  }

  @Test
  void clientMemoryIsReadDuringTheCall() {
    glDrawArrays(GL_QUADS, 0, 4);
    corners.put(0, new float[8]);
    assertViewport(1, 1, 1);
  }

  @Test
  void clientArraysAndIndicesMixWithBuffers() {
    ByteBuffer green = BufferUtils.createByteBuffer(12);
    for (int i = 1; i < 12; i += 3) {
      green.put(i, (byte) 255);
    }
    glColorPointer(3, GL_UNSIGNED_BYTE, 0, green);
    glEnableClientState(GL_COLOR_ARRAY);
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, CORNERS, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, 0L);
    glDrawElements(
        GL_TRIANGLES, BufferUtils.createByteBuffer(6).put(0, new byte[] {0, 1, 2, 2, 3, 0}));
    assertViewport(0, 1, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, new short[] {9, 3, 2, 1, 0}, GL_STATIC_DRAW);
    glDrawElements(GL_POLYGON, 4, GL_UNSIGNED_SHORT, 2);
    assertViewport(0, 1, 0);
  }

  @Test
  void anyTypeWorksAtOddOffsetsAndStrides() {
    ByteBuffer data = BufferUtils.createByteBuffer(1 + 4 * 29);
    for (int i = 0; i < 4; i++) {
      data.putDouble(1 + 29 * i, CORNERS[2 * i])
          .putDouble(9 + 29 * i, CORNERS[2 * i + 1])
          .putInt(17 + 29 * i, Integer.MAX_VALUE / 2);
    }
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, data, GL_STATIC_DRAW);
    glVertexPointer(2, GL_DOUBLE, 29, 1L);
    glColorPointer(3, GL_INT, 29, 17L);
    glEnableClientState(GL_COLOR_ARRAY);
    glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
    assertViewport(0.5, 0, 0);
  }

  @Test
  void interleavedArraysSetUpEveryPointer() {
    FloatBuffer data = BufferUtils.createFloatBuffer(24);
    for (int i = 0; i < 4; i++) {
      data.put(6 * i, new float[] {0, 0.5f, 1, CORNERS[2 * i], CORNERS[2 * i + 1], 0});
    }
    glEnableClientState(GL_NORMAL_ARRAY);
    glInterleavedArrays(GL_C3F_V3F, 0, data);
    assertFalse(glIsEnabled(GL_NORMAL_ARRAY));
    glDrawArrays(GL_QUADS, 0, 4);
    assertViewport(0, 0.5, 1);
  }

  @Test
  void arrayElementsMixWithImmediateAttributes() {
    glBegin(GL_QUADS);
    glColor3f(1, 0, 1);
    for (int i = 0; i < 4; i++) {
      glArrayElement(i);
    }
    glEnd();
    assertViewport(1, 0, 1);
  }

  @Test
  void theRestartIndexSplitsFansAndMayBeAnyNumber() {
    glEnable(GL_PRIMITIVE_RESTART);
    glPrimitiveRestartIndex(7);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor3f(0.25f, 0, 0);
    glDrawElements(
        GL_TRIANGLE_FAN, BufferUtils.createIntBuffer(7).put(0, new int[] {0, 1, 2, 7, 2, 3, 0}));
    assertViewport(0.25, 0, 0);
  }

  @Test
  void aBufferThatIsRewrittenLeavesEarlierDrawsAlone() {
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, new float[] {-1, -1, 0, -1, 0, 1, -1, 1}, GL_DYNAMIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, 0L);
    glDrawArrays(GL_QUADS, 0, 4);
    ByteBuffer mapped =
        Objects.requireNonNull(
            glMapBufferRange(
                GL_ARRAY_BUFFER, 0, 32, GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT));
    // The y coordinates are not written again, which programs get away with.
    mapped.putFloat(0, 1).putFloat(24, 1);
    glUnmapBuffer(GL_ARRAY_BUFFER);
    glColor3f(0, 1, 0);
    glDrawArrays(GL_QUADS, 0, 4);
    assertRect(0, 0, 16, 32, 1, 1, 1);
    assertRect(16, 0, 16, 32, 0, 1, 0);
  }

  @Test
  @GlContext(version = 43)
  void anArrayAtTheGreatestOffsetReadsNothingOutsideItsBuffer() {
    int buffer = glGenBuffers();
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, new float[] {1}, GL_STATIC_DRAW);
    glBindVertexBuffer(0, buffer, Long.MAX_VALUE - 3, 16);
    glEnableVertexAttribArray(0);
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    for (int relativeOffset : new int[] {0, 64}) {
      glVertexAttribFormat(0, 4, GL_FLOAT, false, relativeOffset);
      glBegin(GL_TRIANGLES);
      for (int i = 0; i < 3; i++) {
        glArrayElement(i);
      }
      glEnd();
      glDrawArrays(GL_TRIANGLES, 0, 3);
      glDrawArrays(GL_TRIANGLES, 0, 300);
    }
    assertViewport(0, 1, 0);
  }
}
