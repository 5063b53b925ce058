package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.system.MemoryUtil.nmemFree;
import static org.lwjgl.system.MemoryUtil.nmemReallocChecked;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_GENERAL;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_WHOLE_SIZE;

import java.util.Arrays;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.device.Limits;
import org.glazegl.vk.lifetime.Resource;
import org.glazegl.vk.pipeline.Descriptor;
import org.glazegl.vk.pipeline.SetLayout;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferView;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.resource.Placeholders;
import org.glazegl.vk.resource.Sampler;
import org.glazegl.vk.resource.SamplerObject;
import org.glazegl.vk.type.DescriptorType;

/**
 * Turns the slots of one descriptor set into a set from the cache, declaring each resource to the
 * barrier tracker. An empty or destroyed binding becomes a null descriptor, or else a placeholder.
 */
final class SetWriter {
  private static final int PLACEHOLDER_TEXEL_BYTES = 16;

  private final Tracker tracker;
  private final Placeholders placeholders;
  private final DescriptorCache cache;
  private final Limits limits;
  private final boolean nullDescriptors;
  private long[] key = new long[1];
  private int length;
  private long data;

  SetWriter(Recorder recorder, Tracker tracker) {
    this.tracker = tracker;
    placeholders = recorder.resources.placeholders;
    cache = new DescriptorCache(recorder);
    limits = recorder.gpu.capabilities.limits;
    nullDescriptors = recorder.gpu.capabilities.has(Feature.NULL_DESCRIPTOR);
  }

  void begin(SetLayout layout) {
    key[0] = layout.id;
    length = 1;
  }

  long end(SetLayout layout) {
    return cache.find(layout, key, length, data);
  }

  void add(Descriptor descriptor, Slot slot) {
    switch (descriptor.type()) {
      case UNIFORM_BUFFER -> addBuffer(descriptor, slot, limits.maxUniformBufferRange);
      case STORAGE_BUFFER -> addBuffer(descriptor, slot, limits.maxStorageBufferRange);
      case COMBINED_IMAGE_SAMPLER, STORAGE_IMAGE -> addImage(descriptor, slot);
      case UNIFORM_TEXEL_BUFFER, STORAGE_TEXEL_BUFFER -> addTexels(descriptor, slot);
    }
  }

  private boolean declare(Descriptor descriptor, Resource resource) {
    return descriptor.written() ? tracker.writeStorage(resource) : tracker.read(resource);
  }

  private void addBuffer(Descriptor descriptor, Slot slot, int maxRange) {
    Buffer buffer = slot.buffer;
    long offset = descriptor.set() < Descriptor.FIRST_RESOURCE_SET ? 0 : slot.offset;
    long range = buffer == null ? 0 : Math.min(slot.range, buffer.size() - offset);
    if (buffer == null || range <= 0 || !declare(descriptor, buffer)) {
      if (nullDescriptors) {
        put(0, 0, 0, VK_NULL_HANDLE, 0, VK_WHOLE_SIZE);
        return;
      }
      buffer = placeholders.buffer(descriptor.written());
      declare(descriptor, buffer);
      offset = 0;
      range = buffer.size();
    }
    range = Math.min(range, maxRange);
    put(buffer.id, offset, range, buffer.handle, offset, range);
  }

  private void addImage(Descriptor descriptor, Slot slot) {
    boolean storage = descriptor.type() == DescriptorType.STORAGE_IMAGE;
    ImageView view = slot.image;
    Sampler sampler = slot.sampler;
    if (view == null || !declare(descriptor, view.image)) {
      view =
          nullDescriptors
              ? null
              : placeholders.image(
                  descriptor.viewType(),
                  descriptor.format(),
                  descriptor.multisampled(),
                  descriptor.written() || storage);
      sampler = null;
      if (view != null) {
        declare(descriptor, view.image);
      }
    }
    long samplerId = 0;
    long samplerHandle = VK_NULL_HANDLE;
    if (!storage) {
      SamplerObject object =
          claim(
              sampler != null
                  ? sampler
                  : placeholders.sampler(descriptor.format().depthBits() > 0));
      samplerId = object.id;
      samplerHandle = object.handle;
    }
    put(
        view == null ? 0 : view.id,
        samplerId,
        0,
        samplerHandle,
        view == null ? VK_NULL_HANDLE : view.handle,
        VK_IMAGE_LAYOUT_GENERAL);
  }

  private SamplerObject claim(Sampler sampler) {
    SamplerObject object = sampler.object();
    while (tracker.claim(object) == null) {
      object = sampler.revive();
    }
    return object;
  }

  private void addTexels(Descriptor descriptor, Slot slot) {
    BufferView view = slot.texels;
    if (view == null || !declare(descriptor, view.buffer)) {
      if (nullDescriptors) {
        put(0, 0, 0, VK_NULL_HANDLE, 0, 0);
        return;
      }
      view =
          placeholders
              .buffer(descriptor.written())
              .view(descriptor.format(), 0, PLACEHOLDER_TEXEL_BYTES);
      declare(descriptor, view.buffer);
    }
    while (tracker.claim(view) == null) {
      view = view.revive();
    }
    put(view.id, 0, 0, view.handle, 0, 0);
  }

  /**
   * Appends three words to the key, and the three of Vulkan's structure for the descriptor to the
   * data.
   */
  private void put(long key0, long key1, long key2, long data0, long data1, long data2) {
    if (length + DescriptorCache.KEY_WORDS > key.length) {
      key = Arrays.copyOf(key, 2 * (length + DescriptorCache.KEY_WORDS));
      data = nmemReallocChecked(data, (long) key.length * Long.BYTES);
    }
    long entry = data + (length - 1L) * Long.BYTES;
    memPutLong(entry, data0);
    memPutLong(entry + Long.BYTES, data1);
    memPutLong(entry + 2 * Long.BYTES, data2);
    key[length++] = key0;
    key[length++] = key1;
    key[length++] = key2;
  }

  void close() {
    cache.close();
    nmemFree(data);
  }
}
