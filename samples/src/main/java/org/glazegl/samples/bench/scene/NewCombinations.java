package org.glazegl.samples.bench.scene;

import static org.lwjgl.opengl.GL20.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.glazegl.samples.kit.Textures;

/**
 * Walking into a new area: every few frames, objects appear whose pairing of shader and state has
 * not been drawn before. The shaders were linked at load time, as a game's would be.
 */
final class NewCombinations implements Workload {
  static final int FRAMES = 200;

  private static final int FRAMES_PER_ARRIVAL = 5;
  private static final int OBJECTS_PER_COMBINATION = 10;
  private static final int PROGRAMS = 10;
  private static final int[] DESTINATION_FACTORS = {GL_ZERO, GL_ONE, GL_ONE_MINUS_SRC_ALPHA};

  private final List<Combination> combinations = new ArrayList<>();
  private final Swarm swarm = new Swarm(FRAMES / FRAMES_PER_ARRIVAL * OBJECTS_PER_COMBINATION);

  NewCombinations() {
    for (int i = 0; i < PROGRAMS; i++) {
      String defines =
          "#define RINGS " + (i + 1) + ".0\n" + (i % 2 == 0 ? "#define TEXTURED\n" : "");
      QuadProgram program = new QuadProgram("quad.frag", defines);
      for (int factor : DESTINATION_FACTORS) {
        combinations.add(new Combination(program, factor, false));
        combinations.add(new Combination(program, factor, true));
      }
    }
    Collections.shuffle(combinations, new Random(1));
    Textures.plain(16, GL_LINEAR, Textures::softDisc);
    QuadProgram.bindNewQuad();
  }

  @Override
  public void draw(int frame) {
    int arrived = Math.min(frame, FRAMES - 1) / FRAMES_PER_ARRIVAL + 1;
    for (int i = 0; i < arrived; i++) {
      Combination combination = combinations.get(i);
      combination.program().use();
      setEnabled(GL_BLEND, combination.destinationFactor() != GL_ZERO);
      glBlendFunc(GL_SRC_ALPHA, combination.destinationFactor());
      setEnabled(GL_DEPTH_TEST, combination.depthTest());
      for (int j = 0; j < OBJECTS_PER_COMBINATION; j++) {
        Swarm.Member object = swarm.get(i * OBJECTS_PER_COMBINATION + j);
        combination.program().tint(object, 0.8f);
        combination.program().draw(object, frame, 14);
      }
    }
  }

  private static void setEnabled(int capability, boolean enabled) {
    if (enabled) {
      glEnable(capability);
    } else {
      glDisable(capability);
    }
  }

  private record Combination(QuadProgram program, int destinationFactor, boolean depthTest) {}
}
