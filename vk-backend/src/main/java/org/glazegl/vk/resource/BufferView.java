package org.glazegl.vk.resource;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;

import java.nio.LongBuffer;
import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.lifetime.Resource;
import org.glazegl.vk.type.Format;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferViewCreateInfo;

/** A range of a buffer, seen as texels. Its buffer may evict it; {@link #revive} makes it again. */
public final class BufferView extends Resource {
  public final Buffer buffer;
  public final long handle;

  /** Tells this view from every other, where Vulkan may reuse a handle. */
  public final long id;

  private final Gpu gpu;
  private final Format format;
  private final long offset;
  private final long bytes;

  BufferView(Resources owner, Buffer buffer, Format format, long offset, long bytes) {
    super(owner.lifetimes);
    gpu = owner.gpu;
    this.buffer = buffer;
    this.format = format;
    this.offset = offset;
    this.bytes = bytes;
    id = owner.nextId();
    try (MemoryStack stack = stackPush()) {
      VkBufferViewCreateInfo info =
          VkBufferViewCreateInfo.calloc(stack)
              .sType$Default()
              .buffer(buffer.handleFor(format))
              .format(format.code())
              .offset(offset)
              .range(bytes);
      LongBuffer view = stack.callocLong(1);
      Gpu.check(
          owner.gpu.calls.createBufferView(info.address(), memAddress(view)), "a buffer view");
      handle = view.get(0);
    }
  }

  boolean matches(Format otherFormat, long otherOffset, long otherBytes) {
    return format == otherFormat && offset == otherOffset && bytes == otherBytes;
  }

  /** The same range, in place of a view that was found to be destroyed. */
  public BufferView revive() {
    return buffer.view(format, offset, bytes);
  }

  @Override
  protected void destroy() {
    gpu.calls.destroyBufferView(handle);
  }
}
