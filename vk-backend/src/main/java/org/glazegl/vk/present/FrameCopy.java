package org.glazegl.vk.present;

import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
import static org.lwjgl.vulkan.VK10.VK_FILTER_NEAREST;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_GENERAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;

import org.glazegl.vk.call.CommandCalls;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.ImageTransition;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.resource.Resources;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.Numeric;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkImageBlit;
import org.lwjgl.vulkan.VkImageCopy;
import org.lwjgl.vulkan.VkOffset3D;

/**
 * Records the copy of a frame into a swapchain image: resolved, flipped, and with its bytes'
 * meaning unchanged.
 */
final class FrameCopy {
  private final Resources resources;
  private final CommandCalls vk;
  private final MemoryStack arena = MemoryStack.create(512);
  private final ImageTransition transition;
  private final VkImageBlit blit;
  private final VkOffset3D sourceNear;
  private final VkOffset3D sourceFar;
  private final VkOffset3D destinationFar;
  private final Region from = new Region();
  private final Region to = new Region();
  private @Nullable Image resolved;
  private @Nullable Image reinterpreted;
  private VkImageCopy.@Nullable Buffer rows;
  private int rowWidth;

  FrameCopy(Resources resources) {
    this.resources = resources;
    vk = resources.gpu.commands;
    transition = new ImageTransition(vk, arena);
    blit = VkImageBlit.calloc(arena);
    blit.srcSubresource().set(Aspect.COLOR, 0, 0, 1);
    blit.dstSubresource().set(Aspect.COLOR, 0, 0, 1);
    sourceNear = blit.srcOffsets(0);
    sourceFar = blit.srcOffsets(1);
    destinationFar = blit.dstOffsets(1);
  }

  /** The frame as a single-sampled image that a blit to the format would not re-encode. */
  Image prepare(CommandStream stream, Image frame, Format target) {
    Image image = resolve(stream, frame);
    Format format = frame.desc.format();
    Format neutral = target.numeric() == Numeric.SRGB ? format.srgb() : format.linear();
    if (neutral != format) {
      reinterpreted = fit(reinterpreted, frame.desc, neutral);
      stream.transfers.copy(from.setLevel(image, 0), to.setLevel(reinterpreted, 0));
      image = reinterpreted;
    }
    return image;
  }

  /** The frame, or a single-sampled image of it. */
  Image resolve(CommandStream stream, Image frame) {
    if (frame.desc.samples() == 1) {
      return frame;
    }
    resolved = fit(resolved, frame.desc, frame.desc.format());
    stream.transfers.resolve(from.setLevel(frame, 0), to.setLevel(resolved, 0));
    return resolved;
  }

  /** The image if it has the size and format, and otherwise one that takes its place. */
  private Image fit(@Nullable Image image, ImageDesc size, Format format) {
    if (image != null
        && image.desc.width() == size.width()
        && image.desc.height() == size.height()
        && image.desc.format() == format) {
      return image;
    }
    Image replacement =
        resources.createImage(ImageDesc.plane(format, size.width(), size.height(), 1));
    if (image != null) {
      image.release();
    }
    return replacement;
  }

  void record(long commands, Image source, SwapImages chain, int index) {
    long image = chain.images[index];
    ImageDesc desc = source.desc;
    int layout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
    transition.record(commands, image, Aspect.COLOR, VK_IMAGE_LAYOUT_UNDEFINED, layout);
    if (resources.gpu.capabilities.runsOnCpu
        && desc.format() == chain.format
        && desc.width() == chain.width
        && desc.height() == chain.height) {
      // On a CPU a blit runs a shader for every pixel, where a copy moves whole rows.
      vk.copyImage(
          commands,
          source.handle,
          VK_IMAGE_LAYOUT_GENERAL,
          image,
          layout,
          chain.height,
          flippedRows(chain.width, chain.height));
    } else {
      sourceNear.set(0, desc.height(), 0);
      sourceFar.set(desc.width(), 0, 1);
      destinationFar.set(chain.width, chain.height, 1);
      vk.blitImage(
          commands,
          source.handle,
          VK_IMAGE_LAYOUT_GENERAL,
          image,
          layout,
          1,
          blit.address(),
          VK_FILTER_NEAREST);
    }
    transition.record(commands, image, Aspect.COLOR, layout, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
  }

  private long flippedRows(int width, int height) {
    if (rows == null || rows.capacity() != height || rowWidth != width) {
      rows = VkImageCopy.create(height);
      rowWidth = width;
      for (int y = 0; y < height; y++) {
        VkImageCopy row = rows.get(y);
        row.srcSubresource().set(Aspect.COLOR, 0, 0, 1);
        row.dstSubresource().set(Aspect.COLOR, 0, 0, 1);
        row.srcOffset().y(y);
        row.dstOffset().y(height - 1 - y);
        row.extent().set(width, 1, 1);
      }
    }
    return rows.address();
  }

  void close() {
    if (resolved != null) {
      resolved.release();
    }
    if (reinterpreted != null) {
      reinterpreted.release();
    }
  }
}
