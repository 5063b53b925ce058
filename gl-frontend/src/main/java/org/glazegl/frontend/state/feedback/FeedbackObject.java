package org.glazegl.frontend.state.feedback;

import org.glazegl.frontend.state.buffer.BufferRange;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.shader.reflect.Feedback;
import org.glazegl.vk.command.Capture;
import org.jspecify.annotations.Nullable;

/** A transform feedback object: its buffer ranges, and how far capture has got. */
public final class FeedbackObject extends GlObject {
  public final BufferRange[] ranges = BufferRange.array(Capacity.FEEDBACK_BUFFERS);

  /** The program that is captured; null unless the object is active. */
  public @Nullable Executable program;

  public boolean paused;

  /** GL_POINTS, GL_LINES or GL_TRIANGLES, while active. */
  public int mode;

  /** The capture in progress. */
  public Capture capture = new Capture();

  /** The last capture that ended, which glDrawTransformFeedback draws even while another runs. */
  public Capture ended = new Capture();

  /** The layout of {@link #ended}; null until a capture has ended. */
  public @Nullable Feedback endedLayout;

  public FeedbackObject(int name) {
    super(name);
  }

  public boolean isActive() {
    return program != null;
  }

  /** The first buffer that recorded a vertex stream in the last capture, or -1. */
  public int endedBuffer(int stream) {
    for (int i = 0; endedLayout != null && i < endedLayout.strides().length; i++) {
      if (endedLayout.strides()[i] > 0 && endedLayout.streams()[i] == stream) {
        return i;
      }
    }
    return -1;
  }

  @Override
  protected void destroy() {
    for (BufferRange range : ranges) {
      range.bind(null, 0, 0);
    }
    capture.release();
    ended.release();
  }
}
