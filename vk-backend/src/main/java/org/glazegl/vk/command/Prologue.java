package org.glazegl.vk.command;

import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_GENERAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.vk.call.CommandCalls;
import org.glazegl.vk.lifetime.Timeline;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.resource.Resources;
import org.glazegl.vk.resource.Storage;
import org.glazegl.vk.type.Aspect;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkImageSubresourceRange;

/**
 * Prepares resources for their first use: it moves an image to the general layout and clears
 * whatever the batch does not wholly overwrite, so that no resource shows another's old contents.
 */
final class Prologue {
  private final Resources resources;
  private final CommandCalls vk;
  private final Timeline timeline;
  private final List<Storage> fresh = new ArrayList<>();
  private final List<Buffer> scratch = new ArrayList<>();
  private final ImageTransition transition;
  private final VkImageSubresourceRange range;
  private final long zeroValue;
  private final long copy;
  private final Region region = new Region();

  /** Compressed images cannot be cleared, only copied to from a buffer of zeros. */
  private @Nullable Buffer zeros;

  Prologue(Resources resources, Timeline timeline, MemoryStack arena) {
    this.resources = resources;
    this.timeline = timeline;
    vk = resources.gpu.commands;
    transition = new ImageTransition(vk, arena);
    range = VkImageSubresourceRange.calloc(arena);
    zeroValue = arena.ncalloc(Integer.BYTES, 4, Integer.BYTES);
    copy = arena.ncalloc(Long.BYTES, 1, VkBufferImageCopy.SIZEOF);
  }

  /** Does whatever can fail, before a fresh resource is claimed and added. */
  void reserve(Storage storage) {
    if (storage instanceof Image image && image.desc.format().isCompressed()) {
      long bytes = image.desc.bytes(0) / image.desc.slices(0);
      if (zeros == null || zeros.size() < bytes) {
        zeros = resources.createBuffer(bytes, BufferKind.UPLOAD, true);
        scratch.add(zeros);
      }
    }
  }

  /** Notes the batch's first use of a fresh resource. */
  void add(Storage storage) {
    fresh.add(storage);
  }

  boolean isNeeded() {
    return !fresh.isEmpty();
  }

  void record(long commands, long serial) {
    for (int i = 0; i < fresh.size(); i++) {
      if (fresh.get(i) instanceof Image image && image.isFresh()) {
        transition.record(
            commands,
            image.handle,
            image.desc.format().aspects(),
            VK_IMAGE_LAYOUT_UNDEFINED,
            VK_IMAGE_LAYOUT_GENERAL);
      }
    }
    for (int i = 0; i < fresh.size(); i++) {
      Storage storage = fresh.get(i);
      if (storage.isFresh()) {
        storage.setFresh(false);
        int covered = storage.usage(timeline).coveredLevels;
        if (storage instanceof Image image) {
          clear(commands, image, covered, serial);
        } else if (storage instanceof Buffer buffer) {
          long start = covered != 0 ? buffer.size() & -4 : 0;
          if (start < buffer.capacity) {
            vk.fillBuffer(commands, buffer.handle, start, buffer.capacity - start, 0);
          }
        }
      }
    }
    fresh.clear();
  }

  private void clear(long commands, Image image, int coveredLevels, long serial) {
    ImageDesc desc = image.desc;
    int aspects = desc.format().aspects();
    for (int level = 0; level < desc.levels(); level++) {
      if ((coveredLevels & 1 << level) != 0) {
        continue;
      }
      range.set(aspects, level, 1, 0, desc.layers());
      if (aspects != Aspect.COLOR) {
        vk.clearDepthStencilImage(
            commands, image.handle, VK_IMAGE_LAYOUT_GENERAL, zeroValue, 1, range.address());
      } else if (!desc.format().isCompressed()) {
        vk.clearColorImage(
            commands, image.handle, VK_IMAGE_LAYOUT_GENERAL, zeroValue, 1, range.address());
      } else if (zeros != null && zeros.claim(zeros.usage(timeline), serial)) {
        for (int slice = 0; slice < desc.slices(level); slice++) {
          region
              .set(image, aspects, level, 0, 0, slice, desc.width(level), desc.height(level), 1)
              .writeBufferCopy(copy, 0, 0, 0);
          vk.copyBufferToImage(
              commands, zeros.handle, image.handle, VK_IMAGE_LAYOUT_GENERAL, 1, copy);
        }
      }
    }
  }

  /** Lets go of the zeros, once the batch that copies them is submitted. */
  void releaseScratch() {
    for (int i = 0; i < scratch.size(); i++) {
      scratch.get(i).release();
    }
    scratch.clear();
    zeros = null;
  }
}
