package org.glazegl.frontend.draw.vertex;

import static org.lwjgl.opengl.GL11.GL_QUADS;

import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.glazegl.vk.type.IndexType;
import org.glazegl.vk.type.Topology;
import org.jspecify.annotations.Nullable;

/**
 * The indices that split consecutive quads into triangles, kept on the device for all such draws.
 */
final class QuadIndices {
  private static final int LEAST_QUADS = 1024;

  private final Device device;
  private final CommandStream stream;
  private @Nullable Buffer buffer;
  private int capacity;
  private boolean madeFirstProvokes;
  private boolean madeFirstOnDevice;

  QuadIndices(Device device, CommandStream stream) {
    this.device = device;
    this.stream = stream;
  }

  /** Binds indices for at least so many quads, as a list of triangles. */
  void bind(int quads, boolean firstProvokes, boolean firstOnDevice) {
    Buffer indices = buffer;
    if (indices == null
        || quads > capacity
        || firstProvokes != madeFirstProvokes
        || firstOnDevice != madeFirstOnDevice) {
      int wanted =
          quads > capacity
              ? Math.max(LEAST_QUADS, Math.addExact(quads, quads / 2))
              : Math.max(capacity, 1);
      Assembler list = new Assembler();
      list.start(GL_QUADS, firstProvokes, firstOnDevice, false, 0);
      list.add(0, Math.multiplyExact(wanted, 4));
      int bytes = Math.multiplyExact(list.count, 4);
      indices = device.createUnfilledBuffer(bytes, BufferKind.DEVICE);
      free();
      buffer = indices;
      list.write(stream.transfers.stage(indices, 0, bytes), 0);
      capacity = wanted;
      madeFirstProvokes = firstProvokes;
      madeFirstOnDevice = firstOnDevice;
    }
    stream.vertexInput.setIndexBuffer(indices, 0, IndexType.UINT32);
    stream.raster.setTopology(Topology.TRIANGLE_LIST);
    stream.raster.setPrimitiveRestart(false);
  }

  void free() {
    if (buffer != null) {
      buffer.release();
    }
    buffer = null;
    capacity = 0;
  }
}
