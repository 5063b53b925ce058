package org.glazegl.frontend.draw.program;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.glazegl.frontend.draw.device.SharedDevice;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.position.PositionAnalysis;
import org.glazegl.shader.position.PositionFormula;
import org.jspecify.annotations.Nullable;

/** Stages that run together, and the variants of them that have been needed so far. */
public final class StageSet {
  static final int STAGES = Stage.values().length;

  /** Every device has sixteen vertex inputs, and a double can take two. */
  private static final int MAX_INPUTS_BESIDE_RECORD = 7;

  /** Programs use a few. One that gets past this many starts afresh. */
  private static final int MAX_VARIANTS = 256;

  /** By the ordinal of the stage. */
  final @Nullable StageInstance[] stages;

  final long relevantKeyBits;

  /** Whether the vertex stage is fixed function, whose generic attributes are materials. */
  public final boolean fixedVertex;

  /** Whether a stage says which viewport each primitive goes to. */
  public final boolean selectsViewport;

  final BatchAdvice advice;
  final @Nullable ModeAdvice modes;
  private boolean positionAnalysed;
  private @Nullable PositionBounds positionBounds;
  private final Map<Variant.Key, Variant> variants = new HashMap<>();

  StageSet(@Nullable StageInstance[] stages, boolean fixedVertex) {
    this.stages = stages;
    this.fixedVertex = fixedVertex;
    long bits = 0;
    boolean selects = false;
    for (StageInstance stage : stages) {
      selects |= stage != null && stage.linked.code().usedOutput("gl_ViewportIndex") != null;
      bits |= stage == null ? 0 : stage.linked.relevantKeyBits();
    }
    relevantKeyBits = bits;
    selectsViewport = selects;
    StageInstance vertex = stages[Stage.VERTEX.ordinal()];
    boolean hasRoom =
        vertex != null
            && Long.bitCount(vertex.linked.vertexSlots()) <= MAX_INPUTS_BESIDE_RECORD
            // The batch takes a uniform buffer of the vertex stage, and some devices have none to
            // spare.
            && vertex.executable.uniformBlockBindings.length
                < vertex.linked.limits().get(Limit.MAX_VERTEX_UNIFORM_BLOCKS);

    modes = ModeAdvice.of(stages[Stage.FRAGMENT.ordinal()]);
    advice = new BatchAdvice(hasRoom && rasterizesVertices() ? bits & BatchAdvice.ALL : 0);
  }

  private boolean rasterizesVertices() {
    return stage(Stage.GEOMETRY) == null && stage(Stage.TESS_EVALUATION) == null;
  }

  /** Null if the host cannot tell where in the first viewport these stages draw. */
  public @Nullable PositionBounds positionBounds() {
    if (!positionAnalysed) {
      positionAnalysed = true;
      StageInstance vertex = stage(Stage.VERTEX);
      if (vertex != null && rasterizesVertices() && !selectsViewport) {
        PositionFormula formula = PositionAnalysis.of(vertex.linked);
        positionBounds = formula == null ? null : new PositionBounds(vertex, formula);
      }
    }
    return positionBounds;
  }

  public @Nullable StageInstance stage(Stage stage) {
    return stages[stage.ordinal()];
  }

  Variant variant(Variant.Key key, SharedDevice shared) {
    Variant variant = variants.get(key);
    if (variant == null) {
      variant = new Variant(this, key.copy(), shared);
      if (variants.size() == MAX_VARIANTS) {
        release();
        variants.clear();
      }
      variants.put(variant.key, variant);
    }
    return variant;
  }

  boolean isRetired() {
    for (StageInstance stage : stages) {
      if (stage != null && stage.executable.retired) {
        return true;
      }
    }
    return false;
  }

  void release() {
    for (Variant variant : variants.values()) {
      variant.release();
    }
  }

  /**
   * Compares sets by their stages alone, so that one that is being filled can look the others up.
   */
  static final class Key {
    final @Nullable StageInstance[] stages;

    Key(@Nullable StageInstance[] stages) {
      this.stages = stages;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(stages, key.stages);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(stages);
    }
  }
}
