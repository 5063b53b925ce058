package org.glazegl.samples.bench.scene;

import static org.lwjgl.opengl.GL11.*;

/** Ten thousand draws from one buffer, each with its own matrix and colour uniforms. */
final class Uniforms implements Workload {
  private static final int DRAWS = 10_000 * LOAD;

  private final Swarm swarm = new Swarm(DRAWS);
  private final QuadProgram program = new QuadProgram("quad.frag", "");

  Uniforms() {
    QuadProgram.bindNewQuad();
    glEnable(GL_DEPTH_TEST);
  }

  @Override
  public void draw(int frame) {
    for (int i = 0; i < swarm.size(); i++) {
      program.tint(swarm.get(i), 1);
      program.draw(swarm.get(i), frame, 3);
    }
  }
}
