package org.glazegl.samples.viewer.scene;

import static org.lwjgl.opengl.GL20.*;

import org.glazegl.samples.kit.Mesh;
import org.glazegl.samples.kit.Shaders;

/** A glazed ceramic knot: GLSL 1.20 that reads the fixed-function matrices, arrays and lights. */
final class Glazed implements Scene {
  private final Mesh knot = Mesh.knot(0.36f);
  private final int program = Shaders.program(Glazed.class, "glazed.vert", "glazed.frag");

  @Override
  public void draw(Frame frame) {
    Studio.begin(frame);
    glEnable(GL_CULL_FACE);
    glRotatef(12 * frame.seconds() - 10, 0, 1, 0);
    glScalef(1.42f, 1.42f, 1.42f);
    glUseProgram(program);
    knot.draw();
    glUseProgram(0);
  }
}
