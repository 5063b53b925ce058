package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.vulkan.VK10.VK_FILTER_LINEAR;
import static org.lwjgl.vulkan.VK10.VK_FILTER_NEAREST;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_GENERAL;

import org.glazegl.vk.call.CommandCalls;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.glazegl.vk.lifetime.Resource;
import org.glazegl.vk.lifetime.Usage;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Filter;
import org.jspecify.annotations.Nullable;

/**
 * Copies, blits and fills, in order with draws. One that conflicts with nothing recorded so far
 * runs ahead of the batch and leaves the pass open. Offsets in buffers that are copied to or from
 * an image are multiples of its block size, and of 4 for depth and stencil.
 */
public final class Transfers implements Ring.Holder {
  private static final int GENERAL = VK_IMAGE_LAYOUT_GENERAL;
  private static final int STAGING_CHUNK_BYTES = 4 << 20;

  /** Memory to copy from. Use a reservation in the next call, since no binding keeps it. */
  public final Ring staging;

  private final CommandStream stream;
  private final Recorder recorder;
  private final Tracker tracker;
  private final RenderPass pass;
  private final CommandCalls vk;
  private final long scratch;
  private final Region from = new Region();
  private final Region to = new Region();
  private @Nullable RenderingInfo resolveInfo;

  Transfers(CommandStream stream, Recorder recorder, Tracker tracker, RenderPass pass) {
    this.stream = stream;
    this.recorder = recorder;
    this.tracker = tracker;
    this.pass = pass;
    vk = recorder.vk;
    staging = new Ring(recorder, tracker, this, STAGING_CHUNK_BYTES);
    scratch = recorder.allocate(128);
  }

  @Override
  public boolean holds(Buffer chunk) {
    return false;
  }

  /**
   * Writes host memory to a buffer: at once if it is mapped and idle, and otherwise by a copy.
   * Never waits for it.
   */
  public void upload(Buffer buffer, long offset, long address, long bytes) {
    if (buffer.address() != NULL && !buffer.isBusy()) {
      memCopy(address, buffer.address() + offset, bytes);
      buffer.flush(offset, bytes);
      return;
    }

    for (long done = 0; done < bytes; done += STAGING_CHUNK_BYTES) {
      int piece = (int) Math.min(bytes - done, STAGING_CHUNK_BYTES);
      memCopy(address + done, stage(buffer, offset + done, piece), piece);
    }
  }

  /**
   * Records a copy into a buffer, and returns where to put the bytes before the stream is next
   * used.
   */
  public long stage(Buffer buffer, long offset, int bytes) {
    stream.submitIfLarge();
    long address = staging.reserve(bytes, 16);
    recordCopy(staging.buffer(), staging.offset(), buffer, offset, bytes);
    staging.commit(bytes);
    return address;
  }

  /**
   * Records a copy into an image, and returns where to put its tightly packed texels before the
   * stream is next used.
   */
  public long stage(Region region) {
    long bytes = region.isEmpty() ? 0 : region.bytes(0, 0);
    if (bytes >= Integer.MAX_VALUE) {
      throw new OutOfDeviceMemoryException(
          "an upload of " + bytes + " bytes is too large to stage");
    }
    stream.submitIfLarge();
    long address =
        staging.reserve((int) bytes, 4 * region.image().desc.format().copyBytes(region.aspects));
    recordCopy(staging.buffer(), staging.offset(), 0, 0, region);
    staging.commit((int) bytes);
    return address;
  }

  /** Copies between buffers, or between ranges of one that do not overlap. */
  public void copy(Buffer source, long sourceOffset, Buffer destination, long offset, long bytes) {
    stream.submitIfLarge();
    recordCopy(source, sourceOffset, destination, offset, bytes);
  }

  private void recordCopy(
      Buffer source, long sourceOffset, Buffer destination, long offset, long bytes) {
    long commands =
        begin(
            source,
            sourceOffset,
            sourceOffset + bytes,
            destination,
            offset,
            offset + bytes,
            bytes == destination.size() ? 1 : 0);
    if (commands != NULL) {
      memPutLong(scratch, sourceOffset);
      memPutLong(scratch + Long.BYTES, offset);
      memPutLong(scratch + 2 * Long.BYTES, bytes);
      vk.copyBuffer(commands, source.handle, destination.handle, 1, scratch);
    }
  }

  /** Repeats a word over a range whose offset and size are multiples of 4. */
  public void fill(Buffer buffer, long offset, long bytes, int word) {
    stream.submitIfLarge();
    long commands =
        begin(null, 0, 0, buffer, offset, offset + bytes, bytes == buffer.size() ? 1 : 0);
    if (commands != NULL) {
      vk.fillBuffer(commands, buffer.handle, offset, bytes, word);
    }
  }

  /** Copies a buffer to an image. The row length and image height are in texels; 0 is tight. */
  public void copy(Buffer source, long offset, int rowLength, int imageHeight, Region destination) {
    stream.submitIfLarge();
    recordCopy(source, offset, rowLength, imageHeight, destination);
  }

  private void recordCopy(
      Buffer source, long offset, int rowLength, int imageHeight, Region destination) {
    long commands =
        begin(source, offset, offset + destination.bytes(rowLength, imageHeight), destination);
    if (commands != NULL) {
      destination.writeBufferCopy(scratch, offset, rowLength, imageHeight);
      vk.copyBufferToImage(
          commands, source.handle, destination.image().handle, GENERAL, 1, scratch);
    }
  }

  /**
   * Copies a single-sampled image to a buffer; {@link CommandStream#awaitWrites} makes it readable.
   */
  public void copy(Region source, Buffer destination, long offset, int rowLength, int imageHeight) {
    stream.submitIfLarge();
    long end = offset + (source.isEmpty() ? 0 : source.bytes(rowLength, imageHeight));
    long commands =
        begin(source.image(), source.start(), source.end(), destination, offset, end, 0);
    if (commands != NULL) {
      source.writeBufferCopy(scratch, offset, rowLength, imageHeight);
      vk.copyImageToBuffer(
          commands, source.image().handle, GENERAL, destination.handle, 1, scratch);
    }
  }

  /**
   * Copies bits between images with equal block sizes and sample counts; the source gives the size.
   */
  public void copy(Region source, Region destination) {
    long commands = begin(source, destination);
    if (commands != NULL) {
      copy(commands, source, destination);
    }
  }

  /**
   * Copies between images before all the draws of the batch, none of which may have read the
   * destination box; they may have read other parts of its image, which must never be written in
   * any other way.
   *
   * @return false, with nothing done, if the batch writes the source
   */
  public boolean copyAhead(Region source, Region destination) {
    Usage read = tracker.claim(source.image());
    Usage written = tracker.claim(destination.image());
    if (read == null || written == null || !tracker.canReadAhead(read)) {
      return false;
    } else if (source.isEmpty()) {
      return true;
    }
    copy(
        tracker.transfer(
            true,
            read,
            source.start(),
            source.end(),
            written,
            destination.start(),
            destination.end(),
            0),
        source,
        destination);
    return true;
  }

  private void copy(long commands, Region source, Region destination) {
    writeImageCopy(scratch, source, destination);
    vk.copyImage(
        commands, source.image().handle, GENERAL, destination.image().handle, GENERAL, 1, scratch);
  }

  /** Writes a {@code VkImageCopy} or a {@code VkImageResolve}, which are laid out alike. */
  private static void writeImageCopy(long address, Region source, Region destination) {
    long next = source.writeOffset(source.writeLayers(address));
    source.writeExtent(
        destination.writeOffset(destination.writeLayers(next)),
        source.isVolume() || destination.isVolume());
  }

  /**
   * Scales, mirrors and converts between single-sampled images, in their own formats. The boxes
   * must lie inside them.
   */
  public void blit(Region source, Region destination, Filter filter) {
    long commands = begin(source, destination);
    if (commands != NULL) {
      long next = source.writeFarCorner(source.writeOffset(source.writeLayers(scratch)));
      destination.writeFarCorner(destination.writeOffset(destination.writeLayers(next)));
      boolean linear =
          filter == Filter.LINEAR
              && source.aspects == Aspect.COLOR
              && recorder.gpu.capabilities.supports(
                  source.image().desc.format(), FormatUse.LINEAR_FILTER);
      vk.blitImage(
          commands,
          source.image().handle,
          GENERAL,
          destination.image().handle,
          GENERAL,
          1,
          scratch,
          linear ? VK_FILTER_LINEAR : VK_FILTER_NEAREST);
    }
  }

  /**
   * Resolves a multisampled image into one of the same format, in boxes of one size. Depth and
   * stencil take sample 0, and their boxes must also have the same x and y.
   */
  public void resolve(Region source, Region destination) {
    if (source.aspects != Aspect.COLOR) {
      resolveDepthStencil(source, destination);
      return;
    }
    long commands = begin(source, destination);
    if (commands != NULL) {
      writeImageCopy(scratch, source, destination);
      vk.resolveImage(
          commands,
          source.image().handle,
          GENERAL,
          destination.image().handle,
          GENERAL,
          1,
          scratch);
    }
  }

  private void resolveDepthStencil(Region source, Region destination) {
    stream.countCommand();
    if (resolveInfo == null) {
      resolveInfo = new RenderingInfo(recorder);
    }
    ImageView samples =
        source
            .image()
            .attachment(source.image().desc.format(), source.level, source.z, source.depth);
    ImageView resolved =
        destination
            .image()
            .attachment(samples.format, destination.level, destination.z, source.depth);
    pass.end();
    // The pass stores its source again, so both images count as written.
    if (!source.isEmpty() && tracker.attach(samples.image) && tracker.attach(resolved.image)) {
      tracker.barrier();
      resolveInfo.describeResolve(samples, resolved, source);
      vk.beginRendering(recorder.commands(), resolveInfo.address());
      vk.endRendering(recorder.commands());
      tracker.barrier();
    }
    tracker.endPass();
  }

  /**
   * Fills each level after the base from the one before, for some layers or all of a 3D image. The
   * format must allow blits.
   */
  public void generateMipmaps(
      Image image, int baseLevel, int lastLevel, int firstLayer, int layers) {
    for (int level = baseLevel + 1; level <= lastLevel; level++) {
      from.setLevel(image, level - 1);
      to.setLevel(image, level);
      if (!to.isVolume()) {
        from.z = firstLayer;
        to.z = firstLayer;
        from.depth = layers;
        to.depth = layers;
      }
      blit(from, to, Filter.LINEAR);
    }
  }

  private long begin(Region source, Region destination) {
    stream.submitIfLarge();
    return source.isEmpty()
        ? NULL
        : begin(source.image(), source.start(), source.end(), destination);
  }

  private long begin(Resource source, long sourceStart, long sourceEnd, Region destination) {
    if (destination.isEmpty()) {
      return NULL;
    }
    Image image = destination.image();
    long commands =
        begin(
            source,
            sourceStart,
            sourceEnd,
            image,
            destination.start(),
            destination.end(),
            destination.coveredLevel());
    if (commands != NULL) {
      WriteLog.note(image.usage(recorder.timeline), Cells.of(destination));
    }
    return commands;
  }

  /** The command buffer for a transfer; 0 when it is empty or a resource is already destroyed. */
  private long begin(
      @Nullable Resource source,
      long sourceStart,
      long sourceEnd,
      Resource destination,
      long start,
      long end,
      int covered) {
    Usage read = source == null ? null : tracker.claim(source);
    Usage written = tracker.claim(destination);
    if (start >= end || written == null || (source != null && read == null)) {
      return NULL;
    }
    boolean ahead = tracker.canRunAhead(read, written);
    if (!ahead) {
      pass.end();
    }

    return tracker.transfer(ahead, read, sourceStart, sourceEnd, written, start, end, covered);
  }
}
