package org.glazegl.shader.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.reflect.Resource;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.variant.VertexInput;

/** Gives vertex attributes and fragment outputs their locations. */
final class SlotAllocator {
  private final LinkOptions options;
  private final Limits limits;
  private final InfoLog log;

  SlotAllocator(LinkOptions options, InfoLog log) {
    this.options = options;
    limits = options.context().limits();
    this.log = log;
  }

  void assign(List<LinkedStage> stages) {
    for (LinkedStage stage : stages) {
      if (stage.stage() == Stage.VERTEX) {
        assignAttributes(stage);
      } else if (stage.stage() == Stage.FRAGMENT) {
        assignOutputs(stage);
      }
    }
  }

  private void assignAttributes(LinkedStage stage) {
    int limit = limits.get(Limit.MAX_VERTEX_ATTRIBS);
    LocationSpace space = new LocationSpace(limit);
    List<Variable> unplaced = new ArrayList<>();
    int withoutLocation = 0;
    for (Varying input : stage.code().inputs()) {
      Variable attribute = input.variable();
      if (!stage.uses(attribute)) {
        continue;
      } else if (attribute.isBuiltIn()) {
        int slot = conventionalSlot(attribute.name);
        if (slot != Resource.NONE) {
          stage.slots.put(attribute, slot);
          withoutLocation += slot == VertexInput.POSITION ? 0 : 1;
        }
        continue;
      }
      int count = Types.columnCount(attribute.type);
      withoutLocation += Types.locationCount(attribute.type) - count;
      int location = requested(attribute, attribute.layout.location, options.attributeLocations());
      if (location == Layout.UNSET) {
        insertLargestFirst(unplaced, attribute);
      } else if (!space.holds(location, count)) {
        log.error("attribute '" + attribute.name + "' does not fit at location " + location);
      } else {
        // Desktop GL lets attributes alias, so long as one invocation reads only one of them.
        if (!space.claim(location, count) && stage.code().version().atLeast(0, 300)) {
          log.error("attribute '" + attribute.name + "' overlaps another at location " + location);
        }
        stage.slots.put(attribute, location);
      }
    }
    if (stage.code().usedInput("gl_Vertex") != null) {
      // Generic attribute 0 is the position.
      space.claim(0, 1);
    }
    allocate(stage, unplaced, space, "vertex attribute");
    // Conventional attributes and the second halves of wide doubles count, though none is placed.
    stage.attributeCount = space.taken().cardinality() + withoutLocation;
    if (stage.attributeCount > limit) {
      log.error("the vertex attributes need more than " + limit + " locations");
    }
    if (!log.hasErrors()) {
      for (Map.Entry<Variable, Integer> entry : stage.slots.entrySet()) {
        stage.vertexSlots |=
            ((1L << Types.columnCount(entry.getKey().type)) - 1) << entry.getValue();
      }
    }
  }

  private static int conventionalSlot(String name) {
    if (name.startsWith("gl_MultiTexCoord")) {
      return VertexInput.TEX_COORD_0 + name.charAt(name.length() - 1) - '0';
    }
    return switch (name) {
      case "gl_Vertex" -> VertexInput.POSITION;
      case "gl_Normal" -> VertexInput.NORMAL;
      case "gl_Color" -> VertexInput.COLOR;
      case "gl_SecondaryColor" -> VertexInput.SECONDARY_COLOR;
      case "gl_FogCoord" -> VertexInput.FOG_COORD;
      default -> Resource.NONE;
    };
  }

  private void assignOutputs(LinkedStage stage) {
    LocationSpace first = new LocationSpace(limits.get(Limit.MAX_DRAW_BUFFERS));
    LocationSpace second = new LocationSpace(limits.get(Limit.MAX_DUAL_SOURCE_DRAW_BUFFERS));
    List<Variable> unplaced = new ArrayList<>();
    for (Varying varying : stage.code().outputs()) {
      Variable output = varying.variable();
      if (output.isBuiltIn()) {
        // One that is only read would share location 0 with the one that is written.
        if (stage.uses(output)
            && output.written
            && (output.name.equals("gl_FragColor") || output.name.equals("gl_FragData"))) {
          stage.slots.put(output, 0);
        }
        continue;
      }
      int location = requested(output, output.layout.location, options.outputLocations());
      int index =
          output.layout.location != Layout.UNSET
              ? output.layout.index
              : requested(output, Layout.UNSET, options.outputIndices());
      output.layout.index = Math.max(index, 0);
      LocationSpace space = index > 0 ? second : first;
      int count = Types.columnCount(output.type);
      if (location == Layout.UNSET) {
        insertLargestFirst(unplaced, output);
      } else if (!space.holds(location, count)) {
        log.error("fragment output '" + output.name + "' does not fit at location " + location);
      } else if (!space.claim(location, count)) {
        log.error("fragment output '" + output.name + "' overlaps another at location " + location);
      } else {
        stage.slots.put(output, location);
      }
    }
    allocate(stage, unplaced, first, "fragment output");
  }

  /** The shader's own choice, else the one bound by name. */
  private static int requested(Variable variable, int explicit, Map<String, Integer> bound) {
    if (explicit != Layout.UNSET) {
      return explicit;
    }
    int asArray =
        variable.type instanceof ArrayType
            ? bound.getOrDefault(variable.name + "[0]", Layout.UNSET)
            : Layout.UNSET;
    return bound.getOrDefault(variable.name, asArray);
  }

  /** Large variables are placed first, as small ones can fill the gaps that are left. */
  private static void insertLargestFirst(List<Variable> variables, Variable variable) {
    int at = variables.size();
    while (at > 0
        && Types.columnCount(variables.get(at - 1).type) < Types.columnCount(variable.type)) {
      at--;
    }
    variables.add(at, variable);
  }

  private void allocate(
      LinkedStage stage, List<Variable> variables, LocationSpace space, String kind) {
    for (Variable variable : variables) {
      int location = space.allocate(Types.columnCount(variable.type));
      if (location != Resource.NONE) {
        stage.slots.put(variable, location);
      } else if (stage.uses(variable)) {
        log.error("no location is left for " + kind + " '" + variable.name + "'");
      }
    }
  }
}
