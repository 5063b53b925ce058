package org.glazegl.samples.bench.scene;

import static org.lwjgl.opengl.GL20.*;

import org.glazegl.samples.kit.Textures;

/** One large material shader whose features are switched by uniforms that change at each draw. */
final class Branches implements Workload {
  private static final int DRAWS = 1000;
  private static final int LIGHTS = 4;

  private final Swarm swarm = new Swarm(DRAWS);
  private final QuadProgram program = new QuadProgram("material.frag", "");
  private final int pattern = program.location("pattern");
  private final int lightCount = program.location("lightCount");
  private final int textured = program.location("textured");
  private final int specular = program.location("specular");
  private final int toneMap = program.location("toneMap");

  Branches() {
    Textures.mipmapped(32, TextureChanges.stripes(0.1f));
    glUniform3fv(
        program.location("lightDirections"),
        new float[] {0.6f, 0, 0.8f, 0, 0.6f, 0.8f, -0.8f, 0, 0.6f, 0, -0.8f, 0.6f});
    QuadProgram.bindNewQuad();
  }

  @Override
  public void draw(int frame) {
    for (int i = 0; i < DRAWS; i++) {
      glUniform1i(pattern, i % 5);
      glUniform1i(lightCount, 1 + i / 5 % LIGHTS);
      glUniform1i(textured, i % 2);
      glUniform1i(specular, i / 2 % 2);
      glUniform1i(toneMap, i % 3);
      program.tint(swarm.get(i), 1);
      program.draw(swarm.get(i), frame, 7);
    }
  }
}
