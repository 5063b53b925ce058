package org.glazegl.tests.endurance;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY;
import static org.lwjgl.opengl.GL11.glDrawArrays;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnableClientState;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL11.glTexParameteri;
import static org.lwjgl.opengl.GL11.glTexSubImage2D;
import static org.lwjgl.opengl.GL11.glVertexPointer;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glBufferData;
import static org.lwjgl.opengl.GL15.glGenBuffers;
import static org.lwjgl.system.MemoryUtil.memCalloc;
import static org.lwjgl.system.MemoryUtil.memFree;

import java.nio.ByteBuffer;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Shapes;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

/** A program that never swaps or flushes does not grow without limit. */
@GlContext
class UnflushedTest {
  /** Each test asks for more than this in all. */
  private static final long BOUND = 400 << 20;

  private static void assertBounded(int times, Runnable step) throws ReflectiveOperationException {
    long before = DeviceUse.now().bytes();
    for (int i = 0; i < times; i++) {
      step.run();
      assertTrue(DeviceUse.now().bytes() - before < BOUND, "after " + i + " steps");
    }
  }

  @Test
  void largeUploadsToOneTexture() throws ReflectiveOperationException {
    ByteBuffer frame = BufferUtils.createByteBuffer(4 * 2048 * 1024);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2048, 1024, 0, GL_RGBA, GL_UNSIGNED_BYTE, frame);
    assertBounded(
        60,
        () ->
            glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2048, 1024, GL_RGBA, GL_UNSIGNED_BYTE, frame));
  }

  @Test
  void largeClientArrays() throws ReflectiveOperationException {
    int vertices = 4096;
    int stride = 2048;
    ByteBuffer array = memCalloc(vertices * stride);
    glVertexPointer(2, GL_FLOAT, stride, array);
    glEnableClientState(GL_VERTEX_ARRAY);
    assertBounded(60, () -> glDrawArrays(GL_TRIANGLE_STRIP, 0, vertices));
    memFree(array);
  }

  @Test
  void aBufferThatIsReplacedForEveryDraw() throws ReflectiveOperationException {
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glVertexPointer(2, GL_FLOAT, 0, 0);
    glEnableClientState(GL_VERTEX_ARRAY);
    assertBounded(
        60,
        () -> {
          glBufferData(GL_ARRAY_BUFFER, 8 << 20, GL_STREAM_DRAW);
          glDrawArrays(GL_TRIANGLES, 0, 300);
        });
  }

  @Test
  void aTextureThatIsReplacedForEveryDraw() throws ReflectiveOperationException {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    int[] height = {1024};
    assertBounded(
        60,
        () -> {
          glTexImage2D(
              GL_TEXTURE_2D, 0, GL_RGBA8, 2048, height[0]++, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
          Shapes.fullQuad();
        });
  }
}
