package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.system.MemoryUtil.memSet;
import static org.lwjgl.vulkan.EXTIndexTypeUint8.VK_INDEX_TYPE_UINT8_EXT;
import static org.lwjgl.vulkan.EXTShaderObject.VK_STRUCTURE_TYPE_VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT;
import static org.lwjgl.vulkan.EXTShaderObject.VK_STRUCTURE_TYPE_VERTEX_INPUT_BINDING_DESCRIPTION_2_EXT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_VERTEX_INPUT_RATE_INSTANCE;
import static org.lwjgl.vulkan.VK10.VK_VERTEX_INPUT_RATE_VERTEX;

import java.util.Arrays;
import java.util.Objects;
import org.glazegl.vk.pipeline.PipelineKey;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.IndexType;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkVertexInputAttributeDescription2EXT;
import org.lwjgl.vulkan.VkVertexInputBindingDescription2EXT;

/**
 * Where vertices and indices come from. Attributes take the locations from 0 up, and only the
 * buffers that they name are bound; the other bindings may hold anything.
 */
public final class VertexInput implements Ring.Holder {
  private static final int MAX = PipelineKey.MAX_ATTRIBUTES;
  private static final int WORDS = PipelineKey.ATTRIBUTE_WORDS;

  private final Recorder recorder;
  private final Tracker tracker;
  private final boolean isDynamic;
  private final int layoutChange;
  private final int maxDivisor;

  /** For each attribute, its format code and binding as a key has them, and its offset. */
  private final int[] formats = new int[MAX];

  private final int[] relativeOffsets = new int[MAX];
  private int count;

  private final @Nullable Buffer[] buffers = new Buffer[MAX];
  private final long[] offsets = new long[MAX];
  private final int[] strides = new int[MAX];
  private final int[] divisors = new int[MAX];
  private int usedBindings;

  /** The arrays of {@code vkCmdBindVertexBuffers2}, which are also the record of what is bound. */
  private final long boundBuffers;

  private final long boundOffsets;
  private final long boundSizes;
  private int unbound;

  private final int[] emittedLayout = new int[MAX * WORDS];
  private final long attributeInfos;
  private final long bindingInfos;
  private int emittedLength = -1;

  private @Nullable Buffer indexBuffer;
  private long indexOffset;
  private IndexType indexType = IndexType.UINT16;
  private long boundIndexBuffer;
  private long boundIndexOffset;
  private IndexType boundIndexType = IndexType.UINT16;

  VertexInput(Recorder recorder, Tracker tracker, boolean isDynamic) {
    this.recorder = recorder;
    this.tracker = tracker;
    this.isDynamic = isDynamic;
    layoutChange = isDynamic ? Dirty.VERTEX_LAYOUT : Dirty.PIPELINE;
    maxDivisor = recorder.gpu.capabilities.limits.maxVertexAttribDivisor;
    boundBuffers = recorder.allocate(MAX * Long.BYTES);
    boundOffsets = recorder.allocate(MAX * Long.BYTES);
    boundSizes = recorder.allocate(MAX * Long.BYTES);
    attributeInfos = recorder.allocate(MAX * VkVertexInputAttributeDescription2EXT.SIZEOF);
    bindingInfos = recorder.allocate(MAX * VkVertexInputBindingDescription2EXT.SIZEOF);
  }

  public void setAttributeCount(int count) {
    if (this.count != count) {
      this.count = count;
      recorder.dirty |= layoutChange | Dirty.VERTEX_BUFFERS;
    }
  }

  /**
   * Describes an attribute, whose offset within a vertex is at most {@code
   * maxVertexInputAttributeOffset}.
   */
  public void setAttribute(int location, Format format, int binding, int offset) {
    int word = format.code() | binding << PipelineKey.ATTRIBUTE_BINDING_SHIFT;
    if (formats[location] != word || relativeOffsets[location] != offset) {
      formats[location] = word;
      relativeOffsets[location] = offset;
      recorder.dirty |= layoutChange | Dirty.VERTEX_BUFFERS;
    }
  }

  /**
   * Binds vertices. With no buffer, or past its end, attributes read as zero.
   *
   * @param stride 0 gives every vertex the same value
   * @param divisor 0 advances with each vertex, n with every n instances
   */
  public void setBuffer(
      int binding, @Nullable Buffer buffer, long offset, int stride, int divisor) {
    if (buffers[binding] != buffer || offsets[binding] != offset) {
      buffers[binding] = buffer;
      offsets[binding] = offset;
      recorder.dirty |= Dirty.VERTEX_BUFFERS;
    }
    if (strides[binding] != stride || divisors[binding] != divisor) {
      strides[binding] = stride;
      divisors[binding] = divisor;
      recorder.dirty |= layoutChange;
    }
  }

  /**
   * Binds indices, at an offset that is a multiple of their size. Draws must stay inside the
   * buffer.
   */
  public void setIndexBuffer(Buffer buffer, long offset, IndexType type) {
    if (indexBuffer != buffer || indexOffset != offset || indexType != type) {
      indexBuffer = buffer;
      indexOffset = offset;
      indexType = type;
      recorder.dirty |= Dirty.INDEX_BUFFER;
    }
  }

  @Override
  public boolean holds(Buffer chunk) {
    for (Buffer buffer : buffers) {
      if (buffer == chunk) {
        return true;
      }
    }
    return indexBuffer == chunk;
  }

  void forget() {
    memSet(boundBuffers, 0, MAX * Long.BYTES);
    boundIndexBuffer = VK_NULL_HANDLE;
    emittedLength = -1;
  }

  /** Declares the buffers that attributes read, and notes which bindings have to change. */
  void declareBuffers() {
    usedBindings = 0;
    for (int i = 0; i < count; i++) {
      usedBindings |= 1 << (formats[i] >> PipelineKey.ATTRIBUTE_BINDING_SHIFT);
    }
    for (int rest = usedBindings; rest != 0; rest &= rest - 1) {
      int binding = Integer.numberOfTrailingZeros(rest);
      Buffer buffer = buffers[binding];
      long offset = offsets[binding];
      if (buffer == null || offset < 0 || offset >= buffer.size() || !tracker.read(buffer)) {
        buffer = recorder.resources.placeholders.buffer(false);
        offset = 0;
        tracker.read(buffer);
      }
      long at = (long) binding * Long.BYTES;
      long size = buffer.size() - offset;
      if (memGetLong(boundBuffers + at) != buffer.handle
          || memGetLong(boundOffsets + at) != offset
          || memGetLong(boundSizes + at) != size) {
        memPutLong(boundBuffers + at, buffer.handle);
        memPutLong(boundOffsets + at, offset);
        memPutLong(boundSizes + at, size);
        unbound |= 1 << binding;
      }
    }
  }

  /** Declares the index buffer; false when there is none to draw from. */
  boolean declareIndices() {
    return indexBuffer != null && indexOffset < indexBuffer.capacity && tracker.read(indexBuffer);
  }

  void emitBuffers() {
    for (int rest = unbound & usedBindings; rest != 0; ) {
      int first = Integer.numberOfTrailingZeros(rest);
      int run = Integer.numberOfTrailingZeros(~(rest >>> first));
      long at = (long) first * Long.BYTES;
      recorder.vk.bindVertexBuffers2(
          recorder.commands(),
          first,
          run,
          boundBuffers + at,
          boundOffsets + at,
          boundSizes + at,
          NULL);
      rest &= (int) (-1L << (first + run));
    }
    unbound &= ~usedBindings;
  }

  void emitIndices() {
    emitIndices(Objects.requireNonNull(indexBuffer).handle, indexOffset, indexType);
  }

  void emitIndices(long handle, long offset, IndexType type) {
    if (boundIndexBuffer != handle || boundIndexOffset != offset || boundIndexType != type) {
      int code = type == IndexType.UINT8 ? VK_INDEX_TYPE_UINT8_EXT : type.ordinal();
      recorder.vk.bindIndexBuffer(recorder.commands(), handle, offset, code);
      boundIndexBuffer = handle;
      boundIndexOffset = offset;
      boundIndexType = type;
    }
  }

  void writeKey(PipelineKey key) {
    if (!isDynamic) {
      writeLayout(key.words, PipelineKey.ATTRIBUTES);
      key.length = PipelineKey.ATTRIBUTES + count * WORDS;
    }
  }

  private void writeLayout(int[] words, int at) {
    for (int i = 0; i < count; i++, at += WORDS) {
      int binding = formats[i] >> PipelineKey.ATTRIBUTE_BINDING_SHIFT;
      words[at] = formats[i];
      words[at + 1] = relativeOffsets[i];
      words[at + 2] = strides[binding];
      words[at + 3] = divisors[binding] < 0 ? maxDivisor : Math.min(divisors[binding], maxDivisor);
    }
  }

  /** Writes a dynamic layout into the stream's draw state. */
  void resolveLayout() {
    if (isDynamic) {
      writeLayout(recorder.state.layout, 0);
      recorder.state.layoutLength = count * WORDS;
    }
  }

  void emitLayout(DrawState state) {
    int[] layout = state.layout;
    int length = state.layoutLength;
    if (!isDynamic
        || (length == emittedLength
            && Arrays.equals(layout, 0, length, emittedLayout, 0, length))) {
      return;
    }
    int described = 0;
    for (int i = 0, at = 0; at < length; i++, at += WORDS) {
      int binding = layout[at] >> PipelineKey.ATTRIBUTE_BINDING_SHIFT;
      long attribute = attributeInfos + (long) i * VkVertexInputAttributeDescription2EXT.SIZEOF;
      VkVertexInputAttributeDescription2EXT.nsType(
          attribute, VK_STRUCTURE_TYPE_VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT);
      VkVertexInputAttributeDescription2EXT.nlocation(attribute, i);
      VkVertexInputAttributeDescription2EXT.nbinding(attribute, binding);
      VkVertexInputAttributeDescription2EXT.nformat(attribute, layout[at] & 0xFFFF);
      VkVertexInputAttributeDescription2EXT.noffset(attribute, layout[at + 1]);
      if ((described & 1 << binding) == 0) {
        describeBinding(Integer.bitCount(described), binding, layout[at + 2], layout[at + 3]);
        described |= 1 << binding;
      }
    }
    recorder.gpu.state.setVertexInput(
        recorder.commands(),
        Integer.bitCount(described),
        bindingInfos,
        length / WORDS,
        attributeInfos);
    System.arraycopy(layout, 0, emittedLayout, 0, length);
    emittedLength = length;
  }

  private void describeBinding(int index, int binding, int stride, int divisor) {
    long info = bindingInfos + (long) index * VkVertexInputBindingDescription2EXT.SIZEOF;
    VkVertexInputBindingDescription2EXT.nsType(
        info, VK_STRUCTURE_TYPE_VERTEX_INPUT_BINDING_DESCRIPTION_2_EXT);
    VkVertexInputBindingDescription2EXT.nbinding(info, binding);
    VkVertexInputBindingDescription2EXT.nstride(info, stride);
    VkVertexInputBindingDescription2EXT.ninputRate(
        info, divisor != 0 ? VK_VERTEX_INPUT_RATE_INSTANCE : VK_VERTEX_INPUT_RATE_VERTEX);
    VkVertexInputBindingDescription2EXT.ndivisor(info, Math.max(divisor, 1));
  }
}
