package org.glazegl.tests.fuzz;

import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL15.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glBufferData;
import static org.lwjgl.opengl.GL15.glDeleteBuffers;
import static org.lwjgl.opengl.GL15.glGenBuffers;
import static org.lwjgl.opengl.GL40.GL_DRAW_INDIRECT_BUFFER;
import static org.lwjgl.opengl.GL40.GL_DRAW_INDIRECT_BUFFER_BINDING;
import static org.lwjgl.opengl.GL43.GL_DISPATCH_INDIRECT_BUFFER;
import static org.lwjgl.opengl.GL43.GL_DISPATCH_INDIRECT_BUFFER_BINDING;

import java.util.SplittableRandom;

/**
 * Gives indirect commands a buffer of their own. Any other may hold floats, which read as counts of
 * billions: work that any driver would do. The counts here are small, and all else may be wild.
 */
final class IndirectRecords {
  private static final int WORDS = 512;
  private static final int[] WILD = {0, 0, 0, 1, 2, 5, 300, 1 << 30, Integer.MAX_VALUE, -1, -7};

  private IndirectRecords() {}

  static void invoke(Call call, Object[] values, SplittableRandom random) {
    boolean dispatches = call.name().startsWith("glDispatch");
    int target = dispatches ? GL_DISPATCH_INDIRECT_BUFFER : GL_DRAW_INDIRECT_BUFFER;
    int before =
        glGetInteger(
            dispatches ? GL_DISPATCH_INDIRECT_BUFFER_BINDING : GL_DRAW_INDIRECT_BUFFER_BINDING);
    int buffer = random.nextInt(4) == 0 ? 0 : glGenBuffers();
    glBindBuffer(target, buffer);
    if (buffer != 0) {
      glBufferData(target, records(call, values, dispatches, random), GL_STATIC_DRAW);
    }
    call.invoke(values);
    glBindBuffer(target, before);
    glDeleteBuffers(buffer);
  }

  private static int[] records(
      Call call, Object[] values, boolean dispatches, SplittableRandom random) {
    int[] words = new int[random.nextInt(8) == 0 ? 1 + random.nextInt(12) : WORDS];
    for (int i = 0; i < words.length; i++) {
      words[i] = dispatches ? random.nextInt(3) : WILD[random.nextInt(WILD.length)];
    }
    long stride = argument(call, values, "stride", 0) / Integer.BYTES;
    long step = stride > 0 ? stride : call.name().contains("Elements") ? 5 : 4;
    long at = Math.max(argument(call, values, "indirect*", 0) / Integer.BYTES, 0);
    for (long left = argument(call, values, "drawcount", 1);
        left > 0 && at < words.length - 1;
        left--, at += step) {
      words[(int) at] = random.nextInt(9);
      words[(int) at + 1] = random.nextInt(3);
    }
    return words;
  }

  private static long argument(Call call, Object[] values, String name, long otherwise) {
    int index = call.parameters().indexOf(name);
    return index < 0 ? otherwise : ((Number) values[index]).longValue();
  }
}
