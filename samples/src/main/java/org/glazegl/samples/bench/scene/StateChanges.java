package org.glazegl.samples.bench.scene;

import static org.lwjgl.opengl.GL11.*;

import java.util.Random;
import org.glazegl.samples.kit.Textures;

/** Unsorted materials: each draw sets its own program, blending and depth state. */
final class StateChanges implements Workload {
  private static final int DRAWS = 3000;
  private static final int OPAQUE = 0;
  private static final int TRANSLUCENT = 1;
  private static final int BLEND_MODES = 3;

  private final Swarm swarm = new Swarm(DRAWS);
  private final Material[] materials = new Material[DRAWS];

  StateChanges() {
    QuadProgram[] programs = {
      new QuadProgram("quad.frag", ""),
      new QuadProgram("quad.frag", "#define TEXTURED\n"),
      new QuadProgram("quad.frag", "#define SHADED\n"),
      new QuadProgram("quad.frag", "#define TEXTURED\n#define SHADED\n")
    };
    Random random = new Random(1);
    for (int i = 0; i < DRAWS; i++) {
      materials[i] =
          new Material(
              programs[random.nextInt(programs.length)],
              random.nextInt(BLEND_MODES),
              random.nextBoolean() ? GL_LESS : GL_LEQUAL);
    }
    Textures.plain(16, GL_LINEAR, Textures::softDisc);
    QuadProgram.bindNewQuad();
    glEnable(GL_DEPTH_TEST);
  }

  @Override
  public void draw(int frame) {
    for (int i = 0; i < DRAWS; i++) {
      Material material = materials[i];
      if (material.blend() == OPAQUE) {
        glDisable(GL_BLEND);
      } else {
        glEnable(GL_BLEND);
        glBlendFunc(
            GL_SRC_ALPHA, material.blend() == TRANSLUCENT ? GL_ONE_MINUS_SRC_ALPHA : GL_ONE);
      }
      glDepthMask(material.blend() == OPAQUE);
      glDepthFunc(material.depthFunction());
      material.program().use();
      material.program().tint(swarm.get(i), 0.7f);
      material.program().draw(swarm.get(i), frame, 5);
    }
    glDepthMask(true);
  }

  private record Material(QuadProgram program, int blend, int depthFunction) {}
}
