package org.glazegl.shader.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.merge.Declarations;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.reflect.BufferBlock;
import org.glazegl.shader.reflect.BufferPlacement;
import org.glazegl.shader.reflect.Resource;
import org.glazegl.shader.reflect.Uniform;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/** Lays out and lists a program's uniform blocks, or its storage blocks. */
final class BlockLinker {
  final List<BufferBlock> blocks = new ArrayList<>();

  private final Storage storage;
  private final List<LinkedStage> stages;
  private final List<Uniform> variables;
  private final Limits limits;
  private final InfoLog log;

  /** The members of the blocks are added to {@code variables}. */
  BlockLinker(
      Storage storage,
      List<LinkedStage> stages,
      List<Uniform> variables,
      Limits limits,
      InfoLog log) {
    this.storage = storage;
    this.stages = stages;
    this.variables = variables;
    this.limits = limits;
    this.log = log;
  }

  void link(Collection<Variable> declared) {
    Set<String> globalNames = new HashSet<>();
    for (Variable global : declared) {
      if (Types.blockOf(global) == null) {
        globalNames.add(global.name);
      }
    }
    for (Variable global : declared) {
      Block block = Types.blockOf(global);
      if (block == null || global.storage != storage) {
        continue;
      }
      for (Variable member : block.members()) {
        if (global.name.isEmpty() && !globalNames.add(member.name)) {
          log.error(
              "'"
                  + member.name
                  + "' is declared both in block '"
                  + block.name()
                  + "' and outside it");
        }
      }
      add(global, block);
    }
  }

  private void add(Variable instance, Block block) {
    Map<LinkedStage, Variable> users = usersOf(instance);
    // Every other layout can be shared with other programs, so it is active even when unused.
    if (users.isEmpty() && instance.layout.packing == Layout.Packing.PACKED) {
      return;
    }
    boolean uniform = storage == Storage.UNIFORM;
    int count = Types.elementCount(instance.type);
    Limit combined =
        uniform ? Limit.MAX_COMBINED_UNIFORM_BLOCKS : Limit.MAX_COMBINED_SHADER_STORAGE_BLOCKS;
    if (count > limits.get(combined) - blocks.size()) {
      log.error("the program has more blocks than GL_" + combined);
      return;
    }
    int firstMember = variables.size();
    long size = addMembers(instance, block, users);
    Limit sizeLimit = uniform ? Limit.MAX_UNIFORM_BLOCK_SIZE : Limit.MAX_SHADER_STORAGE_BLOCK_SIZE;
    if (size > limits.get(sizeLimit) || variables.size() - firstMember > Leaf.LIMIT) {
      log.error("block '" + block.name() + "' is larger than GL_" + sizeLimit);
    }
    int[] members = new int[variables.size() - firstMember];
    for (int i = 0; i < members.length; i++) {
      members[i] = firstMember + i;
    }
    for (Map.Entry<LinkedStage, Variable> user : users.entrySet()) {
      user.getKey().blockIndices.put(user.getValue(), blocks.size());
    }
    for (int i = 0; i < count; i++) {
      int binding = instance.layout.binding == Layout.UNSET ? 0 : instance.layout.binding + i;
      blocks.add(
          new BufferBlock(
              block.name() + Types.subscripts(instance.type, i),
              binding,
              (int) size,
              members,
              stagesUsingElement(users, i)));
    }
  }

  /** The stages that use a block, each with its own declaration of it. */
  private Map<LinkedStage, Variable> usersOf(Variable instance) {
    Map<LinkedStage, Variable> users = new LinkedHashMap<>();
    String key = Declarations.keyOf(instance);
    for (LinkedStage stage : stages) {
      for (Variable global : stage.code().globals()) {
        if (global.storage == storage
            && stage.uses(global)
            && Declarations.keyOf(global).equals(key)) {
          users.put(stage, global);
        }
      }
    }
    return users;
  }

  private long addMembers(Variable instance, Block block, Map<LinkedStage, Variable> users) {
    MemoryLayout layout = new MemoryLayout(instance.layout.packing);
    String prefix = instance.name.isEmpty() ? "" : block.name() + ".";
    long end = 0;
    for (Variable member : block.members()) {
      boolean rowMajor = member.layout.rowMajor;
      long offset = layout.place(end, member.type, rowMajor);
      end = offset + layout.size(member.type, rowMajor);
      String name = prefix + member.name;
      Type listed = member.type;
      int topLevelSize = 1;
      int topLevelStride = 0;
      // Of an array of aggregates in a storage block, only the first element is listed.
      if (storage == Storage.BUFFER
          && listed instanceof ArrayType array
          && Leaf.isAggregate(array.element())) {
        name += "[0]";
        listed = array.element();
        topLevelSize = array.length();
        topLevelStride = (int) layout.stride(array, rowMajor);
      }
      int stageMask = stagesUsingMember(users, member.name);
      for (Leaf leaf : Leaf.of(name, listed, offset, layout, rowMajor)) {
        BufferPlacement placement =
            new BufferPlacement(
                blocks.size(),
                leaf.offset(),
                leaf.arrayStride(),
                leaf.matrixStride(),
                rowMajor && leaf.matrixStride() != 0,
                topLevelSize,
                topLevelStride);
        variables.add(
            new Uniform(
                leaf.name(),
                leaf.type(),
                leaf.size(),
                Resource.NONE,
                stageMask,
                placement,
                UniformLinker.noStageOffsets(),
                Resource.NONE));
      }
    }
    return MemoryLayout.roundUp(end, 16);
  }

  private static int stagesUsingMember(Map<LinkedStage, Variable> users, String name) {
    int mask = 0;
    for (Map.Entry<LinkedStage, Variable> user : users.entrySet()) {
      Variable member = ((Block) user.getValue().type.withoutArrays()).member(name);
      mask |= member != null && user.getKey().uses(member) ? user.getKey().bit() : 0;
    }
    return mask;
  }

  private static int stagesUsingElement(Map<LinkedStage, Variable> users, int element) {
    int mask = 0;
    for (Map.Entry<LinkedStage, Variable> user : users.entrySet()) {
      Variable own = user.getValue();
      int outer =
          own.type instanceof ArrayType array ? element / Types.elementCount(array.element()) : 0;
      boolean used = (user.getKey().code().usage().elements(own) & (1 << outer)) != 0;
      mask |= used ? user.getKey().bit() : 0;
    }
    return mask;
  }
}
