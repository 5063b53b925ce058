package org.glazegl.shader.merge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.language.Version;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.StageLayout;
import org.glazegl.shader.tree.Statement;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.TranslationUnit;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Merges the shaders of one stage. The constructor merges the globals, which the linker then
 * unifies with the other stages' before {@link #finish} sizes arrays and copies the code.
 */
public final class StageMerger {
  private final Stage stage;
  private final List<TranslationUnit> units;
  private final TypeTable types;
  private final Limits limits;
  private final InfoLog log;
  private final StageLayout layout;
  private final Map<String, Variable> globals = new LinkedHashMap<>();

  /** From each shader's globals to the stage's. */
  private final Map<Variable, Variable> merged = new HashMap<>();

  public StageMerger(
      Stage stage, List<TranslationUnit> units, TypeTable types, Limits limits, InfoLog log) {
    this.stage = stage;
    this.units = units;
    this.types = types;
    this.limits = limits;
    this.log = log;
    layout = LayoutMerger.merge(stage, units, log);
    for (TranslationUnit unit : units) {
      for (Variable global : unit.globals()) {
        add(global);
      }
    }
    if (units.size() > 1) {
      checkPerVertexRedeclarations();
    }
    if (stage != Stage.FRAGMENT && stage != Stage.COMPUTE && stage != Stage.TESS_CONTROL) {
      globals.putIfAbsent("gl_Position", new Variable("gl_Position", Numeric.VEC4, Storage.OUT));
    }
  }

  public Collection<Variable> globals() {
    return globals.values();
  }

  private void add(Variable declared) {
    Variable copy = types.copy(declared);
    Variable first = globals.putIfAbsent(Declarations.keyOf(copy), copy);
    merged.put(declared, first == null ? copy : first);
    if (first == null) {
      return;
    }
    new Declarations(log).unify(first, copy);
    absorbUse(first, copy);
    if (first.initializer == null) {
      first.initializer = copy.initializer;
    }
    Block block = Types.blockOf(first);
    Block other = Types.blockOf(copy);
    if (block != null && other != null) {
      List<Variable> members = new ArrayList<>(block.members());
      for (Variable member : other.members()) {
        Variable known = block.member(member.name);
        if (known == null) {
          members.add(member);
        } else {
          absorbUse(known, member);
        }
      }
      first.type = Types.withDimensionsOf(first.type, new Block(block.name(), members));
    }
  }

  private static void absorbUse(Variable into, Variable other) {
    into.read |= other.read;
    into.written |= other.written;
    into.dynamicallyIndexed |= other.dynamicallyIndexed;
    into.redeclared |= other.redeclared;
    into.qualifiers.addAll(other.qualifiers);
  }

  /** If one shader redeclares gl_PerVertex, all that use its members must, and alike. */
  private void checkPerVertexRedeclarations() {
    for (Storage storage : List.of(Storage.IN, Storage.OUT)) {
      List<String> members = perVertexMembers(storage);
      for (TranslationUnit unit : units) {
        List<String> own = storage == Storage.IN ? unit.perVertexInputs() : unit.perVertexOutputs();
        if (members != null
            && (own == null ? usesPerVertex(unit, storage) : !own.equals(members))) {
          log.error(
              "the " + stage.description + " shaders do not all redeclare gl_PerVertex alike");
        }
      }
    }
  }

  private @Nullable List<String> perVertexMembers(Storage storage) {
    for (TranslationUnit unit : units) {
      List<String> members =
          storage == Storage.IN ? unit.perVertexInputs() : unit.perVertexOutputs();
      if (members != null) {
        return members;
      }
    }
    return null;
  }

  private static boolean usesPerVertex(TranslationUnit unit, Storage storage) {
    for (Variable global : unit.globals()) {
      boolean member =
          Types.nameOf(global).equals("gl_PerVertex")
              || StageCode.PER_VERTEX_MEMBERS.contains(global.name);
      if (global.storage == storage && member && (global.read || global.written)) {
        return true;
      }
    }
    return false;
  }

  /** The stage as one tree, or null after an error. */
  public @Nullable StageCode finish() {
    CallGraph calls = new CallGraph(stage, units, types, log);
    Function main = calls.main();
    if (main == null) {
      log.error("no " + stage.description + " shader defines main()");
    }
    if (main == null || log.hasErrors()) {
      return null;
    }
    Set<Variable> perVertex = new HashSet<>();
    for (Variable global : globals.values()) {
      if (isPerVertex(global)) {
        perVertex.add(global);
        sizePerVertex(global);
      }
      sizeImplicitly(global);
    }
    List<Function> reachable = calls.reachableFrom(entryPoint(main));
    if (log.hasErrors()) {
      return null;
    }
    CodeCopier copier = new CodeCopier(types, calls, globals, merged, perVertex);
    List<Function> functions = copier.copyAll(reachable);
    List<Function> subroutines = copier.declarationsOf(calls.subroutines());
    return new StageCode(
        stage,
        highestVersion(),
        layout,
        new ArrayList<>(globals.values()),
        copier.varyings(Storage.IN),
        copier.varyings(Storage.OUT),
        functions,
        subroutines,
        perVertexMembers(Storage.IN),
        perVertexMembers(Storage.OUT),
        Usage.of(functions, subroutines));
  }

  /** Main, preceded by the initialisers of globals that have to be computed. */
  private Function entryPoint(Function main) {
    List<Statement> statements = new ArrayList<>();
    for (TranslationUnit unit : units) {
      for (Variable global : unit.globals()) {
        Expression initializer = global.initializer;
        if (initializer != null
            && global.storage == Storage.PRIVATE
            && Constant.valueOf(initializer) == null) {
          statements.add(
              new Statement.Evaluate(
                  new Expression.Assign(null, new Expression.Reference(global), initializer)));
        }
      }
    }
    if (statements.isEmpty()) {
      return main;
    }
    statements.addAll(Objects.requireNonNull(main.body).statements());
    Function entryPoint = new Function(main.name, main.returnType, main.parameters);
    entryPoint.body = new Statement.Compound(statements);
    return entryPoint;
  }

  private Version highestVersion() {
    Version highest = units.get(0).version();
    for (TranslationUnit unit : units) {
      highest = unit.version().number() > highest.number() ? unit.version() : highest;
    }
    return highest;
  }

  private boolean isPerVertex(Variable global) {
    Block block = Types.blockOf(global);
    boolean arrayedInterface =
        global.storage == Storage.IN
            ? stage == Stage.TESS_CONTROL
                || stage == Stage.TESS_EVALUATION
                || stage == Stage.GEOMETRY
            : global.storage == Storage.OUT && stage == Stage.TESS_CONTROL;
    return arrayedInterface
        && global.type instanceof ArrayType
        && (block != null || !global.isBuiltIn())
        && !global.has(Qualifier.PATCH)
        && (block == null
            || block.members().isEmpty()
            || !block.members().get(0).has(Qualifier.PATCH));
  }

  private void sizePerVertex(Variable global) {
    int vertices = limits.get(Limit.MAX_PATCH_VERTICES);
    if (stage == Stage.GEOMETRY) {
      vertices = Objects.requireNonNull(layout.inputPrimitive).vertices();
    } else if (global.storage == Storage.OUT) {
      vertices = layout.patchVertices;
    }
    ArrayType array = (ArrayType) global.type;
    if (array.isSized() ? array.length() != vertices : global.maxIndex >= vertices) {
      log.error(
          global.position,
          "'"
              + Types.nameOf(global)
              + "' does not fit the "
              + vertices
              + " vertices that the "
              + stage.description
              + " shader has");
    }
    global.type = new ArrayType(array.element(), vertices);
  }

  private static void sizeImplicitly(Variable global) {
    CodeCopier.sizeByUse(global);
    Block block = Types.blockOf(global);
    if (block != null) {
      // The array that ends a storage block takes its length from the buffer.
      int fixed = block.members().size() - (global.storage == Storage.BUFFER ? 1 : 0);
      for (int i = 0; i < fixed; i++) {
        CodeCopier.sizeByUse(block.members().get(i));
      }
    }
  }
}
