package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import java.util.Arrays;
import org.glazegl.vk.pipeline.Descriptor;
import org.glazegl.vk.pipeline.Program;
import org.glazegl.vk.pipeline.SetLayout;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferView;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.resource.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * What shaders read and write, by the set and binding of their {@link Descriptor}s. A binding keeps
 * its contents across programs, and only those that the current program has are looked at. An empty
 * one reads as zero.
 */
public final class Bindings implements Ring.Holder {
  private static final int SETS = Descriptor.SETS;
  private static final int ALL_SETS = (1 << SETS) - 1;
  private static final int MAX_BLOCKS = DrawState.BLOCKS_PER_SET;
  private static final int CHUNK_BYTES = 1 << 20;
  private static final Slot[] NO_SLOTS = {};

  /** The ring that {@link #uniforms} takes from; callers may also bind parts of it in set 3. */
  public final Ring ring;

  private final Recorder recorder;
  private final SetWriter writer;
  private final int alignment;
  private final long scratch;

  /** By set, binding and array element. */
  private final Slot[][][] slots = new Slot[SETS][0][];

  private final int[] boundOffsets = new int[Descriptor.FIRST_RESOURCE_SET * MAX_BLOCKS];
  private final long[] boundSets = new long[SETS];
  private final @Nullable SetLayout[] boundLayouts = new SetLayout[SETS];
  private long boundPipelineLayout;
  private int changedSets;

  Bindings(Recorder recorder, Tracker tracker) {
    this.recorder = recorder;
    writer = new SetWriter(recorder, tracker);
    ring = new Ring(recorder, tracker, this, CHUNK_BYTES);
    alignment = Math.max(recorder.gpu.capabilities.limits.minUniformBufferOffsetAlignment, 16);
    scratch = recorder.allocate(Long.BYTES + MAX_BLOCKS * Integer.BYTES);
  }

  /**
   * Gives a uniform block of set 0 or 1 new memory, and returns its address. The caller fills all
   * of it before the draw. It stays valid for as long as it is bound, and parts that no earlier
   * draw reads may be filled later.
   */
  public long uniforms(int set, int binding, int bytes) {
    long address = ring.reserve(bytes, alignment);
    bindUniforms(set, binding, ring.offset(), bytes);
    ring.commit(bytes);
    return address;
  }

  /** Binds a block again, at an offset that it had in the present generation of {@link #ring}. */
  public void bindUniforms(int set, int binding, int offset, int bytes) {
    Slot slot = slot(set, binding, 0);
    Buffer chunk = ring.buffer();
    if (slot.buffer != chunk || slot.range != bytes) {
      slot.buffer = chunk;
      slot.range = bytes;
      change(set);
    }
    recorder.state.offsets[set * MAX_BLOCKS + binding] = offset;
    recorder.dirty |= Dirty.OFFSETS;
  }

  /** Binds a uniform or storage buffer in set 2 or 3. The range is cut to the buffer's end. */
  public void setBuffer(
      int set, int binding, int element, @Nullable Buffer buffer, long offset, long range) {
    Slot slot = slot(set, binding, element);
    long bytes = buffer == null ? 0 : Math.min(range, buffer.size() - offset);
    if (slot.buffer != buffer || slot.offset != offset || slot.range != bytes) {
      slot.buffer = buffer;
      slot.offset = offset;
      slot.range = bytes;
      change(set);
    }
  }

  /** Binds an image with its sampler, or with none as a storage image. */
  public void setImage(int set, int binding, @Nullable ImageView view, @Nullable Sampler sampler) {
    Slot slot = slot(set, binding, 0);
    if (slot.image != view || slot.sampler != sampler) {
      slot.image = view;
      slot.sampler = sampler;
      change(set);
    }
  }

  /** Binds a uniform or storage texel buffer. */
  public void setTexels(int set, int binding, @Nullable BufferView view) {
    Slot slot = slot(set, binding, 0);
    if (slot.texels != view) {
      slot.texels = view;
      change(set);
    }
  }

  private void change(int set) {
    changedSets |= 1 << set;
    recorder.dirty |= Dirty.DESCRIPTORS;
  }

  private Slot slot(int set, int binding, int element) {
    Slot[][] bindings = slots[set];
    return binding < bindings.length && element < bindings[binding].length
        ? bindings[binding][element]
        : addSlot(set, binding, element);
  }

  private Slot addSlot(int set, int binding, int element) {
    int known = slots[set].length;
    if (binding >= known) {
      slots[set] = Arrays.copyOf(slots[set], binding + 1);
      Arrays.fill(slots[set], known, binding + 1, NO_SLOTS);
    }
    Slot[] elements = Arrays.copyOf(slots[set][binding], element + 1);
    for (int i = slots[set][binding].length; i <= element; i++) {
      elements[i] = new Slot();
    }
    slots[set][binding] = elements;
    return elements[element];
  }

  @Override
  public boolean holds(Buffer chunk) {
    for (Slot[][] set : slots) {
      for (Slot[] binding : set) {
        for (Slot slot : binding) {
          if (slot.buffer == chunk) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Makes the next {@link #declare} look at every set. */
  void changeAll() {
    changedSets = ALL_SETS;
  }

  void forget() {
    Arrays.fill(boundSets, VK_NULL_HANDLE);
  }

  /** Declares the resources of the sets that changed, and finds their descriptor sets. */
  void declare(Program program) {
    for (int rest = changedSets & program.usedSets; rest != 0; rest &= rest - 1) {
      int set = Integer.numberOfTrailingZeros(rest);
      writer.begin(program.setLayout(set));
      for (Descriptor descriptor : program.descriptors(set)) {
        for (int element = 0; element < descriptor.count(); element++) {
          writer.add(descriptor, slot(set, descriptor.binding(), element));
        }
      }
      recorder.state.sets[set] = writer.end(program.setLayout(set));
    }
    changedSets = 0;
  }

  /**
   * Binds the sets that differ from what the command buffer has, each with a command of its own.
   */
  void emit(DrawState state, Program program, int bindPoint) {
    if (program.layout != boundPipelineLayout) {
      switchLayout(program);
    }
    for (int rest = program.usedSets; rest != 0; rest &= rest - 1) {
      int set = Integer.numberOfTrailingZeros(rest);
      boolean moved = set < Descriptor.FIRST_RESOURCE_SET && writeOffsets(state, program, set);
      if (moved || state.sets[set] != boundSets[set]) {
        int offsets = set < Descriptor.FIRST_RESOURCE_SET ? program.descriptors(set).length : 0;
        memPutLong(scratch, state.sets[set]);
        recorder.vk.bindDescriptorSets(
            recorder.commands(),
            bindPoint,
            program.layout,
            set,
            1,
            scratch,
            offsets,
            scratch + Long.BYTES);
        boundSets[set] = state.sets[set];
      }
    }
  }

  /** A set stays bound only while its layout and all those before it stay the same. */
  private void switchLayout(Program program) {
    boolean compatible = true;
    for (int set = 0; set < SETS; set++) {
      compatible &= boundLayouts[set] == program.setLayout(set);
      boundLayouts[set] = program.setLayout(set);
      boundSets[set] = compatible ? boundSets[set] : VK_NULL_HANDLE;
    }
    boundPipelineLayout = program.layout;
  }

  /**
   * Writes a set's dynamic offsets for a command, and returns whether any differs from the last.
   */
  private boolean writeOffsets(DrawState state, Program program, int set) {
    int difference = 0;
    long to = scratch + Long.BYTES;
    for (Descriptor block : program.descriptors(set)) {
      int at = set * MAX_BLOCKS + block.binding();
      int offset = state.offsets[at];
      difference |= offset ^ boundOffsets[at];
      boundOffsets[at] = offset;
      memPutInt(to, offset);
      to += Integer.BYTES;
    }
    return difference != 0;
  }

  void close() {
    writer.close();
    ring.close();
  }
}
