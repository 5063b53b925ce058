package org.glazegl.samples.bench.scene;

import static org.lwjgl.opengl.GL11.*;

import org.glazegl.samples.kit.Curves;
import org.glazegl.samples.kit.Textures;

/** An engine that does not sort by material: another texture is bound for every draw. */
final class TextureChanges implements Workload {
  private static final int DRAWS = 4000 * LOAD;
  private static final int TEXTURES = 256 * LOAD;

  private final Swarm swarm = new Swarm(DRAWS);
  private final QuadProgram program = new QuadProgram("quad.frag", "#define TEXTURED\n");
  private final int[] textures = new int[TEXTURES];

  TextureChanges() {
    for (int i = 0; i < TEXTURES; i++) {
      textures[i] = Textures.mipmapped(32, stripes((float) i / TEXTURES));
    }
    QuadProgram.bindNewQuad();
    program.tintWhite();
  }

  /** A band of the rainbow that starts at a hue. */
  static Textures.Painter stripes(float hue) {
    return (s, t, colour) -> {
      float shifted = hue + s / 4;
      colour.set(
          Curves.rainbow(shifted, 0), Curves.rainbow(shifted, 1), Curves.rainbow(shifted, 2), 1);
      colour.mul(0.6f + 0.4f * t);
    };
  }

  @Override
  public void draw(int frame) {
    for (int i = 0; i < swarm.size(); i++) {
      glBindTexture(GL_TEXTURE_2D, textures[i % TEXTURES]);
      program.draw(swarm.get(i), frame, 4);
    }
  }
}
