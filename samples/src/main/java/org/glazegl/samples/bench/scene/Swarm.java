package org.glazegl.samples.bench.scene;

import static org.glazegl.samples.bench.scene.Workload.HEIGHT;
import static org.glazegl.samples.bench.scene.Workload.WIDTH;
import static org.lwjgl.opengl.GL11.*;

import java.util.Random;
import org.glazegl.samples.kit.Curves;

/** Coloured objects that drift across the window and spin, in pixel coordinates. */
final class Swarm {
  private static final long SEED = 1992;
  private static final int PERIOD_FRAMES = 3600;

  private final Member[] members;

  Swarm(int size) {
    Random random = new Random(SEED);
    members = new Member[size];
    for (int i = 0; i < size; i++) {
      float hue = random.nextFloat();
      members[i] =
          new Member(
              random.nextFloat(WIDTH),
              random.nextFloat(HEIGHT),
              random.nextFloat(0.2f, 2),
              random.nextFloat(-1, 1),
              Curves.rainbow(hue, 0),
              Curves.rainbow(hue, 1),
              Curves.rainbow(hue, 2));
    }
  }

  /** Makes fixed-function coordinates equal to pixels, with 100 units of depth either way. */
  static void usePixelProjection() {
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, WIDTH, 0, HEIGHT, -100, 100);
    glMatrixMode(GL_MODELVIEW);
  }

  int size() {
    return members.length;
  }

  Member get(int index) {
    return members[index];
  }

  record Member(
      float startX, float y, float speed, float depth, float red, float green, float blue) {
    float x(int frame) {
      return (startX + speed * (frame % PERIOD_FRAMES)) % WIDTH;
    }

    float degrees(int frame) {
      return startX + 3 * speed * (frame % PERIOD_FRAMES);
    }
  }
}
