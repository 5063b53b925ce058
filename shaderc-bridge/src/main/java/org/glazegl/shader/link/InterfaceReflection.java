package org.glazegl.shader.link;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.reflect.InterfaceVariable;
import org.glazegl.shader.reflect.Resource;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/** Lists the active inputs and outputs of a stage as GL names them. */
final class InterfaceReflection {
  private InterfaceReflection() {}

  static List<InterfaceVariable> inputs(LinkedStage stage) {
    return list(stage, stage.code().inputs());
  }

  static List<InterfaceVariable> outputs(LinkedStage stage) {
    return list(stage, stage.code().outputs());
  }

  private static List<InterfaceVariable> list(LinkedStage stage, List<Varying> varyings) {
    List<InterfaceVariable> variables = new ArrayList<>();
    for (Varying varying : varyings) {
      Variable variable = varying.variable();
      boolean hasSlot = stage.slots.containsKey(variable);
      if (!stage.uses(variable) && !hasSlot) {
        continue;
      }
      int location =
          varying.isBuiltIn()
              ? Resource.NONE
              : stage.slots.getOrDefault(variable, varying.location());
      int index =
          hasSlot && variable.storage == Storage.OUT && !varying.isBuiltIn()
              ? variable.layout.index
              : Resource.NONE;
      MemoryLayout anyLayout = new MemoryLayout(Layout.Packing.STD430);
      for (Leaf leaf : Leaf.of(nameOf(varying), typeOf(varying), 0, anyLayout, false)) {
        Numeric type = (Numeric) leaf.type();
        int stride = hasSlot ? type.columns() : Types.locationCount(type);
        variables.add(
            new InterfaceVariable(
                leaf.name(),
                type,
                leaf.size(),
                location,
                stride,
                index,
                varying.isPatch(),
                stage.bit()));
        location += location == Resource.NONE ? 0 : stride * leaf.size();
      }
    }
    return variables;
  }

  private static String nameOf(Varying varying) {
    Variable instance = varying.instance();
    if (instance == null) {
      return varying.perVertex() && varying.isBuiltIn()
          ? "gl_PerVertex." + varying.name()
          : varying.name();
    }
    return instance.name.isEmpty() ? varying.variable().name : varying.name();
  }

  /** A block's member is listed once, whatever the dimensions of the block's instance. */
  private static Type typeOf(Varying varying) {
    Variable instance = varying.instance();
    Type type = varying.variable().type;
    int dimensions =
        instance != null
            ? Struct.depthOf(instance.type)
            : varying.perVertex() && varying.isBuiltIn() ? 1 : 0;
    for (int i = 0; i < dimensions; i++) {
      type = ((ArrayType) type).element();
    }
    return type;
  }
}
