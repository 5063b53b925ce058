package org.glazegl.frontend.draw.select;

import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.system.MemoryUtil.memGetFloat;

import org.glazegl.frontend.draw.setup.DrawShape;
import org.glazegl.frontend.draw.vertex.Runs;
import org.glazegl.frontend.draw.vertex.VertexBuilder;
import org.glazegl.frontend.state.vertex.CurrentAttributes;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.Vertices;
import org.glazegl.shader.variant.ReportedVertex;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.Capture;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.jspecify.annotations.Nullable;

/**
 * Runs the user's vertex processing stages on the device, and reads their results back by transform
 * feedback.
 */
final class CapturedVertices implements VertexSource {
  private static final int STRIDE = ReportedVertex.SIZE * Float.BYTES;

  /** Bounds what a geometry or tessellation stage can make one draw allocate. */
  private static final int MOST_VERTICES = 1 << 20;

  private final Device device;
  private final CommandStream stream;
  private final VertexBuilder builder;
  private final HostAttributes edgeFlags;
  private final Capture capture = new Capture();
  private final Runs sequence = new Runs();
  private @Nullable Buffer buffer;
  private long records;
  private boolean passesEdgeFlags;

  CapturedVertices(
      Device device, CommandStream stream, VertexBuilder builder, CurrentAttributes current) {
    this.device = device;
    this.stream = stream;
    this.builder = builder;
    edgeFlags = new HostAttributes(current);
  }

  boolean isPossible() {
    return device.capabilities().has(Feature.TRANSFORM_FEEDBACK);
  }

  /** Runs the vertex stage alone on each vertex of a store. */
  CapturedVertices eachOf(Vertices store) {
    run(GL_POINTS, store, sequence.sequence(store.count), DrawShape.VERTEX_ONLY, store.count);
    edgeFlags.use(store);
    passesEdgeFlags = true;
    return this;
  }

  /**
   * Runs every stage, and returns the vertices of the separate primitives that the last one made.
   */
  Runs primitivesOf(int mode, Vertices store, Runs runs) {
    passesEdgeFlags = false;
    for (int room = Math.min(store.count, MOST_VERTICES / 64) * 64;
        ;
        room = Math.min(8 * room, MOST_VERTICES)) {
      run(mode, store, runs, 0, room);
      int count = 0;
      while (count < room && component(count, ReportedVertex.EDGE_FLAG) != 0) {
        count++;
      }
      // With no room left for a triangle, some may have been dropped.
      if (count + 3 <= room || room == MOST_VERTICES) {
        return sequence.sequence(count);
      }
    }
  }

  private void run(int mode, Vertices store, Runs runs, int shape, int room) {
    releaseBuffer();
    Buffer results = device.createBuffer((long) room * STRIDE, BufferKind.READBACK);
    buffer = results;
    capture.setBuffer(0, results, 0, results.size());
    capture.rewind();
    builder.drawInto(capture, mode, store, runs, shape);
    stream.awaitWrites(results);
    results.invalidate(0, results.size());
    records = results.address();
  }

  @Override
  public void fetch(int vertex, float[] shaded) {
    for (int i = 0; i < ReportedVertex.SIZE; i++) {
      shaded[i] = component(vertex, i);
    }
    if (passesEdgeFlags) {
      edgeFlags.vertex = vertex;
      shaded[ReportedVertex.EDGE_FLAG] = edgeFlags.get(Slot.EDGE_FLAG, 0);
    }
  }

  private float component(int vertex, int index) {
    return memGetFloat(records + (long) vertex * STRIDE + (long) index * Float.BYTES);
  }

  private void releaseBuffer() {
    if (buffer != null) {
      capture.setBuffer(0, null, 0, 0);
      buffer.release();
      buffer = null;
    }
  }

  void free() {
    releaseBuffer();
    capture.release();
  }
}
