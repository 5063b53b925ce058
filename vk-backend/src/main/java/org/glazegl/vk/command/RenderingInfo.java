package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_LOAD;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_GENERAL;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK12.VK_RESOLVE_MODE_SAMPLE_ZERO_BIT;
import static org.lwjgl.vulkan.VK13.VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO;
import static org.lwjgl.vulkan.VK13.VK_STRUCTURE_TYPE_RENDERING_INFO;

import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.type.Aspect;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkRenderingAttachmentInfo;
import org.lwjgl.vulkan.VkRenderingInfo;

/** A reusable {@code VkRenderingInfo} with its attachment structures. */
final class RenderingInfo {
  private final long info;
  private final long attachments;

  RenderingInfo(Recorder recorder) {
    info = recorder.allocate(VkRenderingInfo.SIZEOF);
    attachments = recorder.allocate((RenderPass.STENCIL + 1) * VkRenderingAttachmentInfo.SIZEOF);
    VkRenderingInfo.nsType(info, VK_STRUCTURE_TYPE_RENDERING_INFO);
    memPutAddress(info + VkRenderingInfo.PCOLORATTACHMENTS, attachments);
    for (int i = 0; i <= RenderPass.STENCIL; i++) {
      VkRenderingAttachmentInfo.nsType(attachment(i), VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO);
      VkRenderingAttachmentInfo.nimageLayout(attachment(i), VK_IMAGE_LAYOUT_GENERAL);
      VkRenderingAttachmentInfo.nresolveImageLayout(attachment(i), VK_IMAGE_LAYOUT_GENERAL);
    }
  }

  long address() {
    return info;
  }

  long clearValue(int attachment) {
    return attachment(attachment) + VkRenderingAttachmentInfo.CLEARVALUE;
  }

  /** Describes a pass over all of the attachments, clearing those in the mask. */
  void describe(Attachments target, int clears) {
    setArea(0, 0, target.width, target.height, target.layers);
    int colors = target.colorCount();
    VkRenderingInfo.ncolorAttachmentCount(info, colors);
    for (int i = 0; i < colors; i++) {
      attach(i, target.views[i], clears);
    }
    ImageView view = target.views[Attachments.DEPTH_STENCIL];
    attachDepthStencil(view, view == null ? 0 : view.format.aspects(), clears);
  }

  /** Describes a pass that only copies sample 0 of some aspects of a depth-stencil image. */
  void describeResolve(ImageView source, ImageView destination, Region region) {
    setArea(region.x, region.y, region.width, region.height, region.depth);
    attachDepthStencil(source, region.aspects, 0);
    for (int i = RenderPass.DEPTH; i <= RenderPass.STENCIL; i++) {
      VkRenderingAttachmentInfo.nresolveMode(attachment(i), VK_RESOLVE_MODE_SAMPLE_ZERO_BIT);
      VkRenderingAttachmentInfo.nresolveImageView(attachment(i), destination.handle);
    }
  }

  /** Writes a {@code VkRect2D}. */
  static void writeRect(long address, int x, int y, int width, int height) {
    memPutInt(address, x);
    memPutInt(address + Integer.BYTES, y);
    memPutInt(address + 2 * Integer.BYTES, width);
    memPutInt(address + 3 * Integer.BYTES, height);
  }

  private void setArea(int x, int y, int width, int height, int layers) {
    writeRect(info + VkRenderingInfo.RENDERAREA, x, y, width, height);
    VkRenderingInfo.nlayerCount(info, layers);
  }

  private void attachDepthStencil(@Nullable ImageView view, int aspects, int clears) {
    memPutAddress(
        info + VkRenderingInfo.PDEPTHATTACHMENT,
        (aspects & Aspect.DEPTH) != 0 ? attach(RenderPass.DEPTH, view, clears) : NULL);
    memPutAddress(
        info + VkRenderingInfo.PSTENCILATTACHMENT,
        (aspects & Aspect.STENCIL) != 0 ? attach(RenderPass.STENCIL, view, clears) : NULL);
  }

  private long attach(int index, @Nullable ImageView view, int clears) {
    long attachment = attachment(index);
    VkRenderingAttachmentInfo.nimageView(attachment, view == null ? VK_NULL_HANDLE : view.handle);
    VkRenderingAttachmentInfo.nloadOp(
        attachment,
        (clears & 1 << index) != 0 ? VK_ATTACHMENT_LOAD_OP_CLEAR : VK_ATTACHMENT_LOAD_OP_LOAD);
    return attachment;
  }

  private long attachment(int index) {
    return attachments + (long) index * VkRenderingAttachmentInfo.SIZEOF;
  }
}
