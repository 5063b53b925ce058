package org.glazegl.shader.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.glazegl.shader.Stage;
import org.glazegl.shader.builtin.BuiltIn;
import org.glazegl.shader.builtin.BuiltInVariables;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.StageLayout;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Second declarations that add to a variable: built-ins and their blocks, and {@code invariant x;}.
 */
public final class Redeclarations {
  private final Compilation unit;
  private final Map<Storage, List<String>> perVertex = new HashMap<>();

  Redeclarations(Compilation unit) {
    this.unit = unit;
  }

  /** The limit on the length of a built-in array that shaders size themselves. */
  static @Nullable Limit lengthLimit(String name) {
    return switch (name) {
      case "gl_TexCoord" -> Limit.MAX_TEXTURE_COORDS;
      case "gl_ClipDistance" -> Limit.MAX_CLIP_DISTANCES;
      case "gl_CullDistance" -> Limit.MAX_CULL_DISTANCES;
      default -> null;
    };
  }

  /** The members of the built-in input or output block, if the shader redeclared it. */
  @Nullable List<String> perVertex(Storage storage) {
    return perVertex.get(storage);
  }

  /** {@code invariant name;} or {@code precise name;}. */
  public void qualify(Qualifiers qualifiers, String name, Position at) {
    Symbol symbol = unit.scopes.find(name);
    Variable variable = symbol == null ? unit.names.builtIn(name, at) : symbol.variable();
    if (variable == null) {
      throw CompileError.at(at, "`" + name + "' is undeclared");
    }
    for (Qualifier flag : qualifiers.flags) {
      boolean allowed =
          flag == Qualifier.INVARIANT
              ? unit.scopes.depth() == 0 && unit.interfaces.canBeInvariant(variable)
              : flag == Qualifier.PRECISE
                  && (unit.scopes.depth() == 0
                      || unit.scopes.findInInnermost(name) != null
                      || unit.scopes.isInJoinedScope(name));
      if (!allowed || !qualifiers.hasOnlyFlags()) {
        unit.log.error(at, "`" + name + "' cannot be made `" + flag.keyword() + "' here");
      }
      variable.qualifiers.add(flag);
    }
    checkUnused(variable, at);
  }

  private void checkUnused(Variable variable, Position at) {
    if (variable.read) {
      unit.log.lenient(at, "`" + variable.name + "' is redeclared after it was used");
    }
  }

  /** Handles a global declaration if it is that of a built-in, and tells whether it was. */
  boolean redeclare(Declarator declarator) {
    Variable builtIn = unit.names.builtIn(declarator.name(), declarator.position());
    if (builtIn == null) {
      return false;
    }
    Qualifiers qualifiers = declarator.qualifiers();
    Position at = declarator.position();
    LayoutIdentifiers ids = new LayoutIdentifiers(unit, qualifiers, at);
    if (qualifiers.globalStorage(unit.stage) != builtIn.storage) {
      unit.log.lenient(at, "`" + builtIn.name + "' is redeclared with another storage qualifier");
    }
    if (perVertex.containsKey(builtIn.storage) && isBlockMember(builtIn)) {
      unit.log.lenient(at, "`" + builtIn.name + "' is redeclared both in its block and outside");
    }
    switch (builtIn.name) {
      case "gl_FragCoord" -> fragmentCoordinate(builtIn, ids, at);
      case "gl_FragDepth" -> fragmentDepth(builtIn, ids, at);
      case "gl_TexCoord", "gl_ClipDistance", "gl_CullDistance" -> {}
      case "gl_FrontColor",
          "gl_BackColor",
          "gl_FrontSecondaryColor",
          "gl_BackSecondaryColor",
          "gl_Color",
          "gl_SecondaryColor" ->
          requireRedeclarable(builtIn, Feature.INTEGERS, at);
      case "gl_Position", "gl_PointSize" ->
          requireRedeclarable(builtIn, Feature.VARYING_LOCATIONS, at);
      default -> unit.log.lenient(at, "built-in `" + builtIn.name + "' cannot be redeclared");
    }
    unit.layouts.stream(builtIn, ids, builtIn.layout.stream);
    ids.refuseRest();
    adopt(builtIn, declarator);
    return true;
  }

  private void requireRedeclarable(Variable builtIn, Feature feature, Position at) {
    if (!unit.dialect.has(feature)) {
      unit.log.lenient(at, unit.version() + " does not let `" + builtIn.name + "' be redeclared");
    }
  }

  private void fragmentCoordinate(Variable builtIn, LayoutIdentifiers ids, Position at) {
    requireRedeclarable(builtIn, Feature.FRAGMENT_COORDINATE_LAYOUT, at);
    StageLayout layout = unit.layout;
    boolean upperLeft = ids.flag("origin_upper_left", Feature.FRAGMENT_COORDINATE_LAYOUT);
    boolean integer = ids.flag("pixel_center_integer", Feature.FRAGMENT_COORDINATE_LAYOUT);
    checkRepeats(
        builtIn, upperLeft == layout.originUpperLeft && integer == layout.pixelCenterInteger, at);
    layout.originUpperLeft = upperLeft;
    layout.pixelCenterInteger = integer;
  }

  private void fragmentDepth(Variable builtIn, LayoutIdentifiers ids, Position at) {
    requireRedeclarable(builtIn, Feature.CONSERVATIVE_DEPTH, at);
    StageLayout.Depth depth =
        ids.choice(List.of(StageLayout.Depth.values()), Feature.CONSERVATIVE_DEPTH);
    checkRepeats(builtIn, unit.layout.depth == null || depth == unit.layout.depth, at);
    unit.layout.depth = depth;
  }

  /** The first redeclaration must come before any use, and later ones must repeat it. */
  private void checkRepeats(Variable builtIn, boolean same, Position at) {
    if (!builtIn.redeclared) {
      checkUnused(builtIn, at);
    } else if (!same) {
      unit.log.error(at, "`" + builtIn.name + "' was redeclared with another layout before");
    }
  }

  /** Gives a built-in the size and qualifiers of its redeclaration. */
  private void adopt(Variable builtIn, Declarator declarator) {
    Position at = declarator.position();
    if (builtIn.type instanceof ArrayType own
        && declarator.type() instanceof ArrayType given
        && own.element().equals(given.element())
        && (!own.isSized() || !given.isSized())) {
      resize(builtIn, given, at);
    } else if (!builtIn.type.equals(declarator.type())) {
      unit.log.error(
          at, "`" + builtIn.name + "' has type " + builtIn.type + ", not " + declarator.type());
    } else if (lengthLimit(builtIn.name) != null) {
      unit.log.lenient(at, "`" + builtIn.name + "' already has a size");
    }
    builtIn.qualifiers.addAll(declarator.qualifiers().flags);
    builtIn.position = at;
    builtIn.redeclared = true;
    unit.interfaces.checkQualifiers(builtIn);
  }

  /** Gives an unsized array the length of a second declaration, if that has one. */
  void resize(Variable array, ArrayType type, Position at) {
    if (!type.isSized()) {
      return;
    }
    Limit limit = lengthLimit(array.name);
    if (type.length() <= array.maxIndex && !array.dynamicallyIndexed) {
      unit.log.error(at, "`" + array.name + "' was already indexed with " + array.maxIndex);
    } else if (limit != null && type.length() > unit.limit(limit)) {
      unit.log.error(
          at, "`" + array.name + "' can have at most " + unit.limit(limit) + " elements");
    }
    array.type = new ArrayType(type.element(), Math.max(type.length(), array.maxIndex + 1));
  }

  /** Redeclares gl_PerVertex or gl_PerFragment, keeping only the members that are listed. */
  void redeclareBlock(String name, Variable instance, List<Declarator> members) {
    Position at = instance.position;
    Storage storage = instance.storage;
    boolean arrayed =
        unit.stage == Stage.TESS_CONTROL || (storage == Storage.IN && unit.stage != Stage.FRAGMENT);
    String expected = !arrayed ? "" : storage == Storage.IN ? "gl_in" : "gl_out";
    if ((storage != Storage.IN && storage != Storage.OUT)
        || !name.equals(unit.stage == Stage.FRAGMENT ? "gl_PerFragment" : "gl_PerVertex")
        || !instance.name.equals(expected)
        || Struct.depthOf(instance.type) != (arrayed ? 1 : 0)) {
      throw CompileError.at(
          at, "this is not the form of any built-in block `" + name + "' of this stage");
    }
    if (perVertex.containsKey(storage)) {
      throw CompileError.at(at, "`" + name + "' is redeclared twice");
    }
    for (Variable global : unit.globals) {
      if (global.storage == storage
          && (global.name.equals(expected) ? global.isBuiltIn() : isBlockMember(global))) {
        unit.log.error(at, "`" + name + "' is redeclared after `" + global.name + "' was used");
      }
    }
    List<String> names = new ArrayList<>();
    List<Variable> kept = new ArrayList<>();
    for (Declarator member : members) {
      Variable builtIn = blockMember(member, storage, arrayed);
      if (builtIn == null || names.contains(member.name())) {
        throw CompileError.at(
            member.position(), "`" + member.name() + "' cannot be a member of `" + name + "' here");
      }
      unit.layouts.member(builtIn, member.qualifiers(), instance);
      adopt(builtIn, member);
      names.add(member.name());
      kept.add(builtIn);
    }
    perVertex.put(storage, names);
    if (arrayed) {
      Variable vertices = Objects.requireNonNull(unit.names.builtIn(expected, at));
      vertices.type = new ArrayType(new Block(name, kept), ((ArrayType) instance.type).length());
      vertices.redeclared = true;
      unit.stageLayouts.sizePerVertexArray(vertices, at);
    }
  }

  private @Nullable Variable blockMember(Declarator member, Storage storage, boolean arrayed) {
    if (!arrayed) {
      Variable builtIn = unit.names.builtIn(member.name(), member.position());
      boolean routing =
          member.name().equals("gl_Layer") || member.name().equals("gl_ViewportIndex");
      return builtIn != null
              && builtIn.storage == storage
              && (isBlockMember(builtIn) || (routing && unit.stage == Stage.VERTEX))
          ? builtIn
          : null;
    }
    BuiltIn builtIn = BuiltInVariables.perVertex(member.name(), storage);
    if (builtIn == null) {
      return null;
    }
    unit.dialect.require(builtIn.feature(), member.position(), "`" + member.name() + "'");
    return builtIn.variable();
  }

  private boolean isBlockMember(Variable variable) {
    if (unit.stage == Stage.FRAGMENT) {
      return List.of("gl_Color", "gl_SecondaryColor", "gl_TexCoord", "gl_FogFragCoord")
          .contains(variable.name);
    }
    return BuiltInVariables.perVertex(variable.name, variable.storage) != null;
  }

  /** Refuses a built-in that the redeclaration of its block left out. */
  void checkStillDeclared(Variable builtIn, Position at) {
    List<String> members = perVertex.get(builtIn.storage);
    if (members != null && isBlockMember(builtIn) && !members.contains(builtIn.name)) {
      unit.log.lenient(at, "`" + builtIn.name + "' is not in the redeclaration of its block");
    }
  }
}
