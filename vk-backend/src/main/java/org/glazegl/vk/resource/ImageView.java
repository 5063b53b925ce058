package org.glazegl.vk.resource;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_STORAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import java.nio.LongBuffer;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.ViewType;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkImageViewCreateInfo;
import org.lwjgl.vulkan.VkImageViewUsageCreateInfo;

/** Some levels and layers of an image, in one format. */
public final class ImageView {
  private static final Format[] FORMATS = Format.values();
  private static final int FORMAT_SHIFT = 3;
  private static final int ASPECT_SHIFT = 11;
  private static final int SWIZZLE_SHIFT = 14;
  private static final int ATTACHMENT = 1 << 26;
  private static final int ATTACHMENT_USAGE =
      VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;

  public final Image image;
  public final Format format;
  public final int firstLevel;
  public final int levels;
  public final int swizzle;
  public final int firstLayer;
  public final int layers;
  public final long handle;

  /** Tells this view from every other, where Vulkan may reuse a handle. */
  public final long id;

  final int key;
  final long range;

  /** A view of an image that another thread has destroyed is empty: no stream will bind it. */
  ImageView(Resources owner, Image image, int key, long range, boolean empty) {
    this.image = image;
    this.key = key;
    this.range = range;
    format = FORMATS[key >> FORMAT_SHIFT & 0xFF];
    firstLevel = (int) range & 0xFF;
    levels = (int) (range >> 8) & 0xFF;
    swizzle = (key & (ATTACHMENT - 1)) >> SWIZZLE_SHIFT;
    firstLayer = (int) (range >> 16) & 0xFFFFFF;
    layers = (int) (range >>> 40);
    id = owner.nextId();
    handle = empty ? VK_NULL_HANDLE : create(owner.gpu);
  }

  static int key(ViewType type, Format format, int aspect, int swizzle, boolean attachment) {
    return type.ordinal()
        | format.ordinal() << FORMAT_SHIFT
        | aspect << ASPECT_SHIFT
        | swizzle << SWIZZLE_SHIFT
        | (attachment ? ATTACHMENT : 0);
  }

  static long range(int firstLevel, int levels, int firstLayer, int layers) {
    return firstLevel | (long) levels << 8 | (long) firstLayer << 16 | (long) layers << 40;
  }

  private long create(Gpu gpu) {
    try (MemoryStack stack = stackPush()) {
      VkImageViewCreateInfo info =
          VkImageViewCreateInfo.calloc(stack)
              .sType$Default()
              .image(image.handle)
              .viewType(key & 7)
              .format(format.code());
      int usage = usage(gpu.capabilities);
      if (usage != 0) {
        info.pNext(VkImageViewUsageCreateInfo.calloc(stack).sType$Default().usage(usage));
      }
      int swizzle = key >> SWIZZLE_SHIFT;
      info.components().set(swizzle & 7, swizzle >> 3 & 7, swizzle >> 6 & 7, swizzle >> 9 & 7);
      info.subresourceRange()
          .set(key >> ASPECT_SHIFT & 7, firstLevel, (int) range >> 8 & 0xFF, firstLayer, layers);
      LongBuffer view = stack.callocLong(1);
      Gpu.check(gpu.calls.createImageView(info.address(), memAddress(view)), "an image view");
      return view.get(0);
    }
  }

  /** Only the usage that this view is for, since its format may support less than the image's. */
  private int usage(Capabilities capabilities) {
    if ((key & ATTACHMENT) != 0) {
      return image.usage & ATTACHMENT_USAGE;
    }
    int storage =
        capabilities.supports(format, FormatUse.STORAGE_IMAGE) ? VK_IMAGE_USAGE_STORAGE_BIT : 0;
    return image.usage & ((capabilities.imageUsage(format) & VK_IMAGE_USAGE_SAMPLED_BIT) | storage);
  }
}
