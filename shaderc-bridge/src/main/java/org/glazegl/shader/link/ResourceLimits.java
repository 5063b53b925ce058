package org.glazegl.shader.link;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** Holds a linked program to the implementation's limits. */
public final class ResourceLimits {
  /** What is counted, with its limit for each stage in order and then for the whole program. */
  private enum Counted {
    UNIFORM_COMPONENTS(
        Limit.MAX_VERTEX_UNIFORM_COMPONENTS,
        Limit.MAX_TESS_CONTROL_UNIFORM_COMPONENTS,
        Limit.MAX_TESS_EVALUATION_UNIFORM_COMPONENTS,
        Limit.MAX_GEOMETRY_UNIFORM_COMPONENTS,
        Limit.MAX_FRAGMENT_UNIFORM_COMPONENTS,
        Limit.MAX_COMPUTE_UNIFORM_COMPONENTS),
    SAMPLERS(
        Limit.MAX_VERTEX_TEXTURE_IMAGE_UNITS,
        Limit.MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS,
        Limit.MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS,
        Limit.MAX_GEOMETRY_TEXTURE_IMAGE_UNITS,
        Limit.MAX_TEXTURE_IMAGE_UNITS,
        Limit.MAX_COMPUTE_TEXTURE_IMAGE_UNITS,
        Limit.MAX_COMBINED_TEXTURE_IMAGE_UNITS),
    IMAGES(
        Limit.MAX_VERTEX_IMAGE_UNIFORMS,
        Limit.MAX_TESS_CONTROL_IMAGE_UNIFORMS,
        Limit.MAX_TESS_EVALUATION_IMAGE_UNIFORMS,
        Limit.MAX_GEOMETRY_IMAGE_UNIFORMS,
        Limit.MAX_FRAGMENT_IMAGE_UNIFORMS,
        Limit.MAX_COMPUTE_IMAGE_UNIFORMS,
        Limit.MAX_COMBINED_IMAGE_UNIFORMS),
    UNIFORM_BLOCKS(
        Limit.MAX_VERTEX_UNIFORM_BLOCKS,
        Limit.MAX_TESS_CONTROL_UNIFORM_BLOCKS,
        Limit.MAX_TESS_EVALUATION_UNIFORM_BLOCKS,
        Limit.MAX_GEOMETRY_UNIFORM_BLOCKS,
        Limit.MAX_FRAGMENT_UNIFORM_BLOCKS,
        Limit.MAX_COMPUTE_UNIFORM_BLOCKS,
        Limit.MAX_COMBINED_UNIFORM_BLOCKS),
    STORAGE_BLOCKS(
        Limit.MAX_VERTEX_SHADER_STORAGE_BLOCKS,
        Limit.MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS,
        Limit.MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS,
        Limit.MAX_GEOMETRY_SHADER_STORAGE_BLOCKS,
        Limit.MAX_FRAGMENT_SHADER_STORAGE_BLOCKS,
        Limit.MAX_COMPUTE_SHADER_STORAGE_BLOCKS,
        Limit.MAX_COMBINED_SHADER_STORAGE_BLOCKS),
    ATOMIC_COUNTERS(
        Limit.MAX_VERTEX_ATOMIC_COUNTERS,
        Limit.MAX_TESS_CONTROL_ATOMIC_COUNTERS,
        Limit.MAX_TESS_EVALUATION_ATOMIC_COUNTERS,
        Limit.MAX_GEOMETRY_ATOMIC_COUNTERS,
        Limit.MAX_FRAGMENT_ATOMIC_COUNTERS,
        Limit.MAX_COMPUTE_ATOMIC_COUNTERS,
        Limit.MAX_COMBINED_ATOMIC_COUNTERS),
    ATOMIC_COUNTER_BUFFERS(
        Limit.MAX_VERTEX_ATOMIC_COUNTER_BUFFERS,
        Limit.MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS,
        Limit.MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS,
        Limit.MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS,
        Limit.MAX_FRAGMENT_ATOMIC_COUNTER_BUFFERS,
        Limit.MAX_COMPUTE_ATOMIC_COUNTER_BUFFERS,
        Limit.MAX_COMBINED_ATOMIC_COUNTER_BUFFERS);

    private final Limit[] limits;

    Counted(Limit... limits) {
      this.limits = limits;
    }
  }

  /** Bytes that a default block must leave for state slots. */
  static final int STATE_RESERVE = 4096;

  /** The least that GL 3.0 lets a stage have. */
  private static final int MIN_UNIFORM_COMPONENTS = 1024;

  private static final int COMBINED = Stage.COMPUTE.ordinal() + 1;

  private final Limits limits;
  private final InfoLog log;

  ResourceLimits(Limits limits, InfoLog log) {
    this.limits = limits;
    this.log = log;
  }

  /**
   * The uniform components that always fit a block: as an array of scalars, each takes 16 bytes.
   */
  public static int uniformComponentsIn(int blockSize) {
    return Math.max((blockSize - STATE_RESERVE) / 16, MIN_UNIFORM_COMPONENTS);
  }

  /** The limit on the components that a stage after the vertex stage reads for each vertex. */
  public static Limit inputLimit(Stage stage) {
    return switch (stage) {
      case TESS_CONTROL -> Limit.MAX_TESS_CONTROL_INPUT_COMPONENTS;
      case TESS_EVALUATION -> Limit.MAX_TESS_EVALUATION_INPUT_COMPONENTS;
      case GEOMETRY -> Limit.MAX_GEOMETRY_INPUT_COMPONENTS;
      default -> Limit.MAX_FRAGMENT_INPUT_COMPONENTS;
    };
  }

  /** The limit on the components that a stage before the fragment stage writes for each vertex. */
  public static Limit outputLimit(Stage stage) {
    return switch (stage) {
      case TESS_CONTROL -> Limit.MAX_TESS_CONTROL_OUTPUT_COMPONENTS;
      case TESS_EVALUATION -> Limit.MAX_TESS_EVALUATION_OUTPUT_COMPONENTS;
      case GEOMETRY -> Limit.MAX_GEOMETRY_OUTPUT_COMPONENTS;
      default -> Limit.MAX_VERTEX_OUTPUT_COMPONENTS;
    };
  }

  void check(List<LinkedStage> stages) {
    long outputResources = 0;
    for (Counted counted : Counted.values()) {
      long total = 0;
      for (LinkedStage stage : stages) {
        long count = count(stage, counted);
        Limit limit = counted.limits[stage.stage().ordinal()];
        // Vectors can go past the limit and still fit, which laying out the block has checked.
        if (counted != Counted.UNIFORM_COMPONENTS || log.strict()) {
          require(count, limit);
        }
        total += count;
      }
      if (counted.limits.length > COMBINED) {
        require(total, counted.limits[COMBINED]);
      }
      outputResources += counted == Counted.IMAGES || counted == Counted.STORAGE_BLOCKS ? total : 0;
    }
    for (int i = 0; i < stages.size(); i++) {
      LinkedStage stage = stages.get(i);
      if (stage.stage() == Stage.COMPUTE) {
        checkSharedMemory(stage);
      } else if (stage.stage() != Stage.VERTEX) {
        checkVaryings(i == 0 ? null : stages.get(i - 1), stage);
      }
      if (stage.stage() == Stage.FRAGMENT && outputResources > 0) {
        require(outputResources + stage.slots.size(), Limit.MAX_COMBINED_SHADER_OUTPUT_RESOURCES);
      }
    }
  }

  private static long count(LinkedStage stage, Counted counted) {
    return switch (counted) {
      case UNIFORM_COMPONENTS -> uniformComponents(stage);
      case SAMPLERS -> stage.samplers.size();
      case IMAGES -> opaqueValues(stage, Opaque.Kind.IMAGE);
      case UNIFORM_BLOCKS -> blocks(stage, Storage.UNIFORM);
      case STORAGE_BLOCKS -> blocks(stage, Storage.BUFFER);
      case ATOMIC_COUNTERS -> opaqueValues(stage, Opaque.Kind.ATOMIC_COUNTER);
      case ATOMIC_COUNTER_BUFFERS -> counterBuffers(stage);
    };
  }

  private static long uniformComponents(LinkedStage stage) {
    long count = 0;
    for (Variable uniform : stage.uniformOffsets.keySet()) {
      count += Types.wordCount(uniform.type) - Types.opaqueCount(uniform.type);
    }
    return count;
  }

  private static long opaqueValues(LinkedStage stage, Opaque.Kind kind) {
    long count = 0;
    for (OpaqueValue value : stage.opaqueValues) {
      count += value.type().kind() == kind ? 1 : 0;
    }
    return count;
  }

  private static long blocks(LinkedStage stage, Storage storage) {
    long count = 0;
    for (Variable block : stage.blockIndices.keySet()) {
      count += block.storage == storage ? Types.elementCount(block.type) : 0;
    }
    return count;
  }

  private static long counterBuffers(LinkedStage stage) {
    Set<Integer> bindings = new HashSet<>();
    for (OpaqueValue value : stage.opaqueValues) {
      if (value.type().kind() == Opaque.Kind.ATOMIC_COUNTER) {
        bindings.add(value.uniform().layout.binding);
      }
    }
    return bindings.size();
  }

  private void checkVaryings(@Nullable LinkedStage producer, LinkedStage consumer) {
    long perVertex = consumer.code().usedInput("gl_Position") == null ? 0 : 4;
    long perPatch = 0;
    for (Varying input : consumer.code().inputs()) {
      if (!input.isBuiltIn() && consumer.uses(input.variable())) {
        perVertex += input.isPatch() ? 0 : Types.wordCount(input.type());
        perPatch += input.isPatch() ? Types.wordCount(input.type()) : 0;
      }
    }
    require(perVertex, inputLimit(consumer.stage()));
    require(perPatch, Limit.MAX_TESS_PATCH_COMPONENTS);
    if (producer != null) {
      require(perVertex, outputLimit(producer.stage()));
    }
    if (producer != null
        && producer.stage() == Stage.VERTEX
        && consumer.stage() == Stage.FRAGMENT) {
      require(perVertex, Limit.MAX_VARYING_COMPONENTS);
    }
  }

  private void checkSharedMemory(LinkedStage stage) {
    MemoryLayout layout = new MemoryLayout(Layout.Packing.STD430);
    long end = 0;
    for (Variable global : stage.code().globals()) {
      if (global.storage == Storage.SHARED && stage.uses(global)) {
        end = layout.place(end, global.type, false) + layout.size(global.type, false);
      }
    }
    require(end, Limit.MAX_COMPUTE_SHARED_MEMORY_SIZE);
  }

  private void require(long needed, Limit limit) {
    if (needed > limits.get(limit)) {
      log.error("the program needs " + needed + ", but GL_" + limit + " is " + limits.get(limit));
    }
  }
}
