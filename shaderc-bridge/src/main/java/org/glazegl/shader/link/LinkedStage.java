package org.glazegl.shader.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.merge.StageCode;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.reflect.Feedback;
import org.glazegl.shader.reflect.Subroutine;
import org.glazegl.shader.reflect.SubroutineUniform;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.StageLayout;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.variant.TextureUse;
import org.jspecify.annotations.Nullable;

/**
 * One stage of a linked program: its code, and where its uniforms and other resources are. The
 * linker fills it in, and it never changes afterwards.
 */
public final class LinkedStage {
  private final StageCode code;
  private final Limits limits;

  final Map<Variable, Integer> uniformOffsets = new LinkedHashMap<>();
  final Map<Variable, Integer> blockIndices = new LinkedHashMap<>();
  final Map<Variable, Integer> slots = new LinkedHashMap<>();
  final List<OpaqueValue> opaqueValues = new ArrayList<>();
  final List<TextureUse> samplers = new ArrayList<>();
  final List<Subroutine> subroutines = new ArrayList<>();
  final List<SubroutineUniform> subroutineUniforms = new ArrayList<>();
  final List<Capture> captures = new ArrayList<>();
  Feedback feedback = Feedback.NONE;
  byte[] initialBlock = new byte[0];
  long vertexSlots;
  int attributeCount;
  long relevantKeyBits;
  boolean readsVertexId;
  @Nullable Variable modeUniform;

  LinkedStage(StageCode code, Limits limits) {
    this.code = code;
    this.limits = limits;
  }

  /** A stage that does nothing, for where Vulkan wants one that GL does without. */
  public static LinkedStage empty(Stage stage, StageLayout layout, Limits limits) {
    return new LinkedStage(StageCode.empty(stage, layout), limits);
  }

  public Stage stage() {
    return code.stage();
  }

  /** Primitive types, patch size, work group size and the like. */
  public StageLayout layout() {
    return code.layout();
  }

  /** The bits of a {@link VariantKey} that can change this stage's code. */
  public long relevantKeyBits() {
    return relevantKeyBits;
  }

  /** The bytes of the default block that hold the user's uniforms: a multiple of 16. */
  public int userBlockSize() {
    return initialBlock.length;
  }

  /** Those bytes as linking leaves them, in native byte order. Do not change the array. */
  public byte[] initialBlock() {
    return initialBlock;
  }

  /** The samplers that the stage uses, in the order of their bindings. */
  public List<TextureUse> samplers() {
    return samplers;
  }

  /** A bit for each {@link VertexInput#slot} that a vertex stage reads. */
  public long vertexSlots() {
    return vertexSlots;
  }

  /** Whether the stage can tell how vertices, primitives or draws are numbered. */
  public boolean readsVertexId() {
    return readsVertexId;
  }

  /** The fragment stage's uniform that {@link VariantKey#mode} fixes, if one is worth that. */
  public @Nullable Variable modeUniform() {
    return modeUniform;
  }

  /** Whether any input takes its value from the provoking vertex alone. */
  public boolean hasFlatInputs() {
    List<Varying> inputs = code().inputs();
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i).variable().has(Qualifier.FLAT)) {
        return true;
      }
    }
    return false;
  }

  public List<Subroutine> subroutines() {
    return subroutines;
  }

  public List<SubroutineUniform> subroutineUniforms() {
    return subroutineUniforms;
  }

  /**
   * What is captured from this stage, which is nothing unless it is the last before rasterisation.
   */
  public Feedback feedback() {
    return feedback;
  }

  public List<Capture> captures() {
    return captures;
  }

  public StageCode code() {
    return code;
  }

  public Limits limits() {
    return limits;
  }

  /** The byte offset of each uniform in the default block, in ascending order. */
  public Map<Variable, Integer> uniformOffsets() {
    return uniformOffsets;
  }

  /**
   * The program's index of each uniform and storage block in use, or of an array's first element.
   */
  public Map<Variable, Integer> blockIndices() {
    return blockIndices;
  }

  /** The first slot of each vertex attribute in use, or the first draw buffer of each output. */
  public Map<Variable, Integer> slots() {
    return slots;
  }

  public List<OpaqueValue> opaqueValues() {
    return opaqueValues;
  }

  /** This stage's bit in the masks of reflection. */
  int bit() {
    return 1 << stage().ordinal();
  }

  boolean uses(Variable variable) {
    return code.usage().uses(variable);
  }
}
