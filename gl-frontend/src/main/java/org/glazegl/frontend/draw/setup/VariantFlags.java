package org.glazegl.frontend.draw.setup;

import static org.lwjgl.opengl.GL11.GL_FLAT;
import static org.lwjgl.opengl.GL11.GL_NEVER;
import static org.lwjgl.opengl.GL20.GL_LOWER_LEFT;

import org.glazegl.frontend.draw.framebuffer.DrawTarget;
import org.glazegl.frontend.draw.program.StageSet;
import org.glazegl.frontend.draw.program.StateUniforms;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.raster.ColorParams;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.frontend.state.raster.ViewportParams;
import org.glazegl.frontend.state.vertex.VertexParams;
import org.glazegl.shader.variant.VariantKey;

/** Gathers the state that changes generated code into the flags of a {@link VariantKey}. */
final class VariantFlags {
  private final GlState gl;
  private final Values values;
  private final DrawTarget target;
  private final RasterSetup raster;
  private final StageChoice stages;
  private final StateUniforms state;

  VariantFlags(
      GlState gl, DrawTarget target, RasterSetup raster, StageChoice stages, StateUniforms state) {
    this.gl = gl;
    values = gl.values;
    this.target = target;
    this.raster = raster;
    this.stages = stages;
    this.state = state;
  }

  /** The flags for primitives of class {@code emitted}, drawn as those of class {@code drawn}. */
  long of(StageSet set, int shape, int emitted, int drawn) {
    long flags =
        VariantKey.drawBuffers(target.colorCount)
            | when(state.clampsFragments(), VariantKey.CLAMP_FRAGMENT_COLOR)
            | when(!raster.multisampling(), VariantKey.SINGLE_SAMPLED)
            | when(!target.layered, VariantKey.SINGLE_LAYER);
    if (values.on(ColorParams.ALPHA_TEST)
        && !(target.present(0) && target.numeric(0).isInteger())) {
      flags |= VariantKey.alphaTest(values.get(ColorParams.ALPHA_TEST_FUNC) - GL_NEVER);
    }
    if ((shape & DrawShape.WINDOW) != 0) {
      return flags;
    }
    flags |=
        values.mask(ViewportParams.CLIP_DISTANCE)
            | when(raster.remapsDepth(), VariantKey.REMAP_DEPTH)
            | when(values.get(RasterParams.SHADE_MODEL) == GL_FLAT, VariantKey.FLAT_SHADING)
            | when(
                emitted == DrawShape.TRIANGLES && stages.twoSided(set), VariantKey.TWO_SIDED_COLOR)
            | when(state.clampsVertices(), VariantKey.CLAMP_VERTEX_COLOR)
            | ((shape & DrawShape.REPORTED) != 0
                ? VariantKey.REPORTED_VERTICES
                : when(gl.feedback.isCapturing(), VariantKey.TRANSFORM_FEEDBACK))
            | when((shape & DrawShape.INDEXED) != 0, VariantKey.INDEXED_DRAW)
            | when(state.instance() != 0, VariantKey.LONE_INSTANCE)
            | when((shape & DrawShape.HIDDEN_EDGES) != 0, VariantKey.HIDDEN_EDGES)
            | when(
                stages.lacksControl(),
                VariantKey.patchVertices(values.get(VertexParams.PATCH_VERTICES)));
    return flags
        | switch (drawn) {
          case DrawShape.POINTS -> ofPoints(set);
          case DrawShape.LINES -> when(raster.smoothsLinesInShader(), VariantKey.SMOOTH_LINES);
          default -> when(values.on(RasterParams.POLYGON_STIPPLE), VariantKey.POLYGON_STIPPLE);
        };
  }

  private long ofPoints(StageSet set) {
    boolean sprites = gl.profile.core() || values.on(RasterParams.POINT_SPRITE);
    return VariantKey.POINTS
        | when(
            (set.fixedVertex && !stages.reshapes()) || values.on(RasterParams.PROGRAM_POINT_SIZE),
            VariantKey.PROGRAM_POINT_SIZE)
        | when(
            values.get(RasterParams.POINT_SPRITE_COORD_ORIGIN) == GL_LOWER_LEFT,
            VariantKey.POINT_ORIGIN_LOWER_LEFT)
        | when(sprites, VariantKey.coordReplace(values.mask(RasterParams.COORD_REPLACE)))
        | when(
            !sprites && values.on(RasterParams.POINT_SMOOTH) && !raster.multisampling(),
            VariantKey.SMOOTH_POINTS);
  }

  private static long when(boolean condition, long bits) {
    return condition ? bits : 0;
  }
}
