package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import org.glazegl.vk.call.CommandCalls;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.lifetime.Resource;
import org.glazegl.vk.lifetime.Timeline;
import org.glazegl.vk.pipeline.Pipelines;
import org.glazegl.vk.pipeline.Program;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.Resources;
import org.jspecify.annotations.Nullable;

/**
 * The commands of one context. Callers set state through its parts, as often as they like, and then
 * draw; nothing reaches Vulkan unless it differs at the draw. Work runs in the order recorded, and
 * another stream sees it once it is flushed. The stream also submits by itself, before a draw or a
 * transfer, so that the device starts early and memory stays bounded.
 *
 * <p>Any call may throw {@link OutOfDeviceMemoryException}.
 */
public final class CommandStream {
  /** For {@link #suspend}: the queries that count samples. */
  public static final int SAMPLE_QUERIES = 1;

  /** For {@link #suspend}: capture, and the queries that count primitives. */
  public static final int PRIMITIVES = 2;

  /** For {@link #suspend}: the condition on drawing. */
  public static final int CONDITION = 4;

  private static final int VERTEX_CHUNK_BYTES = 1 << 20;
  private static final int INDEX_CHUNK_BYTES = 1 << 18;

  /** A batch this large is submitted between passes; one that is larger still, within a pass. */
  private static final int COMMANDS_BETWEEN_PASSES = 512;

  private static final int COMMANDS_WITHIN_PASS = 4096;
  private static final long BATCH_BYTES = 16L << 20;

  /**
   * A CPU device shades and bins a whole batch on one thread before its other threads rasterise any
   * of it, so smaller batches keep more cores busy.
   */
  private static final int CPU_VERTICES = 1 << 16;

  /** With this much garbage the stream waits between passes; with twice as much, within a pass. */
  private static final long GARBAGE_BYTES = 128L << 20;

  public final RenderTarget target;
  public final Viewports viewports;
  public final RasterState raster;
  public final DepthStencilState depthStencil;
  public final BlendState blend;
  public final VertexInput vertexInput;
  public final Bindings bindings;
  public final Transfers transfers;
  public final Queries queries;
  public final Ring vertices;
  public final Ring indices;
  public final Counters counters;

  private final Recorder recorder;
  private final Tracker tracker;
  private final RenderPass pass;
  private final Condition condition;
  private final Capturing capturing;
  private final DrawPreparation preparation;
  private final CommandCalls vk;

  private final int vertexLimit;
  private final StateEmitter emitter;
  private final SortAdvice sortAdvice;
  private @Nullable SortedDraws sorted;
  private int suspended;

  /** Garbage that waiting did not free, because another stream holds it. */
  private long foreignGarbage;

  public CommandStream(Resources resources, Pipelines pipelines) {
    recorder = new Recorder(resources);
    vk = recorder.vk;
    counters = recorder.counters;
    vertexLimit = resources.gpu.capabilities.runsOnCpu ? CPU_VERTICES : Integer.MAX_VALUE;
    tracker = new Tracker(recorder);
    pass = new RenderPass(recorder, tracker);
    condition = new Condition(recorder, tracker);
    capturing = new Capturing(recorder, tracker, pass);
    DynamicState dynamic = new DynamicState(recorder, pipelines.dynamicLineStipple);
    target = new RenderTarget(this, recorder, tracker, pass, condition);
    viewports = new Viewports(recorder);
    raster = new RasterState(recorder, dynamic, viewports);
    depthStencil = new DepthStencilState(dynamic);
    blend = new BlendState(recorder, dynamic, pipelines.dynamicBlend);
    vertexInput = new VertexInput(recorder, tracker, pipelines.dynamicVertexInput);
    bindings = new Bindings(recorder, tracker);
    vertices = new Ring(recorder, tracker, vertexInput, VERTEX_CHUNK_BYTES);
    indices = new Ring(recorder, tracker, vertexInput, INDEX_CHUNK_BYTES);
    transfers = new Transfers(this, recorder, tracker, pass);
    queries = new Queries(this, recorder, pass, condition);
    emitter = new StateEmitter(this, recorder, dynamic);
    sortAdvice = new SortAdvice(resources.gpu.capabilities.runsOnCpu);
    preparation =
        new DrawPreparation(
            this, recorder, tracker, pass, dynamic, condition, capturing, pipelines, emitter);
    pass.addScope(capturing);
    pass.addScope(queries);
    pass.addScope(condition);
  }

  /** Sets the program of the next draws or, if it is a compute program, dispatches. */
  public void setProgram(Program program) {
    preparation.setProgram(program);
  }

  /** Captures the vertices of the next draws, going on from where it last stopped; null pauses. */
  public void setCapture(@Nullable Capture capture) {
    capturing.set(capture);
  }

  /**
   * Hides the next draws from queries, capture or the condition, for drawing that is not the
   * program's own.
   *
   * @param what any of {@link #SAMPLE_QUERIES}, {@link #PRIMITIVES} and {@link #CONDITION}; 0 for
   *     none
   * @return what was suspended before, to pass back afterwards
   */
  public int suspend(int what) {
    int before = suspended;
    if (what != before) {
      suspended = what;
      capturing.setSuspended((what & PRIMITIVES) != 0);
      queries.setSuspended(what);
      condition.setSuspended((what & CONDITION) != 0);
      recorder.dirty |= Dirty.SCOPES;
    }
    return before;
  }

  /**
   * Draws whole primitives of a list topology by index. If the draw before was mergeable too, its
   * indices end where these start, and no state differs, the two become one Vulkan draw. A shader
   * would see that in its primitive ID.
   */
  public void drawMergeable(int indexCount, int firstIndex, int vertexOffset) {
    Recorder held = recorder;
    if (held.dirty == 0
        && held.pendingEnd == firstIndex
        && held.pendingVertexOffset == vertexOffset
        && firstIndex - held.pendingStart < vertexLimit) {
      held.pendingEnd = firstIndex + indexCount;
      counters.requestedDraws++;
    } else if (prepare(true, null)) {
      if (held.pendingEnd != firstIndex || held.pendingVertexOffset != vertexOffset) {
        commandsForDraw();
        sortAdvice.noteBreak(held.serial);
        held.pendingStart = firstIndex;
        held.pendingVertexOffset = vertexOffset;
      }
      held.pendingEnd = firstIndex + indexCount;
    }
  }

  /** Whether a list of so many indices is best given to {@link #drawSorted}, if it can be. */
  public boolean sorts(int indexCount) {
    return sortAdvice.sorts() && indexCount <= SortedDraws.MAX_INDICES && !capturing.isSet();
  }

  /**
   * Draws whole primitives of a list topology in the first viewport, perhaps before earlier draws
   * that its footprint does not touch, and as one Vulkan draw with others.
   *
   * @param base what is added to each index
   */
  public void drawSorted(int[] indexList, int indexCount, int base, Footprint footprint) {
    countDraw();
    boolean changed = recorder.dirty != Dirty.AFTER_HELD_DRAW;
    if (!changed || preparation.prepareHeldDraw()) {
      if (sorted == null) {
        sorted = new SortedDraws(recorder, tracker, emitter, vertexInput, sortAdvice);
      }
      sorted.add(
          recorder.state, changed, indexList, indexCount, base, footprint, viewports.pixelSize());
      recorder.batchVertices += indexCount;
    }
  }

  public void draw(int vertexCount, int instances, int firstVertex, int firstInstance) {
    if (prepare(false, null)) {
      vk.draw(commandsForDraw(), vertexCount, instances, firstVertex, firstInstance);
      recorder.batchVertices += vertexCount;
    }
  }

  public void drawIndexed(
      int indexCount, int instances, int firstIndex, int vertexOffset, int firstInstance) {
    if (prepare(true, null)) {
      vk.drawIndexed(
          commandsForDraw(), indexCount, instances, firstIndex, vertexOffset, firstInstance);
      recorder.batchVertices += indexCount;
    }
  }

  /**
   * Draws from records in a buffer, laid out as GL and Vulkan both have them, {@code stride} bytes
   * apart.
   */
  public void drawIndirect(boolean indexed, Buffer arguments, long offset, int count, int stride) {
    if (!prepare(indexed, arguments)) {
      return;
    }
    int recordBytes = (indexed ? 5 : 4) * Integer.BYTES;
    Capabilities device = recorder.gpu.capabilities;
    int step =
        device.has(Feature.MULTI_DRAW_INDIRECT) && stride >= recordBytes
            ? device.limits.maxDrawIndirectCount
            : 1;
    for (long done = 0; done < count; done += step) {
      int draws = (int) Math.min(count - done, step);
      if (indexed) {
        vk.drawIndexedIndirect(
            commandsForDraw(), arguments.handle, offset + done * stride, draws, stride);
      } else {
        vk.drawIndirect(commandsForDraw(), arguments.handle, offset + done * stride, draws, stride);
      }
    }
  }

  /**
   * Draws as many vertices as a capture wrote to one of its buffers, at {@code stride} bytes each.
   */
  public void drawCaptured(Capture capture, int buffer, int stride, int instances) {
    Buffer counts = capture.counters;
    if (counts != null
        && (capture.counted & 1 << buffer) != 0
        && stride > 0
        && prepare(false, counts)) {
      vk.drawIndirectByteCount(
          commandsForDraw(), instances, 0, counts.handle, (long) buffer * Integer.BYTES, 0, stride);
    }
  }

  /** How much a capture wrote to one of its buffers. This waits for the device. */
  public long capturedBytes(Capture capture, int buffer) {
    if (capture.counters == null || (capture.counted & 1 << buffer) == 0) {
      return 0;
    }
    Buffer count = recorder.resources.createBuffer(Integer.BYTES, BufferKind.READBACK, true);
    transfers.copy(capture.counters, (long) buffer * Integer.BYTES, count, 0, Integer.BYTES);
    awaitWrites(count);
    count.invalidate(0, Integer.BYTES);
    long bytes = Integer.toUnsignedLong(memGetInt(count.address()));
    count.release();
    return bytes;
  }

  public void dispatch(int groupsX, int groupsY, int groupsZ) {
    submitIfLarge();
    if (preparation.prepareDispatch(null)) {
      vk.dispatch(commandsForDraw(), groupsX, groupsY, groupsZ);
      preparation.finishDispatch();
    }
  }

  public void dispatchIndirect(Buffer arguments, long offset) {
    submitIfLarge();
    if (preparation.prepareDispatch(arguments)) {
      vk.dispatchIndirect(commandsForDraw(), arguments.handle, offset);
      preparation.finishDispatch();
    }
  }

  private boolean prepare(boolean indexed, @Nullable Buffer arguments) {
    countDraw();
    return ((recorder.dirty & ~(indexed ? 0 : Dirty.INDEX_BUFFER)) == 0 && arguments == null)
        || preparation.prepareDraw(indexed, arguments);
  }

  /** Submits first if the batch is large. */
  private void countDraw() {
    counters.requestedDraws++;
    if (recorder.batchVertices + Math.max(recorder.pendingEnd - recorder.pendingStart, 0)
        >= vertexLimit) {
      flush();
    } else if (recorder.batchCommands >= COMMANDS_BETWEEN_PASSES
        || recorder.batchBytes >= BATCH_BYTES
        || recorder.resources.lifetimes.garbageBytes() >= GARBAGE_BYTES) {
      submitIfLarge();
    }
  }

  private long commandsForDraw() {
    counters.draws++;
    recorder.batchCommands++;
    return recorder.commands();
  }

  /** Orders shaders' writes to storage before whatever is recorded next. */
  public void memoryBarrier() {
    if (tracker.storageWritten) {
      pass.end();
    }
  }

  /** Lets the next draws sample what earlier ones drew into the same attachments. */
  public void textureBarrier() {
    if (pass.isOpen()) {
      pass.end();
    }
  }

  /** Counts a command that is neither a draw nor a transfer towards the size of the batch. */
  void countCommand() {
    recorder.batchCommands++;
    submitIfLarge();
  }

  void submitIfLarge() {
    boolean withinPass = pass.isOpen() && (recorder.dirty & Dirty.TARGET) == 0;
    long garbage = recorder.resources.lifetimes.garbageBytes();
    foreignGarbage = Math.min(foreignGarbage, garbage);
    if (recorder.batchCommands >= (withinPass ? COMMANDS_WITHIN_PASS : COMMANDS_BETWEEN_PASSES)
        || recorder.batchBytes >= BATCH_BYTES) {
      flush();
    } else if (garbage - foreignGarbage >= (withinPass ? 2 * GARBAGE_BYTES : GARBAGE_BYTES)) {
      finish();
      foreignGarbage = recorder.resources.lifetimes.garbageBytes();
    }
  }

  /** Submits what has been recorded, and does not wait for it. */
  public void flush() {
    if (recorder.hasWork() && !recorder.gpu.queue.isShutDown()) {
      submit(VK_NULL_HANDLE, VK_NULL_HANDLE);
    }
  }

  /** Submits what has been recorded, and waits until it has run and any frame is shown. */
  public void finish() {
    flush();
    recorder.await(recorder.serial - 1);
    recorder.gpu.presenting.settle();
    recorder.resources.lifetimes.collect();
  }

  /** The point after everything recorded so far. It does not flush. */
  public Fence fence() {
    return new Fence(recorder.timeline, recorder.hasWork() ? recorder.serial : recorder.serial - 1);
  }

  /** Flushes if the fence is this stream's and would otherwise never be reached. */
  public void flushFor(Fence fence) {
    if (fence.timeline == recorder.timeline && !fence.isSubmitted()) {
      flush();
    }
  }

  /**
   * Waits until the host may read a resource: for this stream's writes, and those that others have
   * flushed.
   */
  public void awaitWrites(Resource resource) {
    await(resource, resource.usage(recorder.timeline).isWrittenIn(recorder.serial), true);
  }

  /**
   * Waits until the host may write a resource: for this stream's uses, and those that others have
   * flushed.
   */
  public void awaitIdle(Resource resource) {
    await(resource, resource.usage(recorder.timeline).isUsedIn(recorder.serial), false);
  }

  private void await(Resource resource, boolean inThisBatch, boolean writesOnly) {
    if (inThisBatch) {
      flush();
    }
    if (writesOnly ? resource.isBeingWritten() : resource.isBusy()) {
      counters.waits++;
      resource.awaitSubmitted(writesOnly);
    }
  }

  /**
   * For presenting: the command buffer, outside any pass, in which the image may be read; 0 if it
   * is destroyed.
   */
  public long commandsReading(Image image) {
    pass.end();
    if (!tracker.read(image)) {
      return NULL;
    } else if (tracker.conflict) {
      tracker.barrier();
      tracker.read(image);
    }
    return recorder.commands();
  }

  /**
   * For presenting: submits between two binary semaphores, either of which may be 0, and returns
   * the batch's number.
   */
  public long submit(long waitSemaphore, long signalSemaphore) {
    pass.end();
    recorder.submit(waitSemaphore, signalSemaphore);
    tracker.startBatch();
    return recorder.serial - 1;
  }

  /** The timeline on which this stream's batches are numbered. */
  public Timeline timeline() {
    return recorder.timeline;
  }

  /** Finishes the stream's work and frees it. Its fences stay usable. */
  public void close() {
    if (recorder.gpu.queue.isShutDown()) {
      return;
    }
    finish();
    vertices.close();
    indices.close();
    if (sorted != null) {
      sorted.close();
    }
    transfers.staging.close();
    bindings.close();
    queries.close();
    condition.close();
    recorder.close();
  }
}
