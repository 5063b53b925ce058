package org.glazegl.vk.command;

import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_COMPUTE;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;

import org.glazegl.vk.pipeline.Pipeline;
import org.glazegl.vk.pipeline.PipelineKey;
import org.glazegl.vk.pipeline.Pipelines;
import org.glazegl.vk.pipeline.Program;
import org.glazegl.vk.resource.Buffer;
import org.jspecify.annotations.Nullable;

/**
 * Brings the command buffer up to date for a draw or dispatch: it finds the pipeline, declares the
 * resources, begins the pass and emits the state that differs. It records nothing, and so keeps a
 * held draw open to merging, when the state turns out to be what it was.
 */
final class DrawPreparation {
  private final CommandStream stream;
  private final Recorder recorder;
  private final Tracker tracker;
  private final RenderPass pass;
  private final DynamicState dynamic;
  private final Condition condition;
  private final Capturing capturing;
  private final Pipelines pipelines;
  private final StateEmitter emitter;
  private final DrawState state;
  private final boolean provokingModePerPass;
  private final PipelineKey key = new PipelineKey();
  private final PipelineKey computeKey = new PipelineKey();

  private boolean provokingLast;

  DrawPreparation(
      CommandStream stream,
      Recorder recorder,
      Tracker tracker,
      RenderPass pass,
      DynamicState dynamic,
      Condition condition,
      Capturing capturing,
      Pipelines pipelines,
      StateEmitter emitter) {
    this.stream = stream;
    this.recorder = recorder;
    this.tracker = tracker;
    this.pass = pass;
    this.dynamic = dynamic;
    this.condition = condition;
    this.capturing = capturing;
    this.pipelines = pipelines;
    this.emitter = emitter;
    state = recorder.state;
    provokingModePerPass = !recorder.gpu.capabilities.limits.provokingVertexModePerPipeline;
  }

  void setProgram(Program next) {
    if (state.program != next) {
      state.program = next;
      stream.bindings.changeAll();
      recorder.dirty |= Dirty.PIPELINE | Dirty.DESCRIPTORS;
    }
  }

  /**
   * Prepares for a draw; false when it is to be skipped.
   *
   * @param arguments a buffer that the draw command itself reads, if any
   */
  boolean prepareDraw(boolean indexed, @Nullable Buffer arguments) {
    Program current = state.program;
    if (current == null || condition.discards()) {
      return false;
    }
    // The most common change of all has the shortest way.
    if ((recorder.dirty & ~(indexed ? 0 : Dirty.INDEX_BUFFER)) == Dirty.OFFSETS
        && arguments == null) {
      stream.bindings.emit(state, current, VK_PIPELINE_BIND_POINT_GRAPHICS);
      recorder.dirty &= ~Dirty.OFFSETS;
      return true;
    }
    if (!resolve(current, indexed, arguments)) {
      return false;
    }
    int dirty = recorder.dirty;
    if ((dirty & Dirty.HELD) != 0) {
      recorder.commands();
    }
    emitter.emit(state, dirty);
    if (indexed && (dirty & Dirty.INDEX_BUFFER) != 0) {
      stream.vertexInput.emitIndices();
    }
    emitSurroundings(dirty);
    recorder.dirty = indexed ? 0 : dirty & Dirty.INDEX_BUFFER;
    return true;
  }

  /** Prepares for a draw that is to be held back with its {@link DrawState}; false to skip it. */
  boolean prepareHeldDraw() {
    Program current = state.program;
    if (current == null || condition.discards() || !resolve(current, false, null)) {
      return false;
    }
    emitSurroundings(recorder.dirty);
    recorder.dirty = Dirty.AFTER_HELD_DRAW;
    return true;
  }

  /** Opens the pass, and brings the draw state up to date. */
  private boolean resolve(Program current, boolean indexed, @Nullable Buffer arguments) {
    if ((recorder.dirty & Dirty.BATCH) != 0) {
      emitter.forget();
      recorder.dirty &= ~Dirty.BATCH;
    }
    if ((recorder.dirty & Dirty.TARGET) != 0) {
      pass.retarget(stream.target.wanted);
    }
    if ((recorder.dirty & Dirty.PIPELINE) != 0 && !findPipeline(current)) {
      return false;
    }
    if (((recorder.dirty & Dirty.RESOURCES) != 0 || arguments != null)
        && !order(current, indexed, arguments)) {
      return false;
    }
    int dirty = recorder.dirty;
    if ((dirty & Dirty.BLEND) != 0) {
      stream.blend.resolve(pass.active);
    }
    if ((dirty & Dirty.VERTEX_LAYOUT) != 0) {
      stream.vertexInput.resolveLayout();
    }
    if (dynamic.mayWriteDepthOrStencil()) {
      pass.clearedDepth.noteWritten(pass.active.views[Attachments.DEPTH_STENCIL]);
    }
    return true;
  }

  private boolean findPipeline(Program current) {
    if (tracker.claim(current) == null) {
      return false;
    }
    stream.raster.writeKey(key, current, pass.active.samples);
    stream.blend.writeKey(key, pass.active);
    stream.vertexInput.writeKey(key);
    state.pipeline = claimPipeline(current, key);
    boolean last = (key.words[PipelineKey.RASTER] & PipelineKey.PROVOKING_LAST) != 0;
    // Vulkan lets no pipeline be bound while a capture is running.
    if (pass.isOpen()
        && ((capturing.isOpen() && !emitter.hasBound(state.pipeline))
            || (provokingModePerPass && last != provokingLast))) {
      pass.end();
    }
    provokingLast = last;
    return state.pipeline != VK_NULL_HANDLE;
  }

  private long claimPipeline(Program current, PipelineKey wanted) {
    Pipeline pipeline = pipelines.find(current, wanted);
    while (tracker.claim(pipeline) == null) {
      pipeline = pipelines.findAgain(current, wanted);
    }
    return pipeline.handle();
  }

  /** Declares the draw's resources, with a barrier if they need one, and begins the pass. */
  private boolean order(Program current, boolean indexed, @Nullable Buffer arguments) {
    if (!declare(current, indexed, arguments)) {
      return false;
    }
    if (tracker.conflict) {
      if (pass.isOpen() || tracker.feedbackLoop) {
        pass.end();
      }
      tracker.barrier();
      recorder.dirty |= Dirty.PASS;
      tracker.afterBarrier = true;
      try {
        declare(current, indexed, arguments);
      } finally {
        tracker.afterBarrier = false;
      }
    }
    if (!pass.isOpen()) {
      pass.begin();
    }
    return true;
  }

  private boolean declare(Program current, boolean indexed, @Nullable Buffer arguments) {
    if ((recorder.dirty & Dirty.PASS) != 0) {
      recorder.dirty |= Dirty.RESOURCES;
      stream.bindings.changeAll();
      if (!pass.isOpen() && !pass.declare()) {
        return false;
      }
    }
    int dirty = recorder.dirty;
    if ((dirty & Dirty.SCOPES) != 0) {
      condition.declare();
      capturing.declare();
    }
    if ((dirty & Dirty.DESCRIPTORS) != 0) {
      stream.bindings.declare(current);
    }
    if ((dirty & Dirty.VERTEX_BUFFERS) != 0) {
      stream.vertexInput.declareBuffers();
    }
    return (!indexed || (dirty & Dirty.INDEX_BUFFER) == 0 || stream.vertexInput.declareIndices())
        && (arguments == null || tracker.read(arguments));
  }

  /** Records what a {@link DrawState} does not hold. */
  private void emitSurroundings(int dirty) {
    if ((dirty & Dirty.VIEWPORTS) != 0) {
      stream.viewports.emit(pass.active);
    }
    if ((dirty & Dirty.VERTEX_BUFFERS) != 0) {
      stream.vertexInput.emitBuffers();
    }
    if ((dirty & Dirty.SCOPES) != 0) {
      condition.open();
      stream.queries.open();
      capturing.open();
    }
  }

  /**
   * Prepares for a dispatch, which {@link #finishDispatch} must follow; false when it is to be
   * skipped.
   */
  boolean prepareDispatch(@Nullable Buffer arguments) {
    Program current = state.program;
    if (current == null || condition.discards() || tracker.claim(current) == null) {
      return false;
    }
    long pipeline = claimPipeline(current, computeKey);
    pass.end();
    if (pipeline == VK_NULL_HANDLE || !declareDispatch(current, arguments)) {
      return false;
    }
    if (tracker.conflict) {
      tracker.barrier();
      tracker.afterBarrier = true;
      try {
        declareDispatch(current, arguments);
      } finally {
        tracker.afterBarrier = false;
      }
    }
    recorder.vk.bindPipeline(recorder.commands(), VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
    stream.bindings.forget();
    stream.bindings.emit(state, current, VK_PIPELINE_BIND_POINT_COMPUTE);
    condition.open();
    return true;
  }

  private boolean declareDispatch(Program current, @Nullable Buffer arguments) {
    condition.declare();
    stream.bindings.changeAll();
    stream.bindings.declare(current);
    return arguments == null || tracker.read(arguments);
  }

  void finishDispatch() {
    condition.closeInPass();
    stream.bindings.forget();
    tracker.endPass();
  }
}
