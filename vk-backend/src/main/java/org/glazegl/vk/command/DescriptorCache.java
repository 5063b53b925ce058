package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER;
import static org.lwjgl.vulkan.VK10.VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO;

import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.glazegl.vk.call.DeviceCalls;
import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.pipeline.SetLayout;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDescriptorPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolSize;
import org.lwjgl.vulkan.VkDescriptorSetAllocateInfo;

/**
 * A stream's descriptor sets, by their contents. A key names resources by ids that are never
 * reused, so a set that refers to something destroyed is simply never found again. When the cache
 * is full it starts afresh, and its old pools are reused once the device is done with them.
 */
final class DescriptorCache {
  /** The words that each descriptor has in a key, after the layout's id. */
  static final int KEY_WORDS = 3;

  private static final int MAX_SETS = 1 << 14;
  private static final int TABLE_MASK = 2 * MAX_SETS - 1;
  private static final int SETS_PER_POOL = 256;
  private static final int DESCRIPTORS_PER_POOL = 1024;
  private static final int[] TYPES = {
    VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC,
    VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
    VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
    VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
    VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER,
    VK_DESCRIPTOR_TYPE_STORAGE_IMAGE,
    VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER
  };

  private static final class Pool {
    final long handle;
    int setsLeft;
    int descriptorsLeft;
    long lastBatch;

    Pool(long handle) {
      this.handle = handle;
    }
  }

  private final Recorder recorder;
  private final DeviceCalls vk;
  private final ArrayDeque<Pool> inUse = new ArrayDeque<>();
  private final ArrayDeque<Pool> retired = new ArrayDeque<>();
  private final long allocateInfo;
  private final long handles;

  /**
   * Open addressing; each cell is 0 or the index in {@link #entries} of a key, which follows its
   * set.
   */
  private final int[] table = new int[TABLE_MASK + 1];

  private long[] entries = new long[1024];
  private int entriesEnd;
  private int setCount;

  DescriptorCache(Recorder recorder) {
    this.recorder = recorder;
    vk = recorder.gpu.calls;
    handles = recorder.allocate(2 * Long.BYTES);
    allocateInfo = recorder.allocate(VkDescriptorSetAllocateInfo.SIZEOF);
    VkDescriptorSetAllocateInfo.nsType(
        allocateInfo, VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO);
    VkDescriptorSetAllocateInfo.ndescriptorSetCount(allocateInfo, 1);
    memPutAddress(allocateInfo + VkDescriptorSetAllocateInfo.PSETLAYOUTS, handles);
  }

  /** The set with the key, written from the template data if there is none yet. */
  long find(SetLayout layout, long[] key, int length, long data) {
    long hash = 0;
    for (int i = 0; i < length; i++) {
      hash = (hash + key[i]) * 0x9E3779B97F4A7C15L;
    }
    if (setCount == MAX_SETS) {
      clear();
    }
    int cell = (int) (hash >>> 40) & TABLE_MASK;
    for (int entry = table[cell]; entry != 0; entry = table[cell]) {
      if (matches(entry, key, length)) {
        return entries[entry - 1];
      }
      cell = (cell + 1) & TABLE_MASK;
    }
    long set = allocate(layout, length / KEY_WORDS);
    vk.updateDescriptorSetWithTemplate(set, layout.template, data);
    if (entriesEnd + 1 + length > entries.length) {
      entries = Arrays.copyOf(entries, 2 * (entriesEnd + 1 + length));
    }
    entries[entriesEnd++] = set;
    table[cell] = entriesEnd;
    System.arraycopy(key, 0, entries, entriesEnd, length);
    entriesEnd += length;
    setCount++;
    return set;
  }

  /** The first word is the layout, so an entry that shares it has the same length. */
  private boolean matches(int entry, long[] key, int length) {
    for (int i = 0; i < length; i++) {
      if (entries[entry + i] != key[i]) {
        return false;
      }
    }
    return true;
  }

  private void clear() {
    Arrays.fill(table, 0);
    entriesEnd = 0;
    setCount = 0;
    while (!inUse.isEmpty()) {
      inUse.getFirst().lastBatch = recorder.serial;
      retired.addLast(inUse.removeFirst());
    }
  }

  private long allocate(SetLayout layout, int descriptors) {
    Pool pool = inUse.peekLast();
    if (pool == null || pool.setsLeft == 0 || pool.descriptorsLeft < descriptors) {
      pool = nextPool();
      inUse.addLast(pool);
    }
    pool.setsLeft--;
    pool.descriptorsLeft -= descriptors;
    VkDescriptorSetAllocateInfo.ndescriptorPool(allocateInfo, pool.handle);
    memPutLong(handles, layout.handle);
    Gpu.check(vk.allocateDescriptorSets(allocateInfo, handles + Long.BYTES), "a descriptor set");
    return memGetLong(handles + Long.BYTES);
  }

  private Pool nextPool() {
    Pool pool = retired.peekFirst();
    if (pool != null && recorder.timeline.isComplete(pool.lastBatch)) {
      vk.resetDescriptorPool(retired.removeFirst().handle, 0);
    } else {
      pool = new Pool(createPool());
    }
    pool.setsLeft = SETS_PER_POOL;
    pool.descriptorsLeft = DESCRIPTORS_PER_POOL;
    return pool;
  }

  private long createPool() {
    try (MemoryStack stack = stackPush()) {
      VkDescriptorPoolSize.Buffer sizes = VkDescriptorPoolSize.calloc(TYPES.length, stack);
      for (int i = 0; i < TYPES.length; i++) {
        sizes.get(i).set(TYPES[i], DESCRIPTORS_PER_POOL);
      }
      VkDescriptorPoolCreateInfo info =
          VkDescriptorPoolCreateInfo.calloc(stack)
              .sType$Default()
              .maxSets(SETS_PER_POOL)
              .pPoolSizes(sizes);
      LongBuffer pool = stack.callocLong(1);
      Gpu.check(vk.createDescriptorPool(info.address(), memAddress(pool)), "a descriptor pool");
      return pool.get(0);
    }
  }

  void close() {
    clear();
    while (!retired.isEmpty()) {
      vk.destroyDescriptorPool(retired.remove().handle);
    }
  }
}
