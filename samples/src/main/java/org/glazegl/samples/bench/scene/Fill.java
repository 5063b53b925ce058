package org.glazegl.samples.bench.scene;

import static org.lwjgl.opengl.GL11.*;

import org.glazegl.samples.kit.Curves;
import org.glazegl.samples.kit.Textures;

/** Layers of blended cloud over the whole window: nearly all the time goes to the rasteriser. */
final class Fill implements Workload {
  private static final int LAYERS = 8;

  Fill() {
    Textures.plain(
        256, GL_LINEAR, (s, t, colour) -> colour.set(1, 1, 1, 0.3f + Curves.noise(s, t, 4, 4) / 2));
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  }

  @Override
  public void draw(int frame) {
    for (int layer = 0; layer < LAYERS; layer++) {
      float hue = (float) layer / LAYERS;
      glColor3f(Curves.rainbow(hue, 0), Curves.rainbow(hue, 1), Curves.rainbow(hue, 2));
      Sprites.square(-1, -1, 2, (hue + 0.002f * frame * (layer + 1)) % 1, 3 * hue, 1);
    }
  }
}
