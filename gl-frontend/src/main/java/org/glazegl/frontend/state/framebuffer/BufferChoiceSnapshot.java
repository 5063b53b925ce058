package org.glazegl.frontend.state.framebuffer;

import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_PIXEL_MODE_BIT;

import java.util.Arrays;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Snapshot;

/** Saves the draw buffers and the read buffer on the attribute stack. */
public final class BufferChoiceSnapshot implements Snapshot {
  private final FramebufferBindings bindings;
  private final int[] drawBuffers = new int[Capacity.DRAW_BUFFERS];
  private int readBuffer;

  public BufferChoiceSnapshot(FramebufferBindings bindings) {
    this.bindings = bindings;
  }

  @Override
  public void save(long groups) {
    System.arraycopy(bindings.draw().drawBuffers, 0, drawBuffers, 0, drawBuffers.length);
    readBuffer = bindings.read().readBuffer;
  }

  /** The choices go to whatever is bound now, unless it has no such buffers. */
  @Override
  public void restore(long groups) {
    Framebuffer draw = bindings.draw();
    boolean suitsDraw =
        (groups & GL_COLOR_BUFFER_BIT) != 0 && !Arrays.equals(drawBuffers, draw.drawBuffers);
    for (int buffer : drawBuffers) {
      suitsDraw &= suits(draw, buffer);
    }
    if (suitsDraw) {
      System.arraycopy(drawBuffers, 0, draw.drawBuffers, 0, drawBuffers.length);
      bindings.changed(draw);
    }
    if ((groups & GL_PIXEL_MODE_BIT) != 0 && suits(bindings.read(), readBuffer)) {
      bindings.read().readBuffer = readBuffer;
    }
  }

  private static boolean suits(Framebuffer framebuffer, int buffer) {
    return buffer == GL_NONE || framebuffer.slotsNamed(buffer) != 0;
  }
}
