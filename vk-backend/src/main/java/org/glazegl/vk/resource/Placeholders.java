package org.glazegl.vk.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glazegl.vk.type.Comparison;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.ImageType;
import org.glazegl.vk.type.Swizzle;
import org.glazegl.vk.type.ViewType;
import org.jspecify.annotations.Nullable;

/** Blank resources that stand in for empty bindings, each made when it is first needed. */
public final class Placeholders {
  /** Large enough for any uniform block on a device that has no null descriptors. */
  private static final int BUFFER_BYTES = 1 << 16;

  private final Resources owner;
  private final @Nullable Buffer[] buffers = new Buffer[2];
  private final List<ImageView> views = new ArrayList<>();
  private int[] viewKeys = new int[0];
  private @Nullable Sampler plainSampler;
  private @Nullable Sampler shadowSampler;

  Placeholders(Resources owner) {
    this.owner = owner;
  }

  /** A buffer of zeros, or else one that shaders may scribble on. */
  public synchronized Buffer buffer(boolean written) {
    Buffer buffer = buffers[written ? 1 : 0];
    if (buffer == null) {
      buffer = owner.createBuffer(BUFFER_BYTES, BufferKind.DEVICE, true);
      buffers[written ? 1 : 0] = buffer;
    }
    return buffer;
  }

  /** An image of one texel. */
  public synchronized ImageView image(
      ViewType type, Format format, boolean multisampled, boolean storage) {
    int key =
        format.ordinal() << 5 | type.ordinal() << 2 | (multisampled ? 2 : 0) | (storage ? 1 : 0);
    for (int i = 0; i < viewKeys.length; i++) {
      if (viewKeys[i] == key) {
        return views.get(i);
      }
    }
    boolean cube = type == ViewType.CUBE || type == ViewType.CUBE_ARRAY;
    boolean line = type == ViewType.TYPE_1D || type == ViewType.TYPE_1D_ARRAY;
    ImageType imageType =
        line ? ImageType.TYPE_1D : type == ViewType.TYPE_3D ? ImageType.TYPE_3D : ImageType.TYPE_2D;
    int layers = cube ? 6 : 1;
    int samples =
        multisampled ? Integer.highestOneBit(owner.gpu.capabilities.sampleCounts(format)) : 1;
    int flags = (cube ? ImageDesc.CUBE : 0) | (storage ? ImageDesc.STORAGE : 0);
    Image image =
        owner.createImage(new ImageDesc(imageType, format, 1, 1, 1, layers, 1, samples, flags));
    ImageView view = image.view(type, format, format.aspects(), 0, 1, 0, layers, Swizzle.NONE);
    views.add(view);
    viewKeys = Arrays.copyOf(viewKeys, views.size());
    viewKeys[viewKeys.length - 1] = key;
    return view;
  }

  /** A sampler that suits any format. */
  public synchronized Sampler sampler(boolean shadow) {
    if (plainSampler == null || shadowSampler == null) {
      SamplerDesc desc = new SamplerDesc();
      plainSampler = owner.sampler(desc);
      desc.comparison = Comparison.LESS_OR_EQUAL;
      shadowSampler = owner.sampler(desc);
    }
    return shadow ? shadowSampler : plainSampler;
  }
}
