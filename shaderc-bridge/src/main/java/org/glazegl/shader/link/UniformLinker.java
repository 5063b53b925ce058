package org.glazegl.shader.link;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.CompileOptions;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Usage;
import org.glazegl.shader.reflect.BufferPlacement;
import org.glazegl.shader.reflect.Resource;
import org.glazegl.shader.reflect.Uniform;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/**
 * Links the uniforms that are in no block: lays out each stage's default block, gives out locations
 * and places in the table of units, and stores the initial values.
 */
final class UniformLinker {

  final List<Uniform> uniforms = new ArrayList<>();
  final AtomicCounterLinker counters;
  BitSet reservedLocations = new BitSet();

  private final List<LinkedStage> stages;
  private final CompileOptions context;
  private final InfoLog log;
  private final MemoryLayout std140 = new MemoryLayout(Layout.Packing.STD140);
  private final LocationSpace locations;
  private final List<Integer> units = new ArrayList<>();

  /** For each stage, the uniforms that it uses by name. */
  private final List<Map<String, Variable>> used = new ArrayList<>();

  UniformLinker(List<LinkedStage> stages, CompileOptions context, InfoLog log) {
    this.stages = stages;
    this.context = context;
    this.log = log;
    counters = new AtomicCounterLinker(context.limits(), log);
    locations = new LocationSpace(context.limits().get(Limit.MAX_UNIFORM_LOCATIONS));
  }

  /**
   * Whether a uniform takes space in the default block, where a structure's samplers are handles.
   */
  static boolean isStored(Variable uniform) {
    Type basic = uniform.type.withoutArrays();
    return uniform.storage == Storage.UNIFORM
        && !uniform.isBuiltIn()
        && !(basic instanceof Block)
        && !(basic instanceof Opaque);
  }

  void link(Collection<Variable> declared) {
    for (LinkedStage stage : stages) {
      layOut(stage);
    }
    List<Variable> loose = new ArrayList<>();
    for (Variable uniform : declared) {
      if (Types.blockOf(uniform) == null) {
        loose.add(uniform);
        reserveLocations(uniform);
        counters.declare(uniform);
      }
    }
    reservedLocations = locations.taken();
    for (Variable uniform : loose) {
      if (!log.hasErrors() && !uniform.isBuiltIn() && stagesUsing(uniform.name) != 0) {
        activate(uniform);
      }
    }
    if (!context.internal()) {
      listBuiltIns();
    }
  }

  int[] initialUnits() {
    int[] table = new int[units.size()];
    for (int i = 0; i < table.length; i++) {
      table[i] = units.get(i);
    }
    return table;
  }

  private void layOut(LinkedStage stage) {
    Map<String, Variable> byName = new LinkedHashMap<>();
    used.add(byName);
    long end = 0;
    for (Variable global : stage.code().globals()) {
      // Programs count on finding a uniform that they initialised, as other drivers keep it.
      if (global.storage != Storage.UNIFORM
          || (!stage.uses(global) && global.initializer == null)) {
        continue;
      }
      if (Types.blockOf(global) == null
          && !(global.type.withoutArrays() instanceof SubroutineType)) {
        byName.put(global.name, global);
      }
      if (isStored(global)) {
        end = std140.place(end, global.type, false);
        stage.uniformOffsets.put(global, (int) end);
        end += std140.size(global.type, false);
      }
    }
    if (end > context.limits().get(Limit.MAX_UNIFORM_BLOCK_SIZE) - ResourceLimits.STATE_RESERVE) {
      log.error("the " + stage.stage().description + " shader has too many uniform components");
    } else {
      stage.initialBlock = new byte[(int) MemoryLayout.roundUp(end, 16)];
    }
  }

  private void reserveLocations(Variable uniform) {
    int location = uniform.layout.location;
    if (location == Layout.UNSET) {
      return;
    }
    int count = 0;
    for (Leaf leaf : leavesOf(uniform)) {
      count += leaf.size();
    }
    if (!locations.holds(location, count)) {
      log.error("uniform '" + uniform.name + "' does not fit at location " + location);
    } else if (!locations.claim(location, count)) {
      log.error("uniform '" + uniform.name + "' overlaps another at location " + location);
    }
  }

  private List<Leaf> leavesOf(Variable uniform) {
    return Leaf.of(uniform.name, uniform.type, 0, std140, false);
  }

  private int stagesUsing(String name) {
    int mask = 0;
    for (int i = 0; i < stages.size(); i++) {
      mask |= used.get(i).containsKey(name) ? stages.get(i).bit() : 0;
    }
    return mask;
  }

  private void activate(Variable uniform) {
    Constant initializer = Constant.valueOf(uniform.initializer);
    int stageMask = stagesUsing(uniform.name);
    int nextLocation = uniform.layout.location;
    int component = 0;
    int opaque = 0;
    for (Leaf leaf : leavesOf(uniform)) {
      int location = Resource.NONE;
      int unitIndex = Resource.NONE;
      BufferPlacement placement = null;
      if (leaf.type().equals(Opaque.ATOMIC_UINT)) {
        placement = counters.place(uniform, opaque, leaf, uniforms.size(), stageMask);
      } else {
        location = nextLocation == Layout.UNSET ? locations.allocate(leaf.size()) : nextLocation;
        nextLocation += nextLocation == Layout.UNSET ? 0 : leaf.size();
        if (location == Resource.NONE) {
          log.error("no location is left for uniform '" + leaf.name() + "'");
        }
      }
      if (log.hasErrors()) {
        return;
      }
      if (leaf.type() instanceof Opaque) {
        unitIndex = placement == null ? addUnits(uniform, opaque, leaf) : Resource.NONE;
        addOpaqueValues(
            uniform.name,
            opaque,
            leaf,
            placement == null ? unitIndex : placement.offset() / Integer.BYTES);
        opaque += leaf.size();
      } else if (initializer != null) {
        initialize(uniform.name, leaf, initializer.values(), component);
      }
      component += leaf.size() * leaf.type().components();
      uniforms.add(
          new Uniform(
              leaf.name(),
              leaf.type(),
              leaf.size(),
              location,
              stageMask,
              placement,
              stageOffsets(uniform.name, leaf),
              unitIndex));
    }
  }

  private int[] stageOffsets(String name, Leaf leaf) {
    int[] offsets = noStageOffsets();
    for (int i = 0; i < stages.size(); i++) {
      Integer start = stages.get(i).uniformOffsets.get(used.get(i).get(name));
      if (start != null && leaf.type() instanceof Numeric) {
        offsets[stages.get(i).stage().ordinal()] = start + leaf.offset();
      }
    }
    return offsets;
  }

  static int[] noStageOffsets() {
    int[] offsets = new int[Stage.COMPUTE.ordinal() + 1];
    Arrays.fill(offsets, Resource.NONE);
    return offsets;
  }

  private int addUnits(Variable uniform, int position, Leaf leaf) {
    int first = units.size();
    for (int i = 0; i < leaf.size(); i++) {
      units.add(uniform.layout.binding == Layout.UNSET ? 0 : uniform.layout.binding + position + i);
    }
    return first;
  }

  private void addOpaqueValues(String name, int position, Leaf leaf, int firstSource) {
    for (int i = 0; i < stages.size(); i++) {
      LinkedStage stage = stages.get(i);
      Usage usage = stage.code().usage();
      Variable own = used.get(i).get(name);
      if (own == null) {
        continue;
      }
      Integer start = stage.uniformOffsets.get(own);
      for (int element = 0; element < leaf.size(); element++) {
        int handle = usage.firstHandles().getOrDefault(own, 0) + position + element;
        if (start != null) {
          blockOf(stage).putInt(start + leaf.offset() + element * leaf.arrayStride(), handle);
        }
        if (usage.usesHandle(handle)) {
          OpaqueValue value =
              new OpaqueValue(handle, own, (Opaque) leaf.type(), firstSource + element);
          stage.opaqueValues.add(value);
          if (value.type().kind() == Opaque.Kind.SAMPLER) {
            stage.samplers.add(value.textureUse());
          }
        }
      }
    }
  }

  private void initialize(String name, Leaf leaf, double[] values, int first) {
    Numeric type = (Numeric) leaf.type();
    int[] offsets = stageOffsets(name, leaf);
    for (LinkedStage stage : stages) {
      int start = offsets[stage.stage().ordinal()];
      ByteBuffer block = blockOf(stage);
      for (int i = 0; start != Resource.NONE && i < leaf.size() * type.components(); i++) {
        int column =
            start
                + i / type.components() * leaf.arrayStride()
                + i % type.components() / type.rows() * leaf.matrixStride();
        int row = i % type.rows();
        switch (type.scalar()) {
          case DOUBLE -> block.putDouble(column + row * Double.BYTES, values[first + i]);
          case FLOAT -> block.putFloat(column + row * Float.BYTES, (float) values[first + i]);
          case BOOL, INT, UINT ->
              block.putInt(column + row * Integer.BYTES, (int) (long) values[first + i]);
        }
      }
    }
  }

  static ByteBuffer blockOf(LinkedStage stage) {
    return ByteBuffer.wrap(stage.initialBlock).order(ByteOrder.nativeOrder());
  }

  /** Built-in uniforms are listed as active, but have no location. */
  private void listBuiltIns() {
    Set<String> listed = new HashSet<>();
    for (Map<String, Variable> byName : used) {
      for (Variable uniform : byName.values()) {
        if (uniform.isBuiltIn() && listed.add(uniform.name)) {
          for (Leaf leaf : leavesOf(uniform)) {
            uniforms.add(
                new Uniform(
                    leaf.name(),
                    leaf.type(),
                    leaf.size(),
                    Resource.NONE,
                    stagesUsing(uniform.name),
                    null,
                    noStageOffsets(),
                    Resource.NONE));
          }
        }
      }
    }
  }
}
