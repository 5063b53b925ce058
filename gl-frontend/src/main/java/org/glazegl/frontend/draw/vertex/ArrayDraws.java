package org.glazegl.frontend.draw.vertex;

import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_QUADS;
import static org.lwjgl.opengl.GL11.GL_RENDER;
import static org.lwjgl.opengl.GL11.GL_TRIANGLE_FAN;
import static org.lwjgl.opengl.GL11.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL32.GL_TRIANGLE_STRIP_ADJACENCY;
import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.system.MemoryUtil.memGetInt;

import java.util.Objects;
import org.glazegl.frontend.draw.buffer.BufferData;
import org.glazegl.frontend.draw.program.Variant;
import org.glazegl.frontend.draw.setup.DrawSetup;
import org.glazegl.frontend.draw.setup.DrawShape;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexArray;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.type.IndexType;
import org.glazegl.vk.type.Topology;
import org.jspecify.annotations.Nullable;

/**
 * Draws from vertex arrays. A small draw whose data is at hand goes to the {@link VertexBuilder},
 * to merge with its neighbours; any other is read in place, with indices made for it where Vulkan
 * lacks its mode, its index type or its way of restarting.
 */
public final class ArrayDraws {
  /** Up to so many vertices, copying a draw costs less than a draw of its own. */
  private static final int SMALL_FROM_CLIENT = 192;

  private static final int SMALL_FROM_BUFFERS = 96;

  /** With so many vertices between its indices for each one, a draw copies only those it names. */
  private static final int SPARSE = 64;

  private final GlState gl;
  private final CommandStream stream;
  private final DrawSetup setup;
  private final VertexBuilder builder;
  private final BufferData buffers;
  private final Capabilities device;
  private final ArrayBinder binder;
  private final QuadIndices quads;
  private final ArrayFetch fetch;
  private final Runs runs = new Runs();
  private final DrawCall unpacked = new DrawCall();

  public final ArrayReader reader;

  public ArrayDraws(
      GlState gl,
      Device device,
      CommandStream stream,
      DrawSetup setup,
      VertexBuilder builder,
      BufferData buffers) {
    this.gl = gl;
    this.stream = stream;
    this.setup = setup;
    this.builder = builder;
    this.buffers = buffers;
    this.device = device.capabilities();
    reader = new ArrayReader(buffers);
    fetch = new ArrayFetch(reader);
    binder = new ArrayBinder(gl, stream, reader, this.device);
    quads = new QuadIndices(device, stream);
  }

  /** Draws a valid call whose mode has been admitted. */
  public void draw(VertexArray array, DrawCall call) {
    if (!clipIndices(array, call) || call.instances == 0 || !hasVertices(array)) {
      return;
    }
    int shape = shapeOf(call.mode, call.indexBytes != 0);
    boolean fills = setup.raster.fills();
    boolean outlined =
        !fills && setup.stages.emitted(DrawShape.of(call.mode)) == DrawShape.TRIANGLES;
    if (needsHost(array, call.mode, fills) || (!outlined && isWorthStreaming(array, call))) {
      for (int instance = 0; instance < call.instances; instance++) {
        setup.state.setInstance(instance);
        stream(array, call, instance);
      }
      setup.state.setInstance(0);
    } else if (outlined && setup.raster.facesDiffer()) {
      drawInPlace(array, call, shape | DrawShape.BACK_ONLY);
      int suspended = stream.suspend(CommandStream.PRIMITIVES);
      drawInPlace(array, call, shape | DrawShape.FRONT_ONLY);
      stream.suspend(suspended);
    } else {
      drawInPlace(array, call, shape);
    }
  }

  /** Shortens a call to the indices that exist, and returns whether it has any vertex left. */
  public boolean clipIndices(VertexArray array, DrawCall call) {
    if (call.indexBytes != 0) {
      BufferObject elements = array.elements;
      long room =
          elements == null
              ? (ArrayReader.isAddress(call.indices) ? Long.MAX_VALUE : 0)
              : call.indices < 0 ? 0 : Math.max(elements.size - call.indices, 0);
      call.count =
          room >= (long) call.count * call.indexBytes ? call.count : (int) (room / call.indexBytes);
    }
    return call.count > 0;
  }

  private static int shapeOf(int mode, boolean indexed) {
    return DrawShape.of(mode) | (indexed ? DrawShape.INDEXED : 0);
  }

  /** Fixed function makes no vertices without positions. */
  private boolean hasVertices(VertexArray array) {
    return setup.stages.hasUserVertex()
        || ArrayReader.isLive(array, ArrayReader.arrayFor(array, Slot.POSITION));
  }

  private boolean needsHost(VertexArray array, int mode, boolean fills) {
    return gl.fixed.renderMode() != GL_RENDER
        || (!fills && builder.hidesEdges(mode, array.isEnabled(Slot.EDGE_FLAG)));
  }

  private boolean isWorthStreaming(VertexArray array, DrawCall call) {
    if (!setup.merges
        || call.count > SMALL_FROM_CLIENT
        || call.instances != 1
        || setup.stages.numbersVertices) {
      return false;
    }
    for (long slots = array.enabled; slots != 0; slots &= slots - 1) {
      if (!isAtHand(array.bindingOf(Long.numberOfTrailingZeros(slots)).buffer, call)) {
        return false;
      }
    }
    return call.indexBytes == 0 || isAtHand(array.elements, call);
  }

  /**
   * A GPU draws from buffers for less than it costs to read them; a CPU device charges for each
   * draw.
   */
  private boolean isAtHand(@Nullable BufferObject buffer, DrawCall call) {
    return buffer == null
        || (device.runsOnCpu
            && call.count <= SMALL_FROM_BUFFERS
            && buffer.storage != null
            && buffer.storage.address() != 0
            && !buffer.writtenByShaders
            && !buffer.storage.isBeingWritten());
  }

  /** The runs of a call, with its indices read. They stay valid until the next draw. */
  public Runs runsOf(VertexArray array, DrawCall call) {
    if (call.indexBytes == 0) {
      return runs.sequence(call.count);
    }
    runs.decode(
        array.elements == null ? call.indices : buffers.readable(array.elements) + call.indices,
        call.indexBytes,
        call.count,
        call.restart);
    return runs;
  }

  private void stream(VertexArray array, DrawCall call, int instance) {
    if (runsOf(array, call).size > 0) {
      builder.draw(call.mode, fetch.fetch(array, call, runs, instance), runs);
    }
  }

  /**
   * Prepares a draw and binds its arrays, but for those that must be copied; false if nothing can
   * be drawn.
   */
  private boolean bind(VertexArray array, int shape) {
    Variant variant = setup.prepare(shape);
    if (variant == null) {
      return false;
    }
    if (setup.arraysChanged
        || setup.streamWasUsed
        || builder.bound
        || !binder.holds(variant, array)) {
      setup.arraysChanged = false;
      setup.streamWasUsed = false;
      builder.bound = false;
      binder.bind(variant, array);
    }
    return true;
  }

  private void drawInPlace(VertexArray array, DrawCall call, int shape) {
    if (!bind(array, shape)) {
      return;
    }
    Topology topology = nativeTopology(call.mode);
    if (topology != null && call.indexBytes != 0 && !deviceReadsIndices(call, topology)) {
      topology = null;
    }
    if (topology != null && !binder.copies()) {
      drawNatively(array, call, topology, call.first);
    } else {
      drawWithHelp(array, call, shape, topology);
    }
  }

  /**
   * Copies the vertices that the device cannot read in place, or makes indices, or both.
   *
   * @param topology null if the device cannot take the mode or the indices
   */
  private void drawWithHelp(
      VertexArray array, DrawCall call, int shape, @Nullable Topology topology) {
    boolean sequentialQuads = call.mode == GL_QUADS && call.indexBytes == 0;
    if (binder.copies() || !sequentialQuads) {
      runsOf(array, call);
    }
    if (binder.copies()
        && runs.greatest - runs.least > SPARSE * (long) call.count + (1 << 16)
        && !setup.stages.numbersVertices) {
      // The builder draws both faces.
      for (int instance = 0;
          instance < call.instances && (shape & DrawShape.FRONT_ONLY) == 0;
          instance++) {
        stream(array, call, instance);
      }
      return;
    }
    int first = call.first;
    if (binder.copies()) {
      // Only the vertices in use are copied, unless a shader would see them renumbered.
      long start = setup.stages.numbersVertices ? 0 : runs.least + first;
      if (runs.size == 0 || runs.least + first < 0) {
        return;
      }
      binder.bindRange(start, Math.toIntExact(runs.greatest + first - start + 1), call);
      first -= (int) start;
    }
    if (topology != null) {
      drawNatively(array, call, topology, first);
    } else if (sequentialQuads) {
      quads.bind(call.count / 4, setup.raster.firstProvokes(), builder.putsProvokingFirst());
      stream.drawIndexed(call.count / 4 * 6, call.instances, 0, first, call.baseInstance);
    } else {
      drawAssembled(call, first);
    }
  }

  /** Null where the device lacks the mode, or would take flat attributes from the wrong vertex. */
  private @Nullable Topology nativeTopology(int mode) {
    if (setup.stages.reshapes() && setup.raster.firstProvokesOnDevice()) {
      // Vulkan would turn these triangles, to bring the provoking vertex to the front.
      boolean turned =
          mode == GL_TRIANGLE_STRIP
              || mode == GL_TRIANGLE_FAN
              || mode == GL_TRIANGLE_STRIP_ADJACENCY;
      return turned ? null : Assembler.topologyOf(mode);
    }
    boolean wrongVertex =
        setup.raster.firstProvokes() != setup.raster.firstProvokesOnDevice()
            && !setup.stages.reshapes()
            && mode != GL_POINTS;
    // It would also turn these triangles, which then differ in depth from those of the builder.
    boolean turned = mode == GL_TRIANGLE_STRIP || mode == GL_TRIANGLE_FAN;
    return wrongVertex && (turned || setup.stages.hasFlatInputs())
        ? null
        : Assembler.topologyOf(mode);
  }

  private boolean deviceReadsIndices(DrawCall call, Topology topology) {
    long allOnes = (1L << (8 * call.indexBytes)) - 1;
    return (call.indexBytes > 1 || device.has(Feature.INDEX_TYPE_UINT8))
        && (call.indices & (call.indexBytes - 1)) == 0
        && (!restarts(call) || (call.restart == allOnes && !topology.isList()));
  }

  private static boolean restarts(DrawCall call) {
    return call.restart >>> (8 * call.indexBytes) == 0;
  }

  private static IndexType indexType(DrawCall call) {
    return call.indexBytes == 2
        ? IndexType.UINT16
        : call.indexBytes == 4 ? IndexType.UINT32 : IndexType.UINT8;
  }

  private void drawNatively(VertexArray array, DrawCall call, Topology topology, int first) {
    stream.raster.setTopology(topology);
    stream.raster.setPrimitiveRestart(call.indexBytes != 0 && restarts(call));
    if (call.indexBytes == 0) {
      stream.draw(call.count, call.instances, first, call.baseInstance);
      return;
    }
    long offset = call.indices;
    if (array.elements != null) {
      stream.vertexInput.setIndexBuffer(
          Objects.requireNonNull(array.elements.storage), 0, indexType(call));
    } else {
      int bytes = Math.multiplyExact(call.count, call.indexBytes);
      memCopy(call.indices, stream.indices.reserve(bytes, 4), bytes);
      offset = stream.indices.offset();
      stream.vertexInput.setIndexBuffer(stream.indices.buffer(), 0, indexType(call));
      stream.indices.commit(bytes);
    }
    stream.drawIndexed(
        call.count,
        call.instances,
        (int) (offset >> (call.indexBytes >> 1)),
        first,
        call.baseInstance);
  }

  private void drawAssembled(DrawCall call, int first) {
    Assembler list = builder.startAssembly(call.mode);
    for (int run = 0; run < runs.size; run++) {
      list.add(runs.first(run), runs.length(run));
    }
    if (list.count > 0) {
      if (runs.indexed) {
        list.lookUp(runs.elements, 0);
      }
      stream.drawIndexed(
          list.count, call.instances, builder.uploadIndices(list, 0), first, call.baseInstance);
    }
  }

  /**
   * Makes the stream ready for a draw whose counts only the device knows. False if nothing is to be
   * drawn, or if the host would have to know them.
   */
  public boolean prepareUnseen(VertexArray array, DrawCall call) {
    Topology topology = nativeTopology(call.mode);
    if (topology == null
        || !hasVertices(array)
        || needsHost(array, call.mode, setup.raster.fills())
        || setup.raster.facesDiffer()
        || (call.indexBytes != 0 && !deviceReadsIndices(call, topology))
        || !bind(array, shapeOf(call.mode, call.indexBytes != 0))
        || binder.copies()) {
      return false;
    }
    stream.raster.setTopology(topology);
    stream.raster.setPrimitiveRestart(call.indexBytes != 0 && restarts(call));
    return true;
  }

  /**
   * Draws {@code call}'s mode and index type from records in a buffer or, without one, in client
   * memory.
   */
  public void drawIndirect(
      VertexArray array,
      DrawCall call,
      @Nullable BufferObject records,
      long offset,
      int count,
      int stride) {
    boolean indexed = call.indexBytes != 0;
    Buffer indices = array.elements == null ? null : array.elements.storage;
    if (count == 0 || (indexed && indices == null)) {
      return;
    }
    boolean numbered =
        count == 1 || !setup.stages.numbersVertices || device.has(Feature.MULTI_DRAW_INDIRECT);
    // Nothing else in Vulkan keeps a record's indices inside their buffer.
    boolean bounded = !indexed || !gl.profile.robust() || device.has(Feature.ROBUST_BUFFER_ACCESS2);
    if (records != null && numbered && bounded && prepareUnseen(array, call)) {
      if (indexed) {
        stream.vertexInput.setIndexBuffer(Objects.requireNonNull(indices), 0, indexType(call));
      }
      stream.drawIndirect(indexed, Objects.requireNonNull(records.storage), offset, count, stride);
      return;
    }
    long at = records == null ? offset : buffers.readable(records) + offset;
    for (int i = 0; i < count; i++, at += stride) {
      int start = memGetInt(at + 8);
      unpacked.elements(
          call.mode,
          memGetInt(at),
          call.indexBytes,
          Integer.toUnsignedLong(start) * call.indexBytes,
          indexed ? memGetInt(at + 12) : start,
          call.restart);
      setup.state.setDrawId(i);
      draw(
          array,
          unpacked.instanced(Math.max(memGetInt(at + 4), 0), memGetInt(at + (indexed ? 16 : 12))));
    }
    setup.state.setDrawId(0);
  }

  public void free() {
    fetch.free();
    quads.free();
  }
}
