package org.glazegl.frontend.state;

import org.glazegl.frontend.state.assembly.AssemblyObject;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.core.NameTable;
import org.glazegl.frontend.state.framebuffer.Renderbuffer;
import org.glazegl.frontend.state.list.DisplayList;
import org.glazegl.frontend.state.program.ShaderObjects;
import org.glazegl.frontend.state.query.SyncObject;
import org.glazegl.frontend.state.texture.SamplerObject;
import org.glazegl.frontend.state.texture.Texture;

/** The objects that the contexts of a share group have in common. */
public final class SharedState {
  public final NameTable<DisplayList> lists = new NameTable<>();
  public final NameTable<BufferObject> buffers = new NameTable<>();
  public final NameTable<Renderbuffer> renderbuffers = new NameTable<>();
  public final NameTable<Texture> textures = new NameTable<>();
  public final NameTable<SamplerObject> samplers = new NameTable<>();
  public final NameTable<SyncObject> syncs = new NameTable<>();
  public final ShaderObjects shaderObjects = new ShaderObjects();
  public final NameTable<AssemblyObject> assemblyPrograms = new NameTable<>();

  /**
   * Counts the times that a buffer's or a texture's storage was replaced. Each draw compares it, so
   * that no context goes on with storage that another one has given up.
   */
  public int storageRevision;

  private int contexts;

  /**
   * Whether an object may have changed without this context knowing, so that a rebind is not
   * redundant.
   */
  public boolean isShared() {
    return contexts > 1;
  }

  synchronized void join() {
    contexts++;
  }

  synchronized void leave() {
    if (--contexts == 0) {
      lists.clear();
      textures.clear();
      samplers.clear();
      buffers.clear();
      renderbuffers.clear();
      shaderObjects.clear();
      assemblyPrograms.clear();
    }
  }
}
