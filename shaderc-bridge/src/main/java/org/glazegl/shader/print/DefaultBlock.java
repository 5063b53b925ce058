package org.glazegl.shader.print;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.link.OpaqueValue;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.variant.Batch;
import org.glazegl.shader.variant.Binding;
import org.glazegl.shader.variant.StateSlot;
import org.glazegl.shader.variant.StateVariable;
import org.glazegl.shader.variant.VariantKey;
import org.jspecify.annotations.Nullable;

/**
 * A stage's own uniform block: the user's uniforms, and after them a slot for each piece of GL
 * state that the code turns out to read. Every access to either is written by this class.
 */
public final class DefaultBlock {
  private static final int BATCH_BINDING = 4;
  private static final int VEC4 = 16;

  /** The name of the vertex input that selects a record of the batch. */
  public static final String BATCH_RECORD = "in_batch_record";

  /** The name of the fragment input that selects the layer of a paged texture. */
  public static final String TEXTURE_LAYER = "texture_layer";

  /** The members of a block or record, in the order of their offsets. */
  private static final class Members {
    final StringBuilder text = new StringBuilder();
    final List<StateSlot> slots = new ArrayList<>();
    int end;

    int size() {
      return (end + VEC4 - 1) & -VEC4;
    }
  }

  private final Stage stage;
  private final ShaderText text;
  private final boolean batched;
  private final int batchSize;
  private final boolean uniformsInRecord;

  /** The source of the sampler that reads a layer of an array; -1 if none does. */
  private final int pagedSampler;

  private final @Nullable Variable mode;
  private int carriedAt = -1;
  private final Members block = new Members();
  private final Members record = new Members();
  private final Set<String> declared = new HashSet<>();

  DefaultBlock(LinkedStage linked, ShaderText text, long key) {
    stage = linked.stage();
    this.text = text;
    batchSize = Math.min(Batch.MAX_SIZE, linked.limits().get(Limit.MAX_UNIFORM_BLOCK_SIZE));
    batched = stage == Stage.VERTEX && (key & VariantKey.BATCHED_TRANSFORMS) != 0;
    uniformsInRecord = stage == Stage.VERTEX && (key & VariantKey.BATCHED_VERTEX_UNIFORMS) != 0;
    pagedSampler =
        stage == Stage.FRAGMENT && (key & VariantKey.PAGED_TEXTURE) != 0
            ? linked.samplers().get(0).source()
            : -1;
    if (uniformsInRecord) {
      Iterator<String> values = addToRecord("VertexUniforms", linked).iterator();
      for (Variable uniform : linked.uniformOffsets().keySet()) {
        text.names.bind(uniform, values.next());
      }
    } else if (stage != Stage.FRAGMENT || (key & VariantKey.BATCHED_FRAGMENT_UNIFORMS) == 0) {
      for (Map.Entry<Variable, Integer> entry : linked.uniformOffsets().entrySet()) {
        Variable uniform = entry.getKey();
        String name = text.names.of(uniform);
        add(block, entry.getValue(), text.type(uniform.type) + " " + name);
        text.names.bind(uniform, access(block, name));
      }
      block.end = linked.userBlockSize();
    }
    mode = (key & VariantKey.MODE) != 0 ? linked.modeUniform() : null;
    if (mode != null) {
      // Not const, or a value that is out of range as an index would be a compile error.
      text.declare(mode.type + " fixed_mode = " + mode.type + "(" + VariantKey.modeOf(key) + ")");
      text.names.bind(mode, "fixed_mode");
    }
  }

  /**
   * Puts a fragment stage's uniforms in this stage's record, and returns an expression for each.
   */
  public List<String> carry(LinkedStage fragment) {
    carriedAt = record.size();
    return addToRecord("FragmentUniforms", fragment);
  }

  /** A structure of a stage's uniforms has the very layout of the start of its block. */
  private List<String> addToRecord(String structure, LinkedStage linked) {
    StringBuilder fields = new StringBuilder();
    List<String> values = new ArrayList<>();
    String name = "of_" + linked.stage().name().toLowerCase(Locale.ROOT);
    for (Variable uniform : linked.uniformOffsets().keySet()) {
      String field = "u" + values.size();
      fields.append(text.type(uniform.type)).append(' ').append(field).append("; ");
      values.add(access(record, name + "." + field));
    }
    text.declare("struct " + structure + " { " + fields + "}");
    add(record, record.size(), structure + " " + name);
    record.end = record.size() + linked.userBlockSize();
    return values;
  }

  /** An expression for a state variable that is not an array. */
  public String state(StateVariable variable) {
    return state(variable, 0);
  }

  /** An expression for one element of a state variable. */
  public String state(StateVariable variable, int index) {
    Members members = homeOf(variable);
    String name = lowerName(variable) + (variable.length > 1 ? "_" + index : "");
    if (declared.add(name)) {
      int offset = (members.end + variable.shape.alignment - 1) & -variable.shape.alignment;
      add(members, offset, variable.shape.glslType + " " + name);
      members.slots.add(new StateSlot(variable, index, offset));
      members.end = offset + variable.shape.size;
    }
    return access(members, name);
  }

  /** An expression for the first elements of a state variable as an array. */
  public String stateArray(StateVariable variable, int length) {
    Members members = homeOf(variable);
    String name = lowerName(variable) + "_array";
    if (declared.add(name)) {
      int offset = members.size();
      int stride = Math.max(variable.shape.size, VEC4);
      add(members, offset, variable.shape.glslType + " " + name + "[" + length + "]");
      for (int i = 0; i < length; i++) {
        members.slots.add(new StateSlot(variable, i, offset + i * stride));
      }
      members.end = offset + length * stride;
    }
    return access(members, name);
  }

  /** Whether the variant has a constant in place of a uniform. */
  public boolean fixes(Variable uniform) {
    return uniform == mode;
  }

  boolean isPaged(OpaqueValue value) {
    return value.type().kind() == Opaque.Kind.SAMPLER && value.source() == pagedSampler;
  }

  private static String lowerName(StateVariable variable) {
    return variable.name().toLowerCase(Locale.ROOT);
  }

  private Members homeOf(StateVariable variable) {
    return (batched && variable.isTransform()) || variable == StateVariable.TEXTURE_LAYER
        ? record
        : block;
  }

  private void add(Members members, int offset, String declaration) {
    // A structure's members cannot state their offsets, but std140 gives them these same ones.
    members.text.append(members == block ? "  layout(offset = " + offset + ") " : "  ");
    members.text.append(declaration).append(";\n");
  }

  private String access(Members members, String name) {
    return members == block ? "uniforms." + name : "batch.records[" + BATCH_RECORD + "]." + name;
  }

  /** Declares the blocks, once nothing more will be asked of them. */
  void declare(List<Binding> bindings) {
    if (block.end > 0) {
      int set = stage == Stage.FRAGMENT ? 1 : 0;
      int binding = stage == Stage.FRAGMENT || stage == Stage.COMPUTE ? 0 : stage.ordinal();
      text.declare(
          "layout(set = "
              + set
              + ", binding = "
              + binding
              + ", std140) uniform Uniforms {\n"
              + block.text
              + "} uniforms");
      bindings.add(new Binding(Binding.Kind.DEFAULT_BLOCK, set, binding, 1, 0, null, false));
    }
    Batch batch = batch();
    if (batch != null) {
      text.declare("struct Record {\n" + record.text + "}");
      text.declare(
          "layout(set = 0, binding = "
              + BATCH_BINDING
              + ", std140) uniform Batch { Record records["
              + batch.size() / batch.recordSize()
              + "]; } batch");
      bindings.add(new Binding(Binding.Kind.BATCH, 0, BATCH_BINDING, 1, 0, null, false));
    }
  }

  public int size() {
    return block.size();
  }

  public List<StateSlot> slots() {
    return block.slots;
  }

  public @Nullable Batch batch() {
    return record.end == 0
        ? null
        : new Batch(batchSize, record.size(), uniformsInRecord, carriedAt, record.slots);
  }
}
