package org.glazegl.vk.resource;

import java.util.Arrays;
import org.glazegl.vk.type.AddressMode;
import org.glazegl.vk.type.Comparison;
import org.glazegl.vk.type.Filter;
import org.glazegl.vk.type.MipmapMode;
import org.jspecify.annotations.Nullable;

/**
 * How a sampler filters and wraps: a key that the caller fills and may reuse. Whatever the device
 * lacks is replaced by the nearest thing that it has.
 */
public final class SamplerDesc {
  public Filter magFilter = Filter.NEAREST;
  public Filter minFilter = Filter.NEAREST;
  public MipmapMode mipmapMode = MipmapMode.NONE;
  public AddressMode addressU = AddressMode.CLAMP_TO_EDGE;
  public AddressMode addressV = AddressMode.CLAMP_TO_EDGE;
  public AddressMode addressW = AddressMode.CLAMP_TO_EDGE;
  public float lodBias;
  public float minLod;
  public float maxLod = 1000;
  public float maxAnisotropy = 1;

  /** The comparison of a shadow sampler; null for an ordinary one. */
  public @Nullable Comparison comparison;

  public boolean seamlessCube = true;

  /** Whether the image has an integer format, and the border is therefore integers too. */
  public boolean integerBorder;

  /** The border colour, before the view's swizzle: the bits of four floats, or four integers. */
  public final int[] border = new int[4];

  boolean usesBorder() {
    return addressU == AddressMode.CLAMP_TO_BORDER
        || addressV == AddressMode.CLAMP_TO_BORDER
        || addressW == AddressMode.CLAMP_TO_BORDER;
  }

  SamplerDesc copy() {
    SamplerDesc copy = new SamplerDesc();
    copy.magFilter = magFilter;
    copy.minFilter = minFilter;
    copy.mipmapMode = mipmapMode;
    copy.addressU = addressU;
    copy.addressV = addressV;
    copy.addressW = addressW;
    copy.lodBias = lodBias;
    copy.minLod = minLod;
    copy.maxLod = maxLod;
    copy.maxAnisotropy = maxAnisotropy;
    copy.comparison = comparison;
    copy.seamlessCube = seamlessCube;
    copy.integerBorder = integerBorder;
    System.arraycopy(border, 0, copy.border, 0, border.length);
    return copy;
  }

  private int modes() {
    return magFilter.ordinal()
        | minFilter.ordinal() << 1
        | mipmapMode.ordinal() << 2
        | addressU.ordinal() << 4
        | addressV.ordinal() << 7
        | addressW.ordinal() << 10
        | (comparison == null ? 0 : comparison.ordinal() + 1) << 13
        | (seamlessCube ? 1 << 17 : 0)
        | (integerBorder && usesBorder() ? 1 << 18 : 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SamplerDesc that
        && modes() == that.modes()
        && Float.compare(lodBias, that.lodBias) == 0
        && Float.compare(minLod, that.minLod) == 0
        && Float.compare(maxLod, that.maxLod) == 0
        && Float.compare(maxAnisotropy, that.maxAnisotropy) == 0
        && (!usesBorder() || Arrays.equals(border, that.border));
  }

  @Override
  public int hashCode() {
    int hash = modes() * 31 + Float.hashCode(lodBias);
    hash = (hash * 31 + Float.hashCode(minLod)) * 31 + Float.hashCode(maxLod);
    return (hash * 31 + Float.hashCode(maxAnisotropy)) * 31
        + (usesBorder() ? Arrays.hashCode(border) : 0);
  }
}
