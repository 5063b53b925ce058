package org.glazegl.vk.command;

import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;

import java.util.Objects;
import org.glazegl.vk.device.DeviceKind;

/**
 * Records the commands that take a command buffer from the state that it has to a {@link
 * DrawState}.
 */
final class StateEmitter {
  private final CommandStream stream;
  private final Recorder recorder;
  private final DynamicState dynamic;
  private long boundPipeline;

  StateEmitter(CommandStream stream, Recorder recorder, DynamicState dynamic) {
    this.stream = stream;
    this.recorder = recorder;
    this.dynamic = dynamic;
  }

  boolean hasBound(long pipeline) {
    return boundPipeline == pipeline;
  }

  /** Notes that a new command buffer has no state. */
  void forget() {
    boundPipeline = VK_NULL_HANDLE;
    dynamic.forget();
    stream.viewports.forget();
    stream.blend.forget();
    stream.vertexInput.forget();
    stream.bindings.forget();
  }

  /** Looks only at the parts that the bits name, or with {@link Dirty#HELD} at all. */
  void emit(DrawState state, int changed) {
    boolean all = (changed & Dirty.HELD) != 0;
    int dirty = all ? Dirty.ALL : changed;
    if (state.pipeline != boundPipeline) {
      recorder.vk.bindPipeline(
          recorder.commands(), VK_PIPELINE_BIND_POINT_GRAPHICS, state.pipeline);
      boundPipeline = state.pipeline;
      recorder.counters.pipelineBinds++;
      // A pipeline with no colour attachments has no dynamic blending, and lavapipe drops the
      // equations at every bind.
      if (state.blendCount == 0 || recorder.gpu.capabilities.kind == DeviceKind.CPU) {
        stream.blend.forget();
        dirty |= Dirty.BLEND;
      }
    }
    if ((dirty & Dirty.DYNAMIC) != 0) {
      dynamic.emit(state.dynamic, all);
    }
    if ((dirty & Dirty.BLEND) != 0) {
      stream.blend.emit(state);
    }
    if ((dirty & Dirty.VERTEX_LAYOUT) != 0) {
      stream.vertexInput.emitLayout(state);
    }
    if ((dirty & (Dirty.DESCRIPTORS | Dirty.OFFSETS)) != 0) {
      stream.bindings.emit(
          state, Objects.requireNonNull(state.program), VK_PIPELINE_BIND_POINT_GRAPHICS);
    }
  }
}
