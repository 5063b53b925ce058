package org.glazegl.shader.link;

import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.merge.StageCode;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.variant.StateVariable;
import org.glazegl.shader.variant.TextureShape;
import org.glazegl.shader.variant.TextureUse;
import org.glazegl.shader.variant.VariantKey;

/** Works out which GL state a stage can observe, so that the rest makes no variants of it. */
final class StateDependence {
  private static final long LAST_BEFORE_RASTERIZATION =
      VariantKey.REPORTED_VERTICES
          | VariantKey.CLIP_PLANES
          | VariantKey.REMAP_DEPTH
          | VariantKey.POINTS
          | VariantKey.SMOOTH_POINTS
          | VariantKey.SMOOTH_LINES;

  private static final List<String> COUNTERS =
      List.of(
          "gl_VertexID",
          "gl_PrimitiveID",
          "gl_PrimitiveIDIn",
          "gl_BaseVertexARB",
          "gl_BaseInstanceARB",
          "gl_DrawIDARB");

  private static final List<String> INSTANCE_IDS =
      List.of("gl_InstanceID", "gl_InstanceIDARB", "gl_InstanceIDEXT");

  private static final List<String> SAMPLE_INPUTS =
      List.of("gl_SampleID", "gl_SamplePosition", "gl_SampleMaskIn");

  /**
   * Past these sizes, copying all of a stage's uniforms for each draw costs more than merging
   * saves.
   */
  private static final int MAX_VERTEX_RECORD_BYTES = 512;

  private static final int MAX_CARRIED_BYTES = 160;

  /**
   * With the carried uniforms and the lowerings' own, this many inputs still fit on every device.
   */
  private static final int MAX_LOCATIONS_BESIDE_CARRIED = 8;

  private StateDependence() {}

  static void record(LinkedStage stage) {
    StageCode code = stage.code();
    stage.relevantKeyBits =
        switch (stage.stage()) {
          case VERTEX ->
              ofOutputs(stage)
                  | when(hasRoomForEdgeFlags(stage), VariantKey.HIDDEN_EDGES)
                  | when(readsTransform(stage), VariantKey.BATCHED_TRANSFORMS)
                  | when(
                      fitsRecord(stage, MAX_VERTEX_RECORD_BYTES),
                      VariantKey.BATCHED_VERTEX_UNIFORMS)
                  | when(readsAny(code, INSTANCE_IDS), VariantKey.LONE_INSTANCE)
                  | when(code.usedInput("gl_BaseVertexARB") != null, VariantKey.INDEXED_DRAW);
          case TESS_EVALUATION -> ofOutputs(stage) | VariantKey.PATCH_VERTICES;
          case GEOMETRY -> ofOutputs(stage);
          case FRAGMENT ->
              ofFragment(stage)
                  | when(canBeCarried(stage), VariantKey.BATCHED_FRAGMENT_UNIFORMS)
                  | when(startsWithPlainSampler(stage), VariantKey.PAGED_TEXTURE);
          case TESS_CONTROL, COMPUTE -> 0;
        };
    stage.readsVertexId = readsAny(code, COUNTERS);
    stage.modeUniform = stage.stage() == Stage.FRAGMENT ? ModeUniform.of(stage) : null;
  }

  private static long ofOutputs(LinkedStage stage) {
    StageCode code = stage.code();
    long bits = LAST_BEFORE_RASTERIZATION;
    for (String color : StageCode.COLOR_OUTPUTS) {
      bits |= when(code.usedOutput(color) != null, VariantKey.CLAMP_VERTEX_COLOR);
    }
    return bits
        | when(code.usedOutput("gl_PointSize") != null, VariantKey.PROGRAM_POINT_SIZE)
        | when(code.usedOutput("gl_Layer") != null, VariantKey.SINGLE_LAYER)
        | when(!stage.captures.isEmpty(), VariantKey.TRANSFORM_FEEDBACK);
  }

  private static boolean hasRoomForEdgeFlags(LinkedStage stage) {
    return stage.attributeCount < stage.limits().get(Limit.MAX_VERTEX_ATTRIBS);
  }

  private static boolean fitsRecord(LinkedStage stage, int bytes) {
    return stage.userBlockSize() > 0
        && stage.userBlockSize() <= bytes
        && stage.subroutineUniforms().isEmpty();
  }

  private static boolean startsWithPlainSampler(LinkedStage stage) {
    TextureUse first = stage.samplers().isEmpty() ? null : stage.samplers().get(0);
    return first != null
        && first.shape() == TextureShape.TEXTURE_2D
        && !first.shadow()
        && hasRoomForCarried(stage);
  }

  private static boolean canBeCarried(LinkedStage stage) {
    for (Variable uniform : stage.uniformOffsets().keySet()) {
      if (!(uniform.type.withoutArrays() instanceof Numeric)) {
        return false;
      }
    }
    return fitsRecord(stage, MAX_CARRIED_BYTES) && hasRoomForCarried(stage);
  }

  private static boolean hasRoomForCarried(LinkedStage stage) {
    int locations = 0;
    for (Varying input : stage.code().inputs()) {
      if (stage.uses(input.variable()) && !input.isBuiltIn()) {
        locations += Types.locationCount(input.type());
      }
    }
    return locations <= MAX_LOCATIONS_BESIDE_CARRIED;
  }

  private static boolean readsTransform(LinkedStage stage) {
    for (Variable global : stage.code().globals()) {
      StateVariable state =
          global.isBuiltIn() && stage.uses(global) ? StateVariable.named(global.name) : null;
      if (state != null && state.isTransform()) {
        return true;
      }
    }
    return false;
  }

  private static long ofFragment(LinkedStage stage) {
    StageCode code = stage.code();
    long bits = VariantKey.POLYGON_STIPPLE;
    for (Variable output : stage.slots.keySet()) {
      bits |=
          when(
              output.type.contains(Scalar.FLOAT),
              VariantKey.CLAMP_FRAGMENT_COLOR | VariantKey.ALPHA_TEST);
      bits |= when(output.layout.index > 0, VariantKey.DUAL_SOURCE_BLEND);
    }
    Varying texCoords = code.usedInput("gl_TexCoord");
    if (texCoords != null) {
      bits |= VariantKey.coordReplace(code.usage().elements(texCoords.variable()));
    }
    boolean readsColor =
        code.usedInput("gl_Color") != null || code.usedInput("gl_SecondaryColor") != null;
    return bits
        | when(readsColor, VariantKey.FLAT_SHADING | VariantKey.TWO_SIDED_COLOR)
        | when(
            texCoords != null || code.usedInput("gl_PointCoord") != null,
            VariantKey.POINT_ORIGIN_LOWER_LEFT)
        | when(code.usedOutput("gl_FragColor") != null, VariantKey.DRAW_BUFFERS)
        | when(
            code.usedOutput("gl_SampleMask") != null || readsAny(code, SAMPLE_INPUTS),
            VariantKey.SINGLE_SAMPLED);
  }

  private static boolean readsAny(StageCode code, List<String> inputs) {
    for (String input : inputs) {
      if (code.usedInput(input) != null) {
        return true;
      }
    }
    return false;
  }

  private static long when(boolean condition, long bits) {
    return condition ? bits : 0;
  }
}
