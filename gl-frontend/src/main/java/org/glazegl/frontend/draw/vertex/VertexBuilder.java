package org.glazegl.frontend.draw.vertex;

import static org.lwjgl.opengl.GL11.GL_FILL;
import static org.lwjgl.opengl.GL11.GL_POINT;
import static org.lwjgl.opengl.GL11.GL_POLYGON;
import static org.lwjgl.opengl.GL11.GL_QUADS;
import static org.lwjgl.opengl.GL11.GL_QUAD_STRIP;
import static org.lwjgl.opengl.GL11.GL_RENDER;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.frontend.draw.program.PositionBounds;
import org.glazegl.frontend.draw.program.StageSet;
import org.glazegl.frontend.draw.program.Variant;
import org.glazegl.frontend.draw.setup.DrawSetup;
import org.glazegl.frontend.draw.setup.DrawShape;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexParams;
import org.glazegl.frontend.state.vertex.Vertices;
import org.glazegl.vk.command.Capture;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Footprint;
import org.glazegl.vk.command.Ring;
import org.glazegl.vk.device.Capabilities;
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
    void report(int mode, Vertices vertices, Runs runs);
  }

  /** Past this, looking up a record for each vertex costs more than a draw of its own. */
  private static final int BATCHED_VERTICES = 256;

  private static final int ONE = Float.floatToRawIntBits(1f);

  private final GlState gl;
  private final CommandStream stream;
  private final DrawSetup setup;
  private final Assembler assembler = new Assembler();
  private final Runs sequence = new Runs();

  private final VertexWriter writer;
  private final Footprint footprint = new Footprint();
  private @Nullable Variant laidOut;

  /** The values of the slots that have no array. */
  private long constants;

  /** Whether the stream's vertex input is this builder's. Whoever else sets it clears this. */
  boolean bound;

  public @Nullable Reporter reporter;

  public VertexBuilder(GlState gl, CommandStream stream, DrawSetup setup, Capabilities device) {
    this.gl = gl;
    this.stream = stream;
    this.setup = setup;
    writer = new VertexWriter(stream.vertexInput, device.runsOnCpu);
  }

  /** Draws all the vertices in order. The mode must have been admitted. */
  public void draw(int mode, Vertices vertices) {
    draw(mode, vertices, sequence.sequence(vertices.count));
  }

  /** Draws some vertices of a vertices. The mode must have been admitted. */
  public void draw(int mode, Vertices vertices, Runs runs) {
    if (gl.fixed.renderMode() != GL_RENDER && reporter != null) {
      reporter.report(mode, vertices, runs);
      return;
    }
    constants = gl.current.address(0);
    int shape =
        DrawShape.of(mode)
            | (vertices.count <= BATCHED_VERTICES ? DrawShape.SMALL : 0)
            | DrawShape.materials(vertices.mask);
    if (DrawShape.of(mode) != DrawShape.TRIANGLES || setup.raster.fills()) {
      drawPass(mode, vertices, runs, shape);
      return;
    }
    shape |=
        hidesEdges(mode, (vertices.mask & 1L << Slot.EDGE_FLAG) != 0) ? DrawShape.HIDDEN_EDGES : 0;
    if (setup.raster.facesDiffer()) {
      drawPass(mode, vertices, runs, shape | DrawShape.BACK_ONLY);
      int suspended = stream.suspend(CommandStream.PRIMITIVES);
      drawPass(mode, vertices, runs, shape | DrawShape.FRONT_ONLY);
      stream.suspend(suspended);
    } else {
      drawPass(mode, vertices, runs, shape);
    }
  }

  /**
   * Draws quads whose positions are clip coordinates of the whole framebuffer, with these current
   * values.
   */
  void drawInWindow(Vertices vertices, long values) {
    constants = values;
    drawPass(
        GL_QUADS,
        vertices,
        sequence.sequence(vertices.count),
        DrawShape.TRIANGLES | DrawShape.WINDOW);
  }

  /** Captures a {@link ReportedVertex} for each vertex that a draw would rasterise. */
  public void drawInto(Capture capture, int mode, Vertices vertices, Runs runs, int extraShape) {
    constants = gl.current.address(0);
    int shape =
        DrawShape.of(mode) | DrawShape.materials(vertices.mask) | DrawShape.REPORTED | extraShape;
    if (setup.prepare(shape) == null) {
      return;
    }
    int suspended = stream.suspend(CommandStream.CONDITION);
    stream.setCapture(capture);
    drawPass(mode, vertices, runs, shape);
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
        rasterized && putsProvokingFirst(),
        gl.values.on(RasterParams.LINE_STIPPLE),
        gl.values.get(VertexParams.PATCH_VERTICES));
    return assembler;
  }

  private void drawPass(int mode, Vertices vertices, Runs runs, int wanted) {
    boolean outlined =
        (wanted & DrawShape.HIDDEN_EDGES) != 0 && setup.raster.polygonMode(wanted) != GL_FILL;
    int shape = outlined ? wanted : wanted & ~DrawShape.HIDDEN_EDGES;
    Variant variant = setup.prepare(shape);
    if (variant == null) {
      return;
    }
    if (variant != laidOut || !bound || setup.streamWasUsed) {
      laidOut = variant;
      bound = true;
      setup.streamWasUsed = false;
      writer.layOut(variant);
    }
    writer.readFrom(vertices, constants);
    if (outlined) {
      for (int run = 0; run < runs.size; run++) {
        if (writeOutlines(mode, vertices, runs, run, setup.raster.polygonMode(shape) == GL_POINT)) {
          submit(assembler.count, variant.set, false);
        }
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
      writer.write(0, vertices.count, reserve(vertices.count), setup.record());
      submit(vertices.count, variant.set, setup.drawsFilledTriangles());
    }
  }

  private long reserve(int vertices) {
    return stream.vertices.reserve(Math.multiplyExact(vertices, writer.stride), writer.stride);
  }

  /**
   * Draws the assembler's list over the vertices that were just written.
   *
   * @param filled whether nothing is drawn outside the triangles
   */
  private void submit(int vertices, StageSet stages, boolean filled) {
    Ring ring = stream.vertices;
    int stride = writer.stride;
    int base = ring.offset() / stride;
    ring.commit(vertices * stride);
    // A stage that counts vertices must see them start from 0.
    boolean alone = setup.stages.numbersVertices || !setup.merges || !assembler.topology.isList();
    stream.vertexInput.setBuffer(0, ring.buffer(), alone ? (long) base * stride : 0, stride, 0);
    if (alone) {
      stream.drawIndexed(assembler.count, 1, uploadIndices(assembler, 0), 0, 0);
    } else if (stream.sorts(assembler.count)) {
      PositionBounds bounds = filled ? stages.positionBounds() : null;
      if (bounds == null) {
        footprint.coverAll();
      } else {
        bounds.measure(writer, setup.state, footprint);
      }
      setTopology(assembler);
      stream.drawSorted(assembler.indices, assembler.count, base, footprint);
    } else {
      stream.drawMergeable(assembler.count, uploadIndices(assembler, base), 0);
    }
  }

  private void setTopology(Assembler list) {
    stream.raster.setTopology(list.topology);
    stream.raster.setPrimitiveRestart(!list.topology.isList());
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
    setTopology(list);
    return firstIndex;
  }

  /**
   * Writes outlined polygons as triangles that share no vertices, which keeps their facing, culling
   * and offset. Each vertex has a number for each edge, and fragments are dropped where one is 0:
   * it is 0 at both ends of a hidden edge, or at a hidden point. Returns whether there are any.
   */
  private boolean writeOutlines(int mode, Vertices vertices, Runs runs, int run, boolean points) {
    startAssembly(mode).add(runs.first(run), runs.length(run));
    int[] corners = assembler.indices;
    int count = assembler.count;
    if (count == 0) {
      return false;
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
                && (mode == GL_QUAD_STRIP || edgeFlag(vertices, runs.vertex(from)));
        hidden |= shown ? 0 : 1 << edge;
      }
      for (int corner = 0; corner < 3; corner++, at += writer.stride) {
        writer.write(runs.vertex(corners[triangle + corner]), 1, at, setup.record());
        for (int edge = 0; edge < 3 && writer.edgesAt >= 0; edge++) {
          boolean touches = edge == corner || (!points && (edge + 1) % 3 == corner);
          memPutInt(
              at + writer.edgesAt + 4L * edge, touches && (hidden >> edge & 1) != 0 ? 0 : ONE);
        }
      }
    }
    for (int i = 0; i < count; i++) {
      corners[i] = i;
    }
    return true;
  }

  private boolean edgeFlag(Vertices vertices, int vertex) {
    return ((vertices.mask & 1L << Slot.EDGE_FLAG) != 0
            ? vertices.get(Slot.EDGE_FLAG, vertex, 0)
            : gl.current.get(Slot.EDGE_FLAG, 0))
        != 0;
  }

  /**
   * Whether assembled primitives must start with their provoking vertex. Turning a triangle can
   * change its depths in the last bit, so it is only done where a draw in place could not do
   * without either.
   */
  boolean putsProvokingFirst() {
    return setup.raster.firstProvokes()
        || (setup.raster.firstProvokesOnDevice() && setup.stages.hasFlatInputs());
  }
}
