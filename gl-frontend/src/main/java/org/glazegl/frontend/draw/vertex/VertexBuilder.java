package org.glazegl.frontend.draw.vertex;

import static org.lwjgl.opengl.GL11.GL_FILL;
import static org.lwjgl.opengl.GL11.GL_POINT;
import static org.lwjgl.opengl.GL11.GL_POLYGON;
import static org.lwjgl.opengl.GL11.GL_QUADS;
import static org.lwjgl.opengl.GL11.GL_QUAD_STRIP;
import static org.lwjgl.opengl.GL11.GL_RENDER;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.memPutLong;

import org.glazegl.frontend.draw.program.Variant;
import org.glazegl.frontend.draw.setup.DrawSetup;
import org.glazegl.frontend.draw.setup.DrawShape;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.frontend.state.vertex.CurrentAttributes;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexParams;
import org.glazegl.frontend.state.vertex.VertexStore;
import org.glazegl.shader.variant.NumericType;
import org.glazegl.shader.variant.VertexInput;
import org.glazegl.vk.command.Capture;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Ring;
import org.glazegl.vk.type.IndexType;
import org.jspecify.annotations.Nullable;

/**
 * Streams vertices through the ring as indexed points, lines or triangles. Every input of the
 * shader goes into every vertex, current values too, so the stream merges one draw into the next
 * until something other than an attribute, or a matrix of a batch, changes.
 */
public final class VertexBuilder {
  /** Takes the vertices of draws in the render modes that draw nothing. */
  public interface Reporter {
    void report(int mode, VertexStore store, Runs runs);
  }

  private static final int MAX_INPUTS = 32;

  /** Past this, looking up a record for each vertex costs more than a draw of its own. */
  private static final int BATCHED_VERTICES = 256;

  private static final int ONE = Float.floatToRawIntBits(1f);

  private final GlState gl;
  private final CommandStream stream;
  private final DrawSetup setup;
  private final Assembler assembler = new Assembler();
  private final Runs sequence = new Runs();

  // The vertex of the variant that was last laid out, less its record and its hidden edges.
  private @Nullable Variant laidOut;
  private int inputCount;
  private final int[] slots = new int[MAX_INPUTS];
  private final int[] longs = new int[MAX_INPUTS];
  private final long[] sources = new long[MAX_INPUTS];
  private final int[] sourceStrides = new int[MAX_INPUTS];
  private int stride;
  private int recordAt;
  private int edgesAt;

  /** The values of the slots that the store has no array for. */
  private long constants;

  /** Whether the stream's vertex input is this builder's. Whoever else sets it clears this. */
  boolean bound;

  public @Nullable Reporter reporter;

  public VertexBuilder(GlState gl, CommandStream stream, DrawSetup setup) {
    this.gl = gl;
    this.stream = stream;
    this.setup = setup;
  }

  /** Draws all of a store in order. The mode must have been admitted. */
  public void draw(int mode, VertexStore store) {
    draw(mode, store, sequence.sequence(store.count));
  }

  /** Draws some vertices of a store. The mode must have been admitted. */
  public void draw(int mode, VertexStore store, Runs runs) {
    if (gl.fixed.renderMode() != GL_RENDER && reporter != null) {
      reporter.report(mode, store, runs);
      return;
    }
    constants = gl.current.address(0);
    int shape =
        DrawShape.of(mode)
            | (store.count <= BATCHED_VERTICES ? DrawShape.SMALL : 0)
            | DrawShape.materials(store.mask);
    if (DrawShape.of(mode) != DrawShape.TRIANGLES || setup.fills()) {
      drawPass(mode, store, runs, shape);
      return;
    }
    shape |=
        hidesEdges(mode, (store.mask & 1L << Slot.EDGE_FLAG) != 0) ? DrawShape.HIDDEN_EDGES : 0;
    if (setup.raster.facesDiffer()) {
      drawPass(mode, store, runs, shape | DrawShape.BACK_ONLY);
      int suspended = stream.suspend(CommandStream.PRIMITIVES);
      drawPass(mode, store, runs, shape | DrawShape.FRONT_ONLY);
      stream.suspend(suspended);
    } else {
      drawPass(mode, store, runs, shape);
    }
  }

  /**
   * Draws quads whose positions are clip coordinates of the whole framebuffer, with these current
   * values.
   */
  void drawInWindow(VertexStore store, long values) {
    constants = values;
    drawPass(
        GL_QUADS, store, sequence.sequence(store.count), DrawShape.TRIANGLES | DrawShape.WINDOW);
  }

  /** Captures a {@link ReportedVertex} for each vertex that a draw would rasterise. */
  public void drawInto(Capture capture, int mode, VertexStore store, Runs runs, int extraShape) {
    constants = gl.current.address(0);
    int shape =
        DrawShape.of(mode) | DrawShape.materials(store.mask) | DrawShape.REPORTED | extraShape;
    if (setup.prepare(shape) == null) {
      return;
    }
    int suspended = stream.suspend(CommandStream.CONDITION);
    stream.setCapture(capture);
    drawPass(mode, store, runs, shape);
    stream.setCapture(null);
    stream.suspend(suspended);
    gl.dirty.mark(Dirty.TRANSFORM_FEEDBACK);
  }

  /** Whether outlined polygons of this mode can have edges that must not be drawn. */
  boolean hidesEdges(int mode, boolean flagsVary) {
    return !setup.stages.reshapes()
        && (mode == GL_QUADS
            || mode == GL_QUAD_STRIP
            || mode == GL_POLYGON
            || (mode == GL_TRIANGLES && (flagsVary || gl.current.get(Slot.EDGE_FLAG, 0) == 0)));
  }

  /** Starts the assembler's list as the state wants it. */
  Assembler startAssembly(int mode) {
    // A geometry stage sees vertices in one order, whichever of its own will provoke.
    boolean rasterized = !setup.stages.reshapes();
    assembler.start(
        mode,
        rasterized && setup.raster.firstProvokes(),
        rasterized && setup.raster.firstProvokesOnDevice(),
        gl.values.on(RasterParams.LINE_STIPPLE),
        gl.values.get(VertexParams.PATCH_VERTICES));
    return assembler;
  }

  private void drawPass(int mode, VertexStore store, Runs runs, int wanted) {
    boolean outlined =
        (wanted & DrawShape.HIDDEN_EDGES) != 0 && setup.raster.polygonMode(wanted) != GL_FILL;
    int shape = outlined ? wanted : wanted & ~DrawShape.HIDDEN_EDGES;
    Variant variant = setup.prepare(shape);
    if (variant == null) {
      return;
    }
    if (variant != laidOut || !bound || setup.streamWasUsed) {
      layOut(variant);
    }
    findSources(store);
    if (outlined) {
      for (int run = 0; run < runs.size; run++) {
        drawOutlines(mode, store, runs, run, setup.raster.polygonMode(shape) == GL_POINT);
      }
      return;
    }
    startAssembly(mode);
    for (int run = 0; run < runs.size; run++) {
      assembler.add(runs.first(run), runs.length(run));
    }
    if (assembler.count > 0) {
      if (runs.indexed) {
        assembler.lookUp(runs.elements, (int) runs.least);
      }
      long at = reserve(store.count);
      for (int vertex = 0; vertex < store.count; vertex++, at += stride) {
        writeVertex(vertex, at);
      }
      submit(store.count);
    }
  }

  private void layOut(Variant variant) {
    laidOut = variant;
    bound = true;
    setup.streamWasUsed = false;
    inputCount = 0;
    stride = 0;
    int locations = 0;
    VertexInput record = null;
    VertexInput edges = null;
    for (VertexInput input : variant.inputs) {
      locations = Math.max(locations, input.location() + VertexFormats.locations(input));
      if (input.slot() == VertexInput.BATCH_RECORD) {
        record = input;
      } else if (input.slot() == Slot.EDGE_FLAG) {
        edges = input;
      } else {
        int bytes = input.width() * (input.type() == NumericType.DOUBLE ? 8 : 4);
        VertexFormats.describeWide(stream.vertexInput, input, 0, stride);
        // A double attribute 0 is kept apart from the position that it doubles as.
        slots[inputCount] =
            input.slot() == 0 && input.type() == NumericType.DOUBLE ? ~0 : variant.slotOf(input);
        longs[inputCount] = (bytes + 7) / 8;
        stride += 8 * longs[inputCount++];
      }
    }
    edgesAt = append(edges, 12);
    recordAt = append(record, 4);
    stride = Math.max(stride, 4);
    stream.vertexInput.setAttributeCount(locations);
  }

  private int append(@Nullable VertexInput input, int bytes) {
    if (input == null) {
      return -1;
    }
    VertexFormats.describeWide(stream.vertexInput, input, 0, stride);
    stride += bytes;
    return stride - bytes;
  }

  private void findSources(VertexStore store) {
    for (int i = 0; i < inputCount; i++) {
      int slot =
          slots[i] == 0 && (store.mask & 1L << Slot.POSITION) != 0
              ? Slot.POSITION
              : Math.max(slots[i], 0);
      boolean varies = (store.mask & 1L << slot) != 0;
      sources[i] =
          varies ? store.address(slot) : constants + (long) slot * CurrentAttributes.SLOT_BYTES;
      sourceStrides[i] = varies ? VertexStore.stride(slot) : 0;
    }
  }

  private long reserve(int vertices) {
    return stream.vertices.reserve(Math.multiplyExact(vertices, stride), stride);
  }

  /** Writes in address order, as the ring may be write-combined. */
  private void writeVertex(int vertex, long start) {
    long at = start;
    for (int i = 0; i < inputCount; i++) {
      long from = sources[i] + (long) vertex * sourceStrides[i];
      int count = longs[i];
      memPutLong(at, memGetLong(from));
      if (count > 1) {
        memPutLong(at + 8, memGetLong(from + 8));
        if (count > 2) {
          memPutLong(at + 16, memGetLong(from + 16));
          if (count > 3) {
            memPutLong(at + 24, memGetLong(from + 24));
          }
        }
      }
      at += 8L * count;
    }
    if (recordAt >= 0) {
      memPutInt(start + recordAt, setup.record());
    }
  }

  /** Draws the assembler's list over the vertices that were just written. */
  private void submit(int vertices) {
    Ring ring = stream.vertices;
    int base = ring.offset() / stride;
    ring.commit(vertices * stride);
    // A stage that counts vertices must see them start from 0.
    boolean alone = setup.stages.numbersVertices || !setup.merges || !assembler.topology.isList();
    stream.vertexInput.setBuffer(0, ring.buffer(), alone ? (long) base * stride : 0, stride, 0);
    int firstIndex = uploadIndices(assembler, alone ? 0 : base);
    if (alone) {
      stream.drawIndexed(assembler.count, 1, firstIndex, 0, 0);
    } else {
      stream.drawMergeable(assembler.count, firstIndex, 0);
    }
  }

  /**
   * Binds an assembled list as the indices of the next draw, and returns the position of its first.
   */
  int uploadIndices(Assembler list, int base) {
    Ring ring = stream.indices;
    int bytes = Math.multiplyExact(list.count, 4);
    list.write(ring.reserve(bytes, 4), base);
    int firstIndex = ring.offset() >> 2;
    stream.vertexInput.setIndexBuffer(ring.buffer(), 0, IndexType.UINT32);
    ring.commit(bytes);
    stream.raster.setTopology(list.topology);
    stream.raster.setPrimitiveRestart(!list.topology.isList());
    return firstIndex;
  }

  /**
   * Draws outlined polygons as triangles that share no vertices, which keeps their facing, culling
   * and offset. Each vertex has a number for each edge, and fragments are dropped where one is 0:
   * it is 0 at both ends of a hidden edge, or at a hidden point.
   */
  private void drawOutlines(int mode, VertexStore store, Runs runs, int run, boolean points) {
    startAssembly(mode).add(runs.first(run), runs.length(run));
    int[] corners = assembler.indices;
    int count = assembler.count;
    if (count == 0) {
      return;
    }
    long at = reserve(count);
    for (int triangle = 0; triangle < count; triangle += 3) {
      int hidden = 0;
      for (int edge = 0; edge < 3; edge++) {
        int from = corners[triangle + edge];
        boolean shown =
            Assembler.isBoundary(
                    mode,
                    from,
                    corners[triangle + (edge + 1) % 3],
                    runs.first(run),
                    runs.length(run))
                && (mode == GL_QUAD_STRIP || edgeFlag(store, runs.vertex(from)));
        hidden |= shown ? 0 : 1 << edge;
      }
      for (int corner = 0; corner < 3; corner++, at += stride) {
        writeVertex(runs.vertex(corners[triangle + corner]), at);
        for (int edge = 0; edge < 3 && edgesAt >= 0; edge++) {
          boolean touches = edge == corner || (!points && (edge + 1) % 3 == corner);
          memPutInt(at + edgesAt + 4L * edge, touches && (hidden >> edge & 1) != 0 ? 0 : ONE);
        }
      }
    }
    for (int i = 0; i < count; i++) {
      corners[i] = i;
    }
    submit(count);
  }

  private boolean edgeFlag(VertexStore store, int vertex) {
    return ((store.mask & 1L << Slot.EDGE_FLAG) != 0
            ? store.get(Slot.EDGE_FLAG, vertex, 0)
            : gl.current.get(Slot.EDGE_FLAG, 0))
        != 0;
  }
}
