package org.glazegl.frontend.state.feedback;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.glazegl.frontend.state.buffer.BufferBindings;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.buffer.BufferRange;
import org.glazegl.frontend.state.core.NameTable;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.vk.command.Capture;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.resource.Buffer;
import org.jspecify.annotations.Nullable;

/** A context's transform feedback objects, and the one that is bound. */
public final class FeedbackState {
  public final NameTable<FeedbackObject> names = new NameTable<>();
  public final FeedbackObject defaultObject = new FeedbackObject(0);

  private final BufferBindings buffers;
  private final List<FeedbackObject> active = new ArrayList<>();
  private FeedbackObject bound = defaultObject;

  public FeedbackState(BufferBindings buffers) {
    this.buffers = buffers;
    buffers.feedback = bound.ranges;
  }

  public FeedbackObject bound() {
    return bound;
  }

  /** The object with a name, where 0 is the default one; null if there is none. */
  public @Nullable FeedbackObject named(int name) {
    return name == 0 ? defaultObject : names.get(name);
  }

  public void bind(FeedbackObject object) {
    bound = object;
    buffers.feedback = object.ranges;
    buffers.feedbackActive = object.isActive();
  }

  public void begin(Executable program, int mode) {
    bound.program = program;
    bound.mode = mode;
    bound.capture.rewind();
    active.add(bound);
    buffers.feedbackActive = true;
  }

  /** Ends the bound object's capture, which the stream must already have let go of. */
  public void end() {
    Capture finished = bound.capture;
    bound.capture = bound.ended;
    bound.ended = finished;
    bound.endedLayout = Objects.requireNonNull(bound.program).linked.reflection().feedback();
    bound.program = null;
    bound.paused = false;
    active.remove(bound);
    buffers.feedbackActive = false;
  }

  /** Whether draws are being captured, so that the program in use must not change. */
  public boolean isCapturing() {
    return bound.program != null && !bound.paused;
  }

  /**
   * Whether any active object, bound or not, captures the program, which then must not be linked
   * again.
   */
  public boolean uses(Executable program) {
    for (int i = 0; i < active.size(); i++) {
      if (active.get(i).program == program) {
        return true;
      }
    }
    return false;
  }

  /** Whether a draw may go ahead whose last stage emits GL_POINTS, GL_LINES or GL_TRIANGLES. */
  public boolean accepts(int primitives) {
    return !isCapturing() || bound.mode == primitives;
  }

  /**
   * Gives the stream the capture that is running, or none, with the present storage of its buffers.
   * Whatever copies of their contents the host has are out of date from here on.
   */
  public void apply(CommandStream stream) {
    if (bound.program == null) {
      stream.setCapture(null);
      return;
    }
    int[] strides = bound.program.linked.reflection().feedback().strides();
    for (int i = 0; i < bound.ranges.length; i++) {
      BufferRange range = bound.ranges[i];
      BufferObject buffer = i < strides.length && strides[i] > 0 ? range.buffer : null;
      Buffer storage = buffer == null ? null : buffer.storage;
      // Only whole words are captured.
      long size = range.available() & -Integer.BYTES;
      if (!bound.capture.hasBuffer(i, storage, range.offset, size)) {
        stream.setCapture(null);
        bound.capture.setBuffer(i, storage, range.offset, size);
      }
      if (buffer != null) {
        buffer.deviceWrites();
      }
    }
    stream.setCapture(bound.paused ? null : bound.capture);
  }

  public void free() {
    names.clear();
    defaultObject.release();
  }
}
