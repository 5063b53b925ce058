package org.glazegl.tests.draw;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.lwjgl.opengl.APPLEVertexArrayObject.glBindVertexArrayAPPLE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_QUADS;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glDrawArrays;
import static org.lwjgl.opengl.GL11.glEnableClientState;
import static org.lwjgl.opengl.GL11.glIsEnabled;
import static org.lwjgl.opengl.GL11.glVertexPointer;

import java.nio.FloatBuffer;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Pixels;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

/** Where APPLE_vertex_array_object differs from the later vertex array objects. */
@GlContext
class AppleVertexArrayTest {
  @Test
  void anyNameBindsAndItsObjectKeepsClientArrays() {
    FloatBuffer corners =
        BufferUtils.createFloatBuffer(8).put(new float[] {-1, -1, 1, -1, 1, 1, -1, 1}).flip();
    glBindVertexArrayAPPLE(77);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glBindVertexArrayAPPLE(0);
    assertFalse(glIsEnabled(GL_VERTEX_ARRAY));
    glBindVertexArrayAPPLE(77);
    glColor3f(0, 1, 0);
    glDrawArrays(GL_QUADS, 0, corners.remaining() / 2);
    Pixels.assertViewport(0, 1, 0);
  }
}
