package org.glazegl.samples.viewer.scene;

import static org.lwjgl.opengl.GL43.*;

import org.glazegl.samples.kit.Shaders;

/** A compute shader writes the stars to a buffer, and fixed function draws them from it. */
final class Galaxy implements Scene {
  private static final int GROUP_SIZE = 64;
  private static final int STARS = 2048 * GROUP_SIZE;
  private static final int VECTOR_BYTES = 4 * Float.BYTES;
  private static final int STAR_BYTES = 2 * VECTOR_BYTES;
  private static final float REFERENCE_HEIGHT = 700;

  private final int program = Shaders.program(Galaxy.class, "galaxy.comp");
  private final int stars = glGenBuffers();

  Galaxy() {
    glBindBuffer(GL_ARRAY_BUFFER, stars);
    glBufferData(GL_ARRAY_BUFFER, (long) STARS * STAR_BYTES, GL_DYNAMIC_COPY);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
  }

  @Override
  public void draw(Frame frame) {
    float density = frame.height() / REFERENCE_HEIGHT;
    glUseProgram(program);
    glUniform1f(glGetUniformLocation(program, "seconds"), frame.seconds());
    glUniform1f(glGetUniformLocation(program, "brightness"), density * density);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, stars);
    glDispatchCompute(STARS / GROUP_SIZE, 1, 1);
    glMemoryBarrier(GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT);
    glUseProgram(0);

    glRotatef(22, 1, 0, -0.2f);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_COLOR);
    glPointSize(2);
    glBindBuffer(GL_ARRAY_BUFFER, stars);
    glVertexPointer(4, GL_FLOAT, STAR_BYTES, 0);
    glColorPointer(4, GL_FLOAT, STAR_BYTES, VECTOR_BYTES);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glDrawArrays(GL_POINTS, 0, STARS);
  }
}
