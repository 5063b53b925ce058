package org.glazegl.samples.viewer.scene;

import static org.glazegl.samples.kit.Curves.cos;
import static org.lwjgl.opengl.GL40.*;

import java.nio.FloatBuffer;
import org.glazegl.samples.kit.Shaders;
import org.lwjgl.BufferUtils;

/** An octahedron that tessellation shaders refine into a faceted planet and back. */
final class Planet implements Scene {
  private static final int FACES = 8;

  private final int program =
      Shaders.program(Planet.class, "planet.vert", "planet.tesc", "planet.tese", "planet.frag");

  private final FloatBuffer corners = BufferUtils.createFloatBuffer(9 * FACES);

  Planet() {
    // Each face has one corner on each axis, on the side that a bit of its number chooses.
    for (int face = 0; face < FACES; face++) {
      for (int axis = 0; axis < 3; axis++) {
        corners.put(9 * face + 3 * axis + axis, (face >> axis & 1) == 0 ? 1 : -1);
      }
    }
  }

  @Override
  public void draw(Frame frame) {
    Studio.begin(frame);
    glRotatef(10 * frame.seconds(), 0.2f, 1, 0);
    glUseProgram(program);
    glUniform1f(glGetUniformLocation(program, "level"), 25 + 20 * cos(0.5f * frame.seconds()));
    glPatchParameteri(GL_PATCH_VERTICES, 3);
    glInterleavedArrays(GL_V3F, 0, corners);
    glDrawArrays(GL_PATCHES, 0, 3 * FACES);
    glUseProgram(0);
  }
}
