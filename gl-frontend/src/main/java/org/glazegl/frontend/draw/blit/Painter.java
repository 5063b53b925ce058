package org.glazegl.frontend.draw.blit;

import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.Arrays;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.shader.spirv.SpirvCompiler;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.BlendState;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.RasterState;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.resource.Sampler;
import org.glazegl.vk.resource.SamplerDesc;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Comparison;
import org.glazegl.vk.type.CullMode;
import org.glazegl.vk.type.Filter;
import org.glazegl.vk.type.FrontFace;
import org.glazegl.vk.type.ImageType;
import org.glazegl.vk.type.PolygonMode;
import org.glazegl.vk.type.StencilOp;
import org.glazegl.vk.type.Swizzle;
import org.glazegl.vk.type.Topology;
import org.jspecify.annotations.Nullable;

/**
 * Draws one rectangle with an internal shader. A use starts with {@link #into} or {@link
 * #intoCurrent}, says what to paint, may change the stream's blending, and ends with a method that
 * draws.
 */
public final class Painter {
  static final int BLOCK_SET = 1;
  static final int IMAGE_SET = 2;

  private static final int STENCIL_BITS = 8;
  private static final int ALL_STENCIL_BITS = 0xFF;

  private final Device device;
  private final CommandStream stream;
  private final Dirty dirty;
  private final PaintPrograms programs;
  private final @Nullable Sampler[] samplers = new Sampler[2];
  private final int[] color = new int[4];

  private int key;
  private int hidden;
  private int targetSamples;
  private int sourceWidth;
  private int sourceHeight;
  private int slice;
  private int count;
  private float gain;
  private float alphaReference;
  private float depth;

  public Painter(Device device, CommandStream stream, SpirvCompiler compiler, Dirty dirty) {
    this.device = device;
    this.stream = stream;
    this.dirty = dirty;
    programs = new PaintPrograms(device, compiler);
  }

  /**
   * Makes a plane the only attachment, with no tests and no blending. Queries do not see the draw.
   *
   * @param conditional whether conditional rendering applies
   */
  public Painter into(Plane target, boolean conditional) {
    boolean isColor = target.view.aspects() == Aspect.COLOR;
    ImageView view = target.attachment();
    for (int i = 0; i < Capacity.DRAW_BUFFERS; i++) {
      stream.target.setColor(i, i == 0 && isColor ? view : null);
    }
    stream.target.setDepthStencil(isColor ? null : view);
    stream.target.setSize(target.width, target.height, target.layers, target.samples());
    stream.blend.disable(0);
    stream.blend.setWriteMask(0, BlendState.ALL_CHANNELS);
    stream.blend.setLogicOp(null);
    stream.depthStencil.setDepth(false, false, Comparison.ALWAYS);
    stream.depthStencil.setStencilTest(false);
    stream.raster.setMultisample(false, false, -1, 0);
    intoCurrent(isColor ? 1 : 0, target.samples());
    key |= isColor ? PaintKey.numbers(target.view.numeric()) : 0;
    hidden |= CommandStream.SAMPLE_QUERIES | (conditional ? 0 : CommandStream.CONDITION);
    return this;
  }

  /**
   * Keeps the stream's attachments and per-fragment operations, so that the fragments count as the
   * program's own.
   */
  public Painter intoCurrent(int colorCount, int samples) {
    dirty.mark(Dirty.ALL);
    key = PaintKey.colors(colorCount);
    hidden = CommandStream.PRIMITIVES;
    targetSamples = samples;
    gain = 1;
    depth = 0;
    return this;
  }

  /**
   * Sets one channel of the colour: the bits of a float, or an integer if the target holds those.
   */
  public Painter color(int channel, int bits) {
    color[channel] = bits;
    return this;
  }

  public Painter gray(float value) {
    Arrays.fill(color, Float.floatToRawIntBits(value));
    return this;
  }

  /** Takes the colour from the first layer of a plane, times {@code gain}. */
  public Painter colorsFrom(Plane source, int aspect, int swizzle, boolean linear, float gain) {
    this.gain = gain;
    boolean filters =
        linear
            && source.samples() == 1
            && device.capabilities().supports(source.view, FormatUse.LINEAR_FILTER);
    key |= filters ? PaintKey.LINEAR : 0;
    return from(source, aspect, swizzle);
  }

  /** Takes each fragment's depth from the first channel of a plane. */
  public Painter depthsFrom(Plane source) {
    key |= PaintKey.TO_DEPTH;
    return from(
        source, source.view.aspects() == Aspect.COLOR ? Aspect.COLOR : Aspect.DEPTH, Swizzle.NONE);
  }

  /** Puts the first {@code channels} of each texel side by side, in a target with one channel. */
  public Painter spread(int channels) {
    key |= PaintKey.SPREAD;
    count = channels;
    return this;
  }

  public Painter clamped(boolean clamps) {
    key |= clamps ? PaintKey.CLAMP : 0;
    return this;
  }

  public Painter alphaTest(Comparison comparison, float reference) {
    key |= PaintKey.alphaTest(comparison);
    alphaReference = reference;
    return this;
  }

  /** Sets the window-space depth of the fragments. */
  public Painter at(float depth) {
    this.depth = Range.unit(depth);
    return this;
  }

  private Painter from(Plane source, int aspect, int swizzle) {
    ImageType type = source.image().desc.type();
    boolean volume = type == ImageType.TYPE_3D;
    if (source.samples() == 1) {
      key |=
          volume
              ? PaintKey.SOURCE_3D
              : type == ImageType.TYPE_1D ? PaintKey.SOURCE_1D : PaintKey.SOURCE_2D;
    } else if (source.samples() == targetSamples
        && device.capabilities().has(Feature.SAMPLE_RATE_SHADING)) {
      key |= PaintKey.SAME_SAMPLE;
    } else {
      key |=
          aspect == Aspect.COLOR && !source.view.numeric().isInteger()
              ? PaintKey.MEAN_OF_SAMPLES
              : PaintKey.FIRST_SAMPLE;
    }
    sourceWidth = source.width;
    sourceHeight = source.height;
    slice = volume ? source.layer : 0;
    count = source.samples();
    ImageView view =
        source
            .image()
            .view(
                PaintKey.viewType(key),
                source.view,
                aspect,
                source.level,
                1,
                volume ? 0 : source.layer,
                1,
                swizzle);
    stream.bindings.setImage(IMAGE_SET, 0, view, sampler((key & PaintKey.LINEAR) != 0));
    return this;
  }

  private Sampler sampler(boolean linear) {
    Sampler sampler = samplers[linear ? 1 : 0];
    if (sampler == null) {
      SamplerDesc desc = new SamplerDesc();
      desc.magFilter = linear ? Filter.LINEAR : Filter.NEAREST;
      desc.minFilter = desc.magFilter;
      sampler = device.sampler(desc);
      samplers[linear ? 1 : 0] = sampler;
    }
    return sampler;
  }

  /** Sets the masked bits of the stencil buffer to those of one value. */
  public void fillStencil(Stretch area, int value, int writeMask) {
    replaceStencil(value, writeMask);
    draw(area);
  }

  /**
   * Sets the masked bits of the stencil buffer to those of a plane of unsigned integers or stencil
   * indices.
   */
  public void copyStencil(Plane source, Stretch area, int writeMask) {
    int aspect = source.view.aspects() == Aspect.COLOR ? Aspect.COLOR : Aspect.STENCIL;
    if (device.capabilities().has(Feature.SHADER_STENCIL_EXPORT)) {
      key |= PaintKey.UNSIGNED | PaintKey.TO_STENCIL;
      from(source, aspect, Swizzle.NONE).fillStencil(area, 0, writeMask);
      return;
    }
    // A shader cannot write the stencil buffer, but it can choose the pixels in which one bit is
    // set.
    fillStencil(area, 0, writeMask);
    key |= PaintKey.UNSIGNED | PaintKey.TO_STENCIL_BIT;
    from(source, aspect, Swizzle.NONE);
    for (int bit = 1; bit < 1 << STENCIL_BITS; bit <<= 1) {
      if ((writeMask & bit) != 0) {
        color(0, bit).fillStencil(area, ALL_STENCIL_BITS, bit);
      }
    }
  }

  private void replaceStencil(int value, int writeMask) {
    stream.depthStencil.setStencilTest(true);
    stream.depthStencil.setStencil(
        false,
        Comparison.ALWAYS,
        value,
        0,
        writeMask,
        StencilOp.KEEP,
        StencilOp.KEEP,
        StencilOp.REPLACE);
    stream.depthStencil.setStencil(
        true,
        Comparison.ALWAYS,
        value,
        0,
        writeMask,
        StencilOp.KEEP,
        StencilOp.KEEP,
        StencilOp.REPLACE);
  }

  /** Draws a front-facing rectangle, which must lie within the target. */
  public void draw(Stretch area) {
    if (area.isEmpty()) {
      return;
    }
    RasterState raster = stream.raster;
    raster.setTopology(Topology.TRIANGLE_LIST);
    raster.setPrimitiveRestart(false);
    raster.setDiscard(false);
    raster.setCullMode(CullMode.NONE);
    raster.setFrontFace(FrontFace.CLOCKWISE);
    raster.setPolygonMode(PolygonMode.FILL);
    raster.setDepthClamp(false);
    raster.setDepthBias(false, 0, 0, 0);
    stream.viewports.setCount(1);
    stream.viewports.setViewport(
        0, area.x.start, area.y.start, area.x.size(), area.y.size(), depth, depth);
    stream.viewports.setScissor(0, area.x.start, area.y.start, area.x.size(), area.y.size());
    stream.vertexInput.setAttributeCount(0);
    stream.setProgram(programs.find(key));
    writeBlock(stream.bindings.uniforms(BLOCK_SET, 0, PaintKey.BLOCK_BYTES), area);
    int before = stream.suspend(hidden);
    try {
      stream.draw(3, 1, 0, 0);
    } finally {
      stream.suspend(before);
    }
  }

  private void writeBlock(long block, Stretch area) {
    writeVector(
        block + PaintKey.MAPPING,
        area.x.scale(),
        area.y.scale(),
        area.x.sourceAt(area.x.start),
        area.y.sourceAt(area.y.start));
    writeVector(block + PaintKey.BOUNDS, area.x.start, area.y.start, sourceWidth, sourceHeight);
    for (int channel = 0; channel < color.length; channel++) {
      memPutInt(block + PaintKey.COLOR + 4L * channel, color[channel]);
    }
    memPutFloat(block + PaintKey.GAIN, gain);
    memPutFloat(block + PaintKey.ALPHA_REFERENCE, alphaReference);
    memPutInt(block + PaintKey.SLICE, slice);
    memPutInt(block + PaintKey.COUNT, count);
  }

  private static void writeVector(long address, double x, double y, double z, double w) {
    memPutFloat(address, (float) x);
    memPutFloat(address + 4, (float) y);
    memPutFloat(address + 8, (float) z);
    memPutFloat(address + 12, (float) w);
  }

  public void free() {
    programs.free();
  }
}
