package org.glazegl.frontend.api.vertex;

import static org.lwjgl.opengl.GL11.GL_CLIENT_VERTEX_ARRAY_BIT;

import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.buffer.BufferTarget;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.Snapshot;
import org.glazegl.frontend.state.vertex.VertexArray;
import org.jspecify.annotations.Nullable;

/** Saves the vertex array state with GL_CLIENT_VERTEX_ARRAY_BIT. */
public final class ArraySnapshot implements Snapshot {
  private static final long GROUP = (long) GL_CLIENT_VERTEX_ARRAY_BIT << 32;

  private final Context gl;
  private final VertexArray contents = new VertexArray(0);
  private VertexArray bound;
  private @Nullable BufferObject arrayBuffer;

  public ArraySnapshot(Context gl) {
    this.gl = gl;
    bound = gl.arrays.initial;
  }

  @Override
  public void save(long groups) {
    if ((groups & GROUP) != 0) {
      bound = gl.arrays.bound;
      contents.copyFrom(bound);
      arrayBuffer = GlObject.rebind(arrayBuffer, gl.buffers.bound(BufferTarget.ARRAY));
    }
  }

  @Override
  public void restore(long groups) {
    if ((groups & GROUP) == 0) {
      return;
    }
    // Popping does not bring back objects that were deleted meanwhile.
    if (bound.name == 0 || gl.arrays.names.get(bound.name) == bound) {
      gl.arrays.bound = bound;
      bound.copyFrom(contents);
      gl.buffers.bind(BufferTarget.ARRAY, ifStillNamed(arrayBuffer));
      bound.elements = GlObject.rebind(bound.elements, ifStillNamed(bound.elements));
      gl.dirty.mark(Dirty.VERTEX_ARRAYS);
    }
    contents.unbind(null);
    arrayBuffer = GlObject.rebind(arrayBuffer, null);
  }

  private @Nullable BufferObject ifStillNamed(@Nullable BufferObject buffer) {
    return buffer != null && gl.shared.buffers.get(buffer.name) == buffer ? buffer : null;
  }
}
