package org.glazegl.shader.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.reflect.BufferBlock;
import org.glazegl.shader.reflect.BufferPlacement;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Variable;

/** Gathers atomic counters into the buffers that their bindings name. */
final class AtomicCounterLinker {
  private static final class CounterBuffer {
    final int index;
    final List<Integer> members = new ArrayList<>();
    int size;
    int stages;

    CounterBuffer(int index) {
      this.index = index;
    }
  }

  private final Limits limits;
  private final InfoLog log;
  private final Map<Integer, LocationSpace> declared = new HashMap<>();
  private final Map<Integer, CounterBuffer> active = new LinkedHashMap<>();

  AtomicCounterLinker(Limits limits, InfoLog log) {
    this.limits = limits;
    this.log = log;
  }

  /** Checks that a uniform, if it holds counters, has its part of the buffer to itself. */
  void declare(Variable uniform) {
    if (!uniform.type.withoutArrays().equals(Opaque.ATOMIC_UINT)) {
      return;
    }
    LocationSpace words = declared.get(uniform.layout.binding);
    if (words == null) {
      words = new LocationSpace(limits.get(Limit.MAX_ATOMIC_COUNTER_BUFFER_SIZE) / Integer.BYTES);
      declared.put(uniform.layout.binding, words);
    }
    int first = uniform.layout.offset / Integer.BYTES;
    int count = Types.elementCount(uniform.type);
    if (!words.holds(first, count)) {
      log.error(
          "atomic counter '" + uniform.name + "' lies past GL_MAX_ATOMIC_COUNTER_BUFFER_SIZE");
    } else if (!words.claim(first, count)) {
      log.error("atomic counter '" + uniform.name + "' overlaps another");
    }
  }

  /**
   * Makes the counters of one leaf, which start at element {@code position} of a uniform, active.
   */
  BufferPlacement place(Variable uniform, int position, Leaf leaf, int uniformIndex, int stages) {
    int binding = Math.max(uniform.layout.binding, 0);
    CounterBuffer buffer = active.get(binding);
    if (buffer == null) {
      buffer = new CounterBuffer(active.size());
      active.put(binding, buffer);
    }
    int offset = uniform.layout.offset + position * Integer.BYTES;
    buffer.members.add(uniformIndex);
    buffer.size = Math.max(buffer.size, offset + leaf.size() * Integer.BYTES);
    buffer.stages |= stages;
    return new BufferPlacement(
        buffer.index, offset, leaf.arrayStride() == 0 ? 0 : Integer.BYTES, 0, false, 1, 0);
  }

  List<BufferBlock> buffers() {
    List<BufferBlock> buffers = new ArrayList<>();
    for (Map.Entry<Integer, CounterBuffer> entry : active.entrySet()) {
      CounterBuffer buffer = entry.getValue();
      int[] members = new int[buffer.members.size()];
      for (int i = 0; i < members.length; i++) {
        members[i] = buffer.members.get(i);
      }
      buffers.add(new BufferBlock("", entry.getKey(), buffer.size, members, buffer.stages));
    }
    return buffers;
  }
}
