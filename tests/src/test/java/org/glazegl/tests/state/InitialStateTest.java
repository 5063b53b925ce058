package org.glazegl.tests.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL11.GL_COLOR_CLEAR_VALUE;
import static org.lwjgl.opengl.GL11.GL_LINE_WIDTH;
import static org.lwjgl.opengl.GL11.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11.glClearColor;
import static org.lwjgl.opengl.GL11.glGetBoolean;
import static org.lwjgl.opengl.GL11.glGetBooleanv;
import static org.lwjgl.opengl.GL11.glGetDoublev;
import static org.lwjgl.opengl.GL11.glGetError;
import static org.lwjgl.opengl.GL11.glGetFloatv;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glGetIntegerv;
import static org.lwjgl.opengl.GL11.glIsEnabled;
import static org.lwjgl.opengl.GL11.glLineWidth;
import static org.lwjgl.opengl.GL30.glGetBooleani_v;
import static org.lwjgl.opengl.GL30.glGetIntegeri_v;
import static org.lwjgl.opengl.GL32.glGetInteger64i_v;
import static org.lwjgl.opengl.GL32.glGetInteger64v;
import static org.lwjgl.opengl.GL41.glGetDoublei_v;
import static org.lwjgl.opengl.GL41.glGetFloati_v;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.ARBImaging;
import org.lwjgl.opengl.GL46;

@GlContext(version = 43)
class InitialStateTest {
  private static final int ROOM = 256;

  @Test
  void everyNameOfTheStateTablesAnswersThroughEveryGetter() throws IOException {
    List<String> faults = new ArrayList<>();
    String table;
    try (InputStream in =
        Objects.requireNonNull(getClass().getResourceAsStream("initial-state.txt"))) {
      table =
          new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("(?m)^#.*", "").strip();
    }
    for (String entry : table.split("\\R\\R", -1)) {
      String[] rule = entry.substring(0, entry.indexOf(':')).split(" ", -1);
      double[] values =
          Arrays.stream(rule).skip(1).mapToDouble(InitialStateTest::valueOf).toArray();
      for (String name : entry.substring(entry.indexOf(':') + 1).strip().split("\\s+", -1)) {
        double[] answer = ask(rule[0].equals("indexed"), (int) valueOf(name));
        boolean right =
            holds(rule[0], values, answer)
                && (!rule[0].equals("switch")
                    || glIsEnabled((int) valueOf(name)) == (values[0] != 0));
        int error = glGetError();
        if (!right || error != GL_NO_ERROR) {
          faults.add(name + (error != GL_NO_ERROR ? " is refused" : " is " + answer[0]));
        }
      }
    }
    assertEquals(List.of(), faults);
  }

  @Test
  void integerGettersScaleColoursAndRoundTheRest() {
    glClearColor(1, 0.5f, 0, 0);
    glLineWidth(2.6f);
    int[] colour = new int[4];
    glGetIntegerv(GL_COLOR_CLEAR_VALUE, colour);
    assertEquals(Integer.MAX_VALUE, colour[0]);
    assertEquals(1 << 30, colour[1], 1);
    assertEquals(3, glGetInteger(GL_LINE_WIDTH));
    assertTrue(glGetBoolean(GL_LINE_WIDTH));
  }

  /** Asks every typed getter, and returns the doubles. */
  private static double[] ask(boolean indexed, int name) {
    double[] answer = new double[ROOM];
    if (indexed) {
      glGetBooleani_v(name, 0, BufferUtils.createByteBuffer(ROOM));
      glGetIntegeri_v(name, 0, new int[ROOM]);
      glGetInteger64i_v(name, 0, new long[ROOM]);
      glGetFloati_v(name, 0, new float[ROOM]);
      glGetDoublei_v(name, 0, answer);
    } else {
      glGetBooleanv(name, BufferUtils.createByteBuffer(ROOM));
      glGetIntegerv(name, new int[ROOM]);
      glGetInteger64v(name, new long[ROOM]);
      glGetFloatv(name, new float[ROOM]);
      glGetDoublev(name, answer);
    }
    return answer;
  }

  private static boolean holds(String rule, double[] values, double[] answer) {
    for (int i = 0; i < values.length; i++) {
      boolean tooLow = answer[i] < values[i] - 1e-6 && !rule.equals("most");
      boolean tooHigh = answer[i] > values[i] + 1e-6 && !rule.equals("least");
      if (tooLow || tooHigh) {
        return false;
      }
    }
    return true;
  }

  private static double valueOf(String word) {
    if (word.matches("[-0-9.]+")) {
      return Double.parseDouble(word);
    }
    return Stream.of(GL46.class, ARBImaging.class)
        .flatMap(binding -> Arrays.stream(binding.getFields()))
        .filter(field -> field.getName().equals("GL_" + word))
        .mapToDouble(InitialStateTest::read)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no GL name is " + word));
  }

  private static double read(Field constant) {
    try {
      return constant.getDouble(null);
    } catch (IllegalAccessException e) {
      throw new LinkageError(constant + " is not public", e);
    }
  }
}
