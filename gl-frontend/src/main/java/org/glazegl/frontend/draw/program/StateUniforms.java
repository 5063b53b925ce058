package org.glazegl.frontend.draw.program;

import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL30.GL_FIXED_ONLY;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.glazegl.frontend.draw.fixed.FixedUniforms;
import org.glazegl.frontend.draw.framebuffer.DrawTarget;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.raster.ColorParams;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.frontend.state.raster.ViewportParams;
import org.glazegl.frontend.state.vertex.VertexParams;
import org.glazegl.shader.variant.StateSlot;
import org.glazegl.shader.variant.StateVariable;

/**
 * Writes the GL state that shaders read: fixed function's through its own class, and the rest here.
 */
public final class StateUniforms {
  private final GlState gl;
  private final DrawTarget target;
  private final FixedUniforms fixed;
  private final ShaderResources resources;

  private final ByteBuffer matrix = ByteBuffer.allocateDirect(StateVariable.Shape.MAT4.size);

  /** The position of the next draw within a multi-draw. */
  private int drawId;

  /** The next draw's place in an instanced draw that is issued an instance at a time. */
  private int instance;

  public StateUniforms(
      GlState gl, DrawTarget target, FixedUniforms fixed, ShaderResources resources) {
    this.gl = gl;
    this.target = target;
    this.fixed = fixed;
    this.resources = resources;
  }

  public void setDrawId(int id) {
    if (drawId != id) {
      drawId = id;
      gl.dirty.mark(Dirty.DRAW_ID);
    }
  }

  public int instance() {
    return instance;
  }

  public void setInstance(int next) {
    if (instance != next) {
      instance = next;
      gl.dirty.mark(Dirty.DRAW_ID | Dirty.VARIANT);
    }
  }

  /** Whether fragment colours, and the state that they are combined with, are clamped to [0, 1]. */
  public boolean clampsFragments() {
    return clamps(gl.values.get(ColorParams.CLAMP_FRAGMENT_COLOR));
  }

  public boolean clampsVertices() {
    return clamps(gl.values.get(RasterParams.CLAMP_VERTEX_COLOR));
  }

  private boolean clamps(int control) {
    return !gl.profile.core()
        && (control == GL_TRUE || (control == GL_FIXED_ONLY && target.allFixedPoint));
  }

  static long dirtyBits(StateVariable variable, boolean fixedStage) {
    return switch (variable) {
      case SAMPLE_COUNT, FRAMEBUFFER_HEIGHT -> Dirty.FRAMEBUFFER;
      case POINT_SIZE_RANGE -> Dirty.POINT | Dirty.VARIANT;
      case ALPHA_REFERENCE -> Dirty.ALPHA_REFERENCE;
      case POLYGON_STIPPLE -> Dirty.STIPPLE;
      case LINE_WIDTH -> Dirty.RASTER;
      case VIEWPORT -> Dirty.VIEWPORT;
      case DEPTH_TEXTURE_MODE, TEXTURE_LAYER -> Dirty.TEXTURES;
      case ATOMIC_COUNTER_BIAS -> Dirty.SHADER_RESOURCES;
      case DRAW_ID, INSTANCE_ID -> Dirty.DRAW_ID;
      case PATCH_OUTER_LEVELS, PATCH_INNER_LEVELS -> Dirty.PATCH_LEVELS;
      case VERTEX_PROGRAM_ENV, VERTEX_PROGRAM_LOCAL, FRAGMENT_PROGRAM_ENV, FRAGMENT_PROGRAM_LOCAL ->
          Dirty.PROGRAM_PARAMETERS | Dirty.PROGRAM;
      default -> FixedUniforms.dirtyBits(variable, fixedStage);
    };
  }

  /** The address of one of GL's matrices, until the next call. */
  long matrix(StateVariable variable) {
    long at = memAddress(matrix);
    fixed.write(variable, 0, at, false);
    return at;
  }

  void write(StateSlot slot, BlockLayout block, long at) {
    Values values = gl.values;
    int index = slot.index();
    switch (slot.variable()) {
      case SAMPLE_COUNT -> memPutInt(at, Math.max(target.samples, 1));
      case FRAMEBUFFER_HEIGHT -> memPutFloat(at, (float) target.height);
      case POINT_SIZE_RANGE -> writePointRange(at);
      case ALPHA_REFERENCE -> {
        float reference = values.getFloat(ColorParams.ALPHA_TEST_REF);
        memPutFloat(at, clampsFragments() ? Range.unit(reference) : reference);
      }
      case POLYGON_STIPPLE -> {
        for (int i = 0; i < 4; i++) {
          memPutInt(at + 4L * i, values.get(RasterParams.POLYGON_STIPPLE_ROWS, 4 * index + i));
        }
      }
      case LINE_WIDTH -> values.copyTo(RasterParams.LINE_WIDTH, 0, at);
      case VIEWPORT -> values.copyTo(ViewportParams.VIEWPORT, 0, at);
      case DEPTH_TEXTURE_MODE -> {
        int channels = resources.depthChannels(Objects.requireNonNull(block.owner), index);
        for (int i = 0; i < 4; i++) {
          memPutFloat(at + 4L * i, (float) (channels >> i & 1));
        }
      }
      case ATOMIC_COUNTER_BIAS -> memPutInt(at, resources.counterMisalignment(index) / 4);
      case TEXTURE_LAYER -> memPutFloat(at, (float) resources.pages.layer());
      case DRAW_ID -> memPutInt(at, drawId);
      case INSTANCE_ID -> memPutInt(at, instance);
      case PATCH_OUTER_LEVELS -> values.copyTo(VertexParams.PATCH_DEFAULT_OUTER_LEVEL, 0, at);
      case PATCH_INNER_LEVELS -> values.copyTo(VertexParams.PATCH_DEFAULT_INNER_LEVEL, 0, at);
      case VERTEX_PROGRAM_ENV -> gl.assembly.vertex.env.copyTo(index, at);
      case VERTEX_PROGRAM_LOCAL -> gl.assembly.vertex.bound().locals.copyTo(index, at);
      case FRAGMENT_PROGRAM_ENV -> gl.assembly.fragment.env.copyTo(index, at);
      case FRAGMENT_PROGRAM_LOCAL -> gl.assembly.fragment.bound().locals.copyTo(index, at);
      default -> fixed.write(slot.variable(), index, at, clampsFragments());
    }
  }

  private void writePointRange(long at) {
    Values values = gl.values;
    float least = values.getFloat(LimitParams.POINT_SIZE_RANGE, 0);
    float greatest = values.getFloat(LimitParams.POINT_SIZE_RANGE, 1);
    memPutFloat(at, Range.clamp(values.getFloat(RasterParams.POINT_SIZE_MIN), least, greatest));
    memPutFloat(at + 4, Range.clamp(values.getFloat(RasterParams.POINT_SIZE_MAX), least, greatest));
  }
}
