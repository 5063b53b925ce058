package org.glazegl.frontend.state.buffer;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.GlObject;
import org.jspecify.annotations.Nullable;

/** A context's buffer bindings, but for those that vertex array objects hold. */
public final class BufferBindings {
  private static final BufferRange[] NOT_INDEXED = {};

  public final BufferRange[] uniform = BufferRange.array(Capacity.UNIFORM_BUFFER_BINDINGS);
  public final BufferRange[] storage = BufferRange.array(Capacity.STORAGE_BUFFER_BINDINGS);
  public final BufferRange[] atomicCounter =
      BufferRange.array(Capacity.ATOMIC_COUNTER_BUFFER_BINDINGS);

  /** The ranges of the transform feedback object that is bound. */
  public BufferRange[] feedback = BufferRange.array(Capacity.FEEDBACK_BUFFERS);

  /** Whether transform feedback is active, paused or not, so that its ranges must not change. */
  public boolean feedbackActive;

  private final @Nullable BufferObject[] bound = new BufferObject[BufferTarget.ALL.size()];

  public @Nullable BufferObject bound(BufferTarget target) {
    return bound[target.ordinal()];
  }

  public void bind(BufferTarget target, @Nullable BufferObject buffer) {
    bound[target.ordinal()] = GlObject.rebind(bound[target.ordinal()], buffer);
  }

  /** A target's indexed binding points; empty if it has none. */
  public BufferRange[] ranges(BufferTarget target) {
    return switch (target) {
      case UNIFORM -> uniform;
      case SHADER_STORAGE -> storage;
      case ATOMIC_COUNTER -> atomicCounter;
      case TRANSFORM_FEEDBACK -> feedback;
      default -> NOT_INDEXED;
    };
  }

  /** Removes a buffer from every binding; null removes them all. */
  public void unbind(@Nullable BufferObject buffer) {
    for (int i = 0; i < bound.length; i++) {
      BufferTarget target = BufferTarget.ALL.get(i);
      if (buffer == null || bound[i] == buffer) {
        bind(target, null);
      }
      if (buffer == null || buffer.seenByShaders) {
        for (BufferRange range : ranges(target)) {
          if (buffer == null || range.buffer == buffer) {
            range.bind(null, 0, 0);
          }
        }
      }
    }
  }

  public void free() {
    unbind(null);
  }
}
