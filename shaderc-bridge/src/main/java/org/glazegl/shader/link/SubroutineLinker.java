package org.glazegl.shader.link;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.reflect.Resource;
import org.glazegl.shader.reflect.Subroutine;
import org.glazegl.shader.reflect.SubroutineUniform;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Variable;

/** Numbers the subroutines of a stage, and gives its subroutine uniforms their locations. */
final class SubroutineLinker {
  private SubroutineLinker() {}

  static void link(LinkedStage stage, InfoLog log) {
    numberSubroutines(stage, log);
    LocationSpace locations =
        new LocationSpace(stage.limits().get(Limit.MAX_SUBROUTINE_UNIFORM_LOCATIONS));
    List<Variable> uniforms = new ArrayList<>();
    for (Variable global : stage.code().globals()) {
      if (global.type.withoutArrays() instanceof SubroutineType) {
        int location = global.layout.location;
        int count = Types.elementCount(global.type);
        if (location != Layout.UNSET
            && !(locations.holds(location, count) && locations.claim(location, count))) {
          log.error(
              "subroutine uniform '" + global.name + "' does not fit at location " + location);
        }
        if (stage.uses(global)) {
          uniforms.add(global);
        }
      }
    }
    for (Variable uniform : uniforms) {
      int location = uniform.layout.location;
      location =
          location == Layout.UNSET
              ? locations.allocate(Types.elementCount(uniform.type))
              : location;
      List<Function> implementations =
          stage.code().implementations((SubroutineType) uniform.type.withoutArrays());
      if (location == Resource.NONE) {
        log.error("no location is left for subroutine uniform '" + uniform.name + "'");
      } else if (implementations.isEmpty()) {
        log.error("subroutine uniform '" + uniform.name + "' has no subroutine to select");
      } else {
        addUniform(stage, uniform, location, implementations);
      }
    }
  }

  private static void numberSubroutines(LinkedStage stage, InfoLog log) {
    LocationSpace indices = new LocationSpace(stage.limits().get(Limit.MAX_SUBROUTINES));
    for (Function subroutine : stage.code().subroutines()) {
      int index = subroutine.subroutineIndex;
      if (index != Layout.UNSET && !(indices.holds(index, 1) && indices.claim(index, 1))) {
        log.error("subroutine '" + subroutine.name + "' cannot have index " + index);
      }
    }
    for (Function subroutine : stage.code().subroutines()) {
      if (subroutine.subroutineIndex == Layout.UNSET) {
        subroutine.subroutineIndex = indices.allocate(1);
      }
      if (subroutine.subroutineIndex == Resource.NONE) {
        log.error(
            "the "
                + stage.stage().description
                + " shader has more subroutines than GL_MAX_SUBROUTINES");
      }
      stage.subroutines.add(new Subroutine(subroutine.name, subroutine.subroutineIndex));
    }
  }

  private static void addUniform(
      LinkedStage stage, Variable uniform, int firstLocation, List<Function> implementations) {
    int[] compatible = new int[implementations.size()];
    for (int i = 0; i < compatible.length; i++) {
      compatible[i] = implementations.get(i).subroutineIndex;
    }
    int start = stage.uniformOffsets.getOrDefault(uniform, 0);
    int location = firstLocation;
    for (Leaf leaf :
        Leaf.of(
            uniform.name, uniform.type, start, new MemoryLayout(Layout.Packing.STD140), false)) {
      stage.subroutineUniforms.add(
          new SubroutineUniform(leaf.name(), leaf.size(), location, compatible, leaf.offset()));
      for (int i = 0; i < leaf.size(); i++) {
        UniformLinker.blockOf(stage).putInt(leaf.offset() + i * leaf.arrayStride(), compatible[0]);
      }
      location += leaf.size();
    }
  }
}
