package org.glazegl.shader.check;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.builtin.BuiltInVariables;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Dialect;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.language.SourceLimits;
import org.glazegl.shader.language.Version;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.StageLayout;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.TranslationUnit;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** The state of one compilation, and the sets of rules that work on it. */
public final class Compilation {
  public final Stage stage;
  public final Dialect dialect;
  public final InfoLog log;
  public final Scopes scopes = new Scopes();

  final List<Variable> globals = new ArrayList<>();

  final StageLayout layout = new StageLayout();

  public final Names names;
  public final Conversions conversions;
  public final Operations operations;
  public final Accesses accesses;
  public final Constructors constructors;
  public final Calls calls;
  public final TypeRules types;
  public final VariableDeclarations variables;
  public final BlockDeclarations blocks;
  public final FunctionDeclarations functions;
  public final StageLayouts stageLayouts;
  public final Redeclarations redeclarations;
  final InterfaceRules interfaces;
  final LayoutRules layouts;

  private long constantComponents;

  public Compilation(Stage stage, Dialect dialect, InfoLog log) {
    this.stage = stage;
    this.dialect = dialect;
    this.log = log;
    names = new Names(this, new BuiltInVariables(stage, dialect.options().limits()));
    conversions = new Conversions(this);
    operations = new Operations(this);
    accesses = new Accesses(this);
    constructors = new Constructors(this);
    calls = new Calls(this);
    types = new TypeRules(this);
    variables = new VariableDeclarations(this);
    blocks = new BlockDeclarations(this);
    functions = new FunctionDeclarations(this);
    stageLayouts = new StageLayouts(this);
    redeclarations = new Redeclarations(this);
    interfaces = new InterfaceRules(this);
    layouts = new LayoutRules(this);
  }

  public Version version() {
    return dialect.version();
  }

  int limit(Limit limit) {
    return dialect.options().limits().get(limit);
  }

  /** Counts the scalars of a constant array or structure before it is built or compared. */
  void spendOnConstant(Type type, Position at) {
    constantComponents += type instanceof Numeric ? 0 : type.components();
    if (constantComponents > SourceLimits.MAX_CONSTANT_COMPONENTS) {
      throw CompileError.limit(
          at, "the size of all constants", SourceLimits.MAX_CONSTANT_COMPONENTS);
    }
  }

  /** Makes the checks that need the whole shader, and gives its tree. */
  public TranslationUnit finish(Position end, @Nullable Position invariantAll) {
    if (invariantAll != null && stage == Stage.FRAGMENT && version().atLeast(120, 300)) {
      log.lenient(invariantAll, "a fragment shader cannot have #pragma STDGL invariant(all)");
    }
    layout.invariantAll = invariantAll != null && stage != Stage.FRAGMENT;
    variables.sizeLocalArrays();
    interfaces.checkStaticUse(end);
    return new TranslationUnit(
        stage,
        version(),
        globals,
        functions.all,
        layout,
        redeclarations.perVertex(Storage.IN),
        redeclarations.perVertex(Storage.OUT));
  }
}
