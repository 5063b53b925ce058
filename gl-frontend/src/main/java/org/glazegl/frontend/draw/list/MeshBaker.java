package org.glazegl.frontend.draw.list;

import static org.lwjgl.opengl.GL11.GL_POLYGON;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glazegl.frontend.draw.buffer.BufferData;
import org.glazegl.frontend.draw.setup.DrawShape;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.list.ListNode;
import org.glazegl.frontend.state.vertex.CurrentAttributes;
import org.glazegl.frontend.state.vertex.ImmediateVertices;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexStore;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a context's vertex input while a run of a list's vertex commands is replayed, and
 * turns the run into meshes and the current values around them. Attributes that the run has not set
 * yet are left to the caller's current values, so a mesh ends when another one is set. A run that
 * cannot be expressed so, such as one that begins or ends inside a primitive, stays as it was
 * recorded.
 */
final class MeshBaker extends ImmediateVertices {
  private final BufferData buffers;
  private final List<ListNode> nodes = new ArrayList<>();
  private final VertexStore pending = new VertexStore();
  private int[] primitives = new int[48];
  private int primitiveWords;

  /** The slots that the run has set, and the materials among them that no node sets yet. */
  private long known;

  private long newMaterials;
  private boolean ended;
  private boolean failed;

  MeshBaker(BufferData buffers) {
    super(new CurrentAttributes(), new Dirty());
    this.buffers = buffers;
  }

  @Override
  public boolean draws() {
    return false;
  }

  @Override
  protected void startsToVary(int slot) {
    long bit = 1L << slot;
    boolean material = slot >= Slot.MATERIAL_0;
    failed |= inside() && store.count > 0 && (material || (known & bit) == 0);
    known |= bit;
    if (material) {
      newMaterials |= bit;
    } else {
      super.startsToVary(slot);
    }
  }

  @Override
  protected void strayVertex() {
    failed = true;
  }

  @Override
  public boolean end() {
    int primitiveMode = mode;
    ended = true;
    failed |= primitiveMode > GL_POLYGON || (known & 1) != 0;
    if (super.end() && !failed) {
      long slots = (known & ~Slot.MATERIALS) | 1L << Slot.POSITION;
      if (newMaterials != 0
          || slots != pending.mask
          || DrawShape.of(primitiveMode) != DrawShape.of(primitives[0])) {
        finishMesh();
        addValues(newMaterials, current);
        newMaterials = 0;
      }
      append(primitiveMode, slots);
    }
    return false;
  }

  private void append(int primitiveMode, long slots) {
    if (primitiveWords == primitives.length) {
      primitives = Arrays.copyOf(primitives, 2 * primitiveWords);
    }
    primitives[primitiveWords++] = primitiveMode;
    primitives[primitiveWords++] = pending.count;
    primitives[primitiveWords++] = store.count;
    pending.reserve(pending.count + store.count);
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      long stride = VertexStore.stride(slot);
      long to = pending.add(slot) + pending.count * stride;
      boolean varies = (store.mask & 1L << slot) != 0;
      for (int i = 0; i < store.count; i++) {
        VertexStore.copy(
            slot,
            varies ? store.address(slot) + i * stride : current.address(slot),
            to + i * stride);
      }
    }
    pending.count += store.count;
  }

  private void finishMesh() {
    if (primitiveWords > 0) {
      int[] own = Arrays.copyOf(primitives, primitiveWords);
      nodes.add(
          pending.count <= SmallMesh.MAX_VERTICES
              ? new SmallMesh(pending, own)
              : new Mesh(pending, own, buffers));
    }
    pending.clear();
    primitiveWords = 0;
  }

  private void addValues(long slots, CurrentAttributes from) {
    if (slots != 0) {
      nodes.add(new AttributeValues(slots, from));
    }
  }

  /**
   * The nodes that replace the run; null if it must stay. Either way the baker is then ready for
   * another.
   */
  @Nullable List<ListNode> finish(boolean valid) {
    // With no mesh, nothing would refuse a glBegin that comes inside the caller's.
    boolean usable = valid && !failed && !inside() && (!ended || primitiveWords > 0);
    if (usable) {
      finishMesh();
      addValues((known & ~Slot.MATERIALS) | newMaterials, current);
    } else {
      nodes.forEach(ListNode::free);
    }
    List<ListNode> result = usable ? List.copyOf(nodes) : null;
    nodes.clear();
    pending.clear();
    primitiveWords = 0;
    known = 0;
    newMaterials = 0;
    failed = false;
    ended = false;
    super.end();
    return result;
  }

  void free() {
    current.free();
    store.free();
    pending.free();
  }
}
