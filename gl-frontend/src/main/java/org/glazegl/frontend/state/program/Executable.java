package org.glazegl.frontend.state.program;

import java.util.IdentityHashMap;
import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.link.LinkedProgram;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.reflect.BufferBlock;
import org.glazegl.shader.reflect.Reflection;
import org.glazegl.shader.reflect.Resource;
import org.glazegl.shader.reflect.ResourceNames;
import org.glazegl.shader.reflect.Uniform;
import org.jspecify.annotations.Nullable;

/**
 * A linked program together with the state that linking resets: its uniforms and block bindings.
 */
public final class Executable {
  public final LinkedProgram linked;

  /** The texture or image unit of each sampler and image, indexed by a binding's source. */
  public final int[] units;

  /** The binding point of each uniform block, indexed by a binding's source. */
  public final int[] uniformBlockBindings;

  public final int[] storageBlockBindings;

  /** Whether its program was linked again or destroyed, so that what is cached for it can go. */
  public boolean retired;

  private final @Nullable StageInstance[] stages = new StageInstance[Stage.COMPUTE.ordinal() + 1];
  private final @Nullable UniformSlot[] slots;

  private final IdentityHashMap<List<? extends Resource>, ResourceNames> names =
      new IdentityHashMap<>();

  public Executable(LinkedProgram linked) {
    this.linked = linked;
    Reflection reflection = linked.reflection();
    units = linked.initialUnits().clone();
    uniformBlockBindings = bindingsOf(reflection.uniformBlocks());
    storageBlockBindings = bindingsOf(reflection.storageBlocks());
    for (LinkedStage stage : linked.stages()) {
      stages[stage.stage().ordinal()] = new StageInstance(this, stage);
    }
    int locations = 0;
    for (Uniform uniform : reflection.uniforms()) {
      locations =
          Math.max(
              locations,
              uniform.location() == Resource.NONE ? 0 : uniform.location() + uniform.size());
    }
    slots = new UniformSlot[locations];
    for (Uniform uniform : reflection.uniforms()) {
      for (int i = 0; uniform.location() != Resource.NONE && i < uniform.size(); i++) {
        slots[uniform.location() + i] = new UniformSlot(uniform, i, stages);
      }
    }
  }

  private static int[] bindingsOf(List<BufferBlock> blocks) {
    int[] bindings = new int[blocks.size()];
    for (int i = 0; i < bindings.length; i++) {
      bindings[i] = blocks.get(i).binding();
    }
    return bindings;
  }

  public @Nullable StageInstance stage(Stage stage) {
    return stages[stage.ordinal()];
  }

  /** The active uniform, or element of one, at a location. */
  public @Nullable UniformSlot slot(int location) {
    return location >= 0 && location < slots.length ? slots[location] : null;
  }

  /** The index by name of one of this program's lists of resources. */
  public synchronized ResourceNames namesOf(List<? extends Resource> resources) {
    ResourceNames index = names.get(resources);
    if (index == null) {
      index = new ResourceNames(resources);
      names.put(resources, index);
    }
    return index;
  }

  public synchronized void retire() {
    retired = true;
  }
}
