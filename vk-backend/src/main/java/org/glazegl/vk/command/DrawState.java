package org.glazegl.vk.command;

import java.util.Arrays;
import org.glazegl.vk.pipeline.Descriptor;
import org.glazegl.vk.pipeline.PipelineKey;
import org.glazegl.vk.pipeline.Program;
import org.jspecify.annotations.Nullable;

/**
 * The state that changes most often between draws, as Vulkan is to be given it. The parts of a
 * stream keep one up to date, and {@link SortedDraws} keeps copies for draws that it holds back.
 */
final class DrawState {
  /** The bindings of a set of our own uniform blocks are below this. */
  static final int BLOCKS_PER_SET = 8;

  @Nullable Program program;
  long pipeline;
  final long[] dynamic = new long[DynamicState.COUNT];

  /** The blending of each attachment, if it is not part of the pipeline. */
  final int[] blend = new int[Attachments.COLORS];

  int blendCount;

  /** The vertex attributes as a pipeline key has them, if they are not part of the pipeline. */
  final int[] layout = new int[PipelineKey.MAX_ATTRIBUTES * PipelineKey.ATTRIBUTE_WORDS];

  int layoutLength;
  final long[] sets = new long[Descriptor.SETS];

  /** The dynamic offsets of our own uniform blocks, by set and binding. */
  final int[] offsets = new int[Descriptor.FIRST_RESOURCE_SET * BLOCKS_PER_SET];

  void copyFrom(DrawState other) {
    program = other.program;
    pipeline = other.pipeline;
    blendCount = other.blendCount;
    layoutLength = other.layoutLength;
    System.arraycopy(other.dynamic, 0, dynamic, 0, dynamic.length);
    System.arraycopy(other.blend, 0, blend, 0, blendCount);
    System.arraycopy(other.layout, 0, layout, 0, layoutLength);
    System.arraycopy(other.sets, 0, sets, 0, sets.length);
    System.arraycopy(other.offsets, 0, offsets, 0, offsets.length);
  }

  /** Bindings that {@code user}, this state's program, lacks are left out, here and in the hash. */
  boolean sameAs(DrawState other, Program user) {
    boolean same =
        pipeline == other.pipeline
            && Arrays.equals(dynamic, other.dynamic)
            && Arrays.equals(blend, 0, blendCount, other.blend, 0, other.blendCount)
            && Arrays.equals(layout, 0, layoutLength, other.layout, 0, other.layoutLength);
    for (int rest = user.usedSets; rest != 0 && same; rest &= rest - 1) {
      int set = Integer.numberOfTrailingZeros(rest);
      same = sets[set] == other.sets[set] && sameOffsets(other.offsets, user, set);
    }
    return same;
  }

  private boolean sameOffsets(int[] others, Program user, int set) {
    if (set < Descriptor.FIRST_RESOURCE_SET) {
      for (Descriptor block : user.descriptors(set)) {
        int at = set * BLOCKS_PER_SET + block.binding();
        if (offsets[at] != others[at]) {
          return false;
        }
      }
    }
    return true;
  }

  int hash(Program user) {
    long hash = 31 * pipeline + blend[0];
    for (int piece = 0; piece < dynamic.length; piece++) {
      hash += Long.rotateLeft(dynamic[piece], 3 * piece);
    }
    for (int rest = user.usedSets; rest != 0; rest &= rest - 1) {
      int set = Integer.numberOfTrailingZeros(rest);
      hash = 31 * hash + sets[set];
      if (set < Descriptor.FIRST_RESOURCE_SET) {
        for (Descriptor block : user.descriptors(set)) {
          hash = 31 * hash + offsets[set * BLOCKS_PER_SET + block.binding()];
        }
      }
    }
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
  }
}
