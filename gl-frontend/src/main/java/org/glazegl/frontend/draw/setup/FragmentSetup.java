package org.glazegl.frontend.draw.setup;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL15.GL_SRC1_ALPHA;
import static org.lwjgl.opengl.GL33.GL_ONE_MINUS_SRC1_ALPHA;
import static org.lwjgl.opengl.GL33.GL_SRC1_COLOR;

import org.glazegl.frontend.draw.framebuffer.DrawTarget;
import org.glazegl.frontend.draw.program.Variant;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.format.BaseFormat;
import org.glazegl.frontend.state.raster.ColorParams;
import org.glazegl.frontend.state.raster.DepthStencilParams;
import org.glazegl.frontend.state.raster.DepthStencilParams.Face;
import org.glazegl.frontend.state.raster.RasterEnums;
import org.glazegl.vk.command.BlendState;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.type.BlendFactor;
import org.glazegl.vk.type.Comparison;
import org.glazegl.vk.type.StencilOp;
import org.jspecify.annotations.Nullable;

/** Sends the depth, stencil and blend state to the stream. */
final class FragmentSetup {
  private final Values values;
  private final CommandStream stream;
  private final DrawTarget target;

  FragmentSetup(Values values, CommandStream stream, DrawTarget target) {
    this.values = values;
    this.stream = stream;
    this.target = target;
  }

  void applyDepthStencil() {
    stream.depthStencil.setDepth(
        values.on(DepthStencilParams.DEPTH_TEST) && target.depthBits > 0,
        values.on(DepthStencilParams.DEPTH_WRITEMASK),
        comparison(DepthStencilParams.DEPTH_FUNC));
    boolean stencil = values.on(DepthStencilParams.STENCIL_TEST) && target.stencilBits > 0;
    stream.depthStencil.setStencilTest(stencil);
    if (stencil) {
      applyStencil(false, DepthStencilParams.FRONT);
      applyStencil(true, DepthStencilParams.effectiveBack(values));
    }
  }

  private void applyStencil(boolean back, Face face) {
    stream.depthStencil.setStencil(
        back,
        comparison(face.func()),
        Range.clamp(values.get(face.ref()), 0, 0xFF),
        values.get(face.valueMask()),
        values.get(face.writeMask()),
        stencilOp(face.fail()),
        stencilOp(face.depthFail()),
        stencilOp(face.pass()));
  }

  private Comparison comparison(Param func) {
    return requireNonNull(RasterEnums.comparison(values.get(func)));
  }

  private StencilOp stencilOp(Param op) {
    return requireNonNull(RasterEnums.stencilOp(values.get(op)));
  }

  /** Whether the first draw buffer's blending reads a second source colour. */
  boolean dualSource() {
    return values.on(ColorParams.BLEND)
        && (secondSource(ColorParams.BLEND_SRC_RGB)
            || secondSource(ColorParams.BLEND_DST_RGB)
            || secondSource(ColorParams.BLEND_SRC_ALPHA)
            || secondSource(ColorParams.BLEND_DST_ALPHA));
  }

  private boolean secondSource(Param factor) {
    int value = values.get(factor);
    return value == GL_SRC1_ALPHA || (value >= GL_SRC1_COLOR && value <= GL_ONE_MINUS_SRC1_ALPHA);
  }

  /** With no variant, the shader writes floats to every draw buffer unless one holds integers. */
  void applyBlend(@Nullable Variant variant) {
    BlendState blend = stream.blend;
    boolean logic = values.on(ColorParams.COLOR_LOGIC_OP);
    blend.setLogicOp(logic ? RasterEnums.logicOp(values.get(ColorParams.LOGIC_OP_MODE)) : null);
    for (int i = 0; i < target.colorCount; i++) {
      int buffer = target.broadcast ? 0 : i;
      boolean written =
          target.present(i) && (variant == null ? !target.anyInteger : variant.outputs[i] != null);
      blend.setWriteMask(i, written ? target.writeMask(i) : 0);
      if (written && !logic && values.on(ColorParams.BLEND, buffer)) {
        blend.enable(
            i,
            factor(ColorParams.BLEND_SRC_RGB, buffer, i),
            factor(ColorParams.BLEND_DST_RGB, buffer, i),
            requireNonNull(RasterEnums.blendOp(values.get(ColorParams.BLEND_EQUATION_RGB, buffer))),
            factor(ColorParams.BLEND_SRC_ALPHA, buffer, i),
            factor(ColorParams.BLEND_DST_ALPHA, buffer, i),
            requireNonNull(
                RasterEnums.blendOp(values.get(ColorParams.BLEND_EQUATION_ALPHA, buffer))));
      } else {
        blend.disable(i);
      }
    }
    blend.setConstants(constant(0), constant(1), constant(2), constant(3));
  }

  /** The device clamps it for each attachment that is fixed-point, as GL does. */
  private float constant(int component) {
    return values.getFloat(ColorParams.BLEND_COLOR, component);
  }

  /** A format without alpha may be stored in one that has it, where it must still read as 1. */
  private BlendFactor factor(Param param, int buffer, int attachment) {
    BlendFactor factor = requireNonNull(RasterEnums.blendFactor(values.get(param, buffer)));
    if (target.hasAlpha(attachment)) {
      return factor;
    }
    if (target.base(attachment) == BaseFormat.INTENSITY) {
      // Intensity is stored in red alone, and is the alpha too.
      return factor == BlendFactor.DST_ALPHA
          ? BlendFactor.DST_COLOR
          : factor == BlendFactor.ONE_MINUS_DST_ALPHA ? BlendFactor.ONE_MINUS_DST_COLOR : factor;
    }
    return factor == BlendFactor.DST_ALPHA
        ? BlendFactor.ONE
        : factor == BlendFactor.ONE_MINUS_DST_ALPHA || factor == BlendFactor.SRC_ALPHA_SATURATE
            ? BlendFactor.ZERO
            : factor;
  }
}
