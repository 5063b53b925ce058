package org.glazegl.vk.command;

import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.pipeline.PipelineKey;
import org.glazegl.vk.pipeline.Program;
import org.glazegl.vk.type.CullMode;
import org.glazegl.vk.type.FrontFace;
import org.glazegl.vk.type.LineMode;
import org.glazegl.vk.type.PolygonMode;
import org.glazegl.vk.type.ShaderStage;
import org.glazegl.vk.type.Topology;

/**
 * How vertices become primitives and primitives become fragments. It starts as filled triangle
 * lists with everything off. A setting that needs a {@link Feature} the device lacks is ignored.
 */
public final class RasterState {
  private static final int POLYGON_MODE_BITS = 3 << PipelineKey.POLYGON_MODE_SHIFT;

  private final Recorder recorder;
  private final DynamicState dynamic;
  private final Viewports viewports;
  private final Capabilities device;
  private Topology topology = Topology.TRIANGLE_LIST;
  private Topology topologyClass = Topology.TRIANGLE_LIST;
  private boolean restart;
  private boolean discard;
  private boolean discardByScissor;
  private int raster;
  private int patchSize = 3;
  private LineMode lineMode = LineMode.DEFAULT;
  private boolean stipple;
  private int coverage;
  private int sampleMask = -1;
  private float sampleShading;

  RasterState(Recorder recorder, DynamicState dynamic, Viewports viewports) {
    this.recorder = recorder;
    this.dynamic = dynamic;
    this.viewports = viewports;
    device = recorder.gpu.capabilities;
    dynamic.set(DynamicState.TOPOLOGY, topology.ordinal());
    dynamic.set(DynamicState.LINE_STIPPLE, 1 << 16 | 0xFFFF);
    setLineWidth(1);
  }

  public void setTopology(Topology topology) {
    if (this.topology != topology) {
      this.topology = topology;
      dynamic.set(DynamicState.TOPOLOGY, topology.ordinal());
      updateRestart();
      Topology first =
          switch (topology) {
            case POINT_LIST, PATCH_LIST -> topology;
            case LINE_LIST, LINE_STRIP -> Topology.LINE_LIST;
            case LINE_LIST_WITH_ADJACENCY, LINE_STRIP_WITH_ADJACENCY ->
                Topology.LINE_LIST_WITH_ADJACENCY;
            case TRIANGLE_LIST, TRIANGLE_STRIP, TRIANGLE_FAN -> Topology.TRIANGLE_LIST;
            case TRIANGLE_LIST_WITH_ADJACENCY, TRIANGLE_STRIP_WITH_ADJACENCY ->
                Topology.TRIANGLE_LIST_WITH_ADJACENCY;
          };
      changeKey(topologyClass != first);
      topologyClass = first;
    }
  }

  /** Whether an index with all bits set starts a new primitive; lists need a feature for it. */
  public void setPrimitiveRestart(boolean enabled) {
    if (restart != enabled) {
      restart = enabled;
      updateRestart();
    }
  }

  private void updateRestart() {
    Feature forLists =
        topology == Topology.PATCH_LIST
            ? Feature.PRIMITIVE_TOPOLOGY_PATCH_LIST_RESTART
            : Feature.PRIMITIVE_TOPOLOGY_LIST_RESTART;
    dynamic.set(
        DynamicState.PRIMITIVE_RESTART, restart && (!topology.isList() || device.has(forLists)));
  }

  public void setPatchSize(int vertices) {
    changeKey(patchSize != vertices);
    patchSize = vertices;
  }

  /** Whether primitives are dropped before they are rasterised. */
  public void setDiscard(boolean enabled) {
    discard = enabled;
    dynamic.set(DynamicState.DISCARD, discard && !discardByScissor);
    viewports.setBlank(discard && discardByScissor);
  }

  /**
   * Some queries count nothing under a real discard, so an empty scissor stands in while they run.
   */
  void setDiscardByScissor(boolean enabled) {
    discardByScissor = enabled;
    setDiscard(discard);
  }

  public void setCullMode(CullMode mode) {
    dynamic.set(DynamicState.CULL_MODE, mode.ordinal());
  }

  public void setFrontFace(FrontFace face) {
    dynamic.set(DynamicState.FRONT_FACE, face.ordinal());
  }

  public void setPolygonMode(PolygonMode mode) {
    setRaster(
        POLYGON_MODE_BITS,
        device.has(Feature.FILL_MODE_NON_SOLID)
            ? mode.ordinal() << PipelineKey.POLYGON_MODE_SHIFT
            : 0);
  }

  /** Whether depth is clamped to the viewport's range instead of being clipped. */
  public void setDepthClamp(boolean enabled) {
    setFlag(PipelineKey.DEPTH_CLAMP, enabled, Feature.DEPTH_CLAMP);
  }

  /** Whether clip-space depth runs from -w, as in GL, instead of from 0. */
  public void setNegativeOneToOne(boolean enabled) {
    setFlag(PipelineKey.NEGATIVE_ONE_TO_ONE, enabled, Feature.DEPTH_CLIP_CONTROL);
  }

  /** Whether flat attributes come from a primitive's last vertex instead of its first. */
  public void setProvokingLast(boolean last) {
    setFlag(PipelineKey.PROVOKING_LAST, last, Feature.PROVOKING_VERTEX_LAST);
  }

  /** Sets the offset of polygons' depth; a clamp of 0 is none. */
  public void setDepthBias(boolean enabled, float constant, float slope, float clamp) {
    dynamic.set(DynamicState.DEPTH_BIAS_ENABLE, enabled);
    if (enabled) {
      dynamic.set(DynamicState.DEPTH_BIAS, DynamicState.pair(constant, slope));
      dynamic.set(
          DynamicState.DEPTH_BIAS_CLAMP,
          DynamicState.pair(device.has(Feature.DEPTH_BIAS_CLAMP) ? clamp : 0, 0));
    }
  }

  public void setLineWidth(float width) {
    float supported =
        device.has(Feature.WIDE_LINES) && width > 0
            ? Math.min(width, device.limits.maxLineWidth)
            : 1;
    dynamic.set(DynamicState.LINE_WIDTH, DynamicState.pair(supported, 0));
  }

  public void setLineMode(LineMode mode) {
    changeKey(lineMode != mode);
    lineMode = mode;
  }

  /** Sets the stipple, whose factor is from 1 to 256. */
  public void setLineStipple(boolean enabled, int factor, int pattern) {
    changeKey(stipple != enabled);
    stipple = enabled;
    if (enabled) {
      dynamic.set(DynamicState.LINE_STIPPLE, factor << 16 | (pattern & 0xFFFF));
    }
  }

  /**
   * Sets what applies to each sample. Vulkan applies it to single-sampled targets too.
   *
   * @param minShading the least fraction of samples that are shaded apart; 0 for none
   */
  public void setMultisample(
      boolean alphaToCoverage, boolean alphaToOne, int mask, float minShading) {
    int flags =
        (alphaToCoverage ? PipelineKey.ALPHA_TO_COVERAGE : 0)
            | (alphaToOne && device.has(Feature.ALPHA_TO_ONE) ? PipelineKey.ALPHA_TO_ONE : 0);
    float shading =
        minShading > 0 && device.has(Feature.SAMPLE_RATE_SHADING) ? Math.min(minShading, 1) : 0;
    changeKey(coverage != flags || sampleMask != mask || sampleShading != shading);
    coverage = flags;
    sampleMask = mask;
    sampleShading = shading;
  }

  private void setFlag(int flag, boolean enabled, Feature feature) {
    setRaster(flag, enabled && device.has(feature) ? flag : 0);
  }

  private void setRaster(int mask, int bits) {
    changeKey((raster & mask) != bits);
    raster = (raster & ~mask) | bits;
  }

  private void changeKey(boolean changed) {
    if (changed) {
      recorder.dirty |= Dirty.PIPELINE;
    }
  }

  /** Fills its words of a key, leaving out whatever cannot affect the draw. */
  void writeKey(PipelineKey key, Program program, int samples) {
    boolean mayDrawLines =
        topologyClass == Topology.LINE_LIST
            || topologyClass == Topology.LINE_LIST_WITH_ADJACENCY
            || topologyClass == Topology.PATCH_LIST
            || program.has(ShaderStage.GEOMETRY)
            || (raster & POLYGON_MODE_BITS)
                == PolygonMode.LINE.ordinal() << PipelineKey.POLYGON_MODE_SHIFT;
    int patch =
        topologyClass == Topology.PATCH_LIST ? patchSize << PipelineKey.PATCH_SIZE_SHIFT : 0;
    key.words[PipelineKey.RASTER] = raster | patch | (mayDrawLines ? lineBits() : 0);
    key.words[PipelineKey.TOPOLOGY] = topologyClass.ordinal();
    key.words[PipelineKey.MULTISAMPLE] = samples | coverage;
    key.words[PipelineKey.SAMPLE_MASK] =
        samples >= Integer.SIZE ? sampleMask : sampleMask | -1 << samples;
    key.words[PipelineKey.SAMPLE_SHADING] = Float.floatToRawIntBits(sampleShading);
  }

  private int lineBits() {
    // Vulkan allows per-sample effects only on rectangular lines, and the default mode has no
    // stipple.
    boolean rectangular = coverage != 0 || sampleShading != 0 || lineMode == LineMode.DEFAULT;
    LineMode mode = rectangular ? LineMode.RECTANGULAR : lineMode;
    Feature plain =
        mode == LineMode.RECTANGULAR
            ? Feature.RECTANGULAR_LINES
            : mode == LineMode.BRESENHAM ? Feature.BRESENHAM_LINES : Feature.SMOOTH_LINES;
    Feature stippled =
        mode == LineMode.RECTANGULAR
            ? Feature.STIPPLED_RECTANGULAR_LINES
            : mode == LineMode.BRESENHAM
                ? Feature.STIPPLED_BRESENHAM_LINES
                : Feature.STIPPLED_SMOOTH_LINES;
    if (!device.has(plain) || (lineMode == LineMode.DEFAULT && !stipple)) {
      return 0;
    }
    return mode.ordinal() << PipelineKey.LINE_MODE_SHIFT
        | (stipple && device.has(stippled) ? PipelineKey.LINE_STIPPLE : 0);
  }
}
