package org.glazegl.frontend.state.query;

import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.NameTable;
import org.glazegl.vk.command.Fence;
import org.jspecify.annotations.Nullable;

/**
 * A GL fence. Its handle is its name in the share group's table, so a stale one is refused safely.
 */
public final class SyncObject extends GlObject {
  public final Fence fence;

  public SyncObject(int name, Fence fence) {
    super(name);
    this.fence = fence;
  }

  /** The object that a {@code GLsync} stands for, or null. */
  public static @Nullable SyncObject find(NameTable<SyncObject> table, long handle) {
    return handle == (int) handle ? table.get((int) handle) : null;
  }

  @Override
  protected void destroy() {}
}
