package org.glazegl.shader.check;

import org.glazegl.shader.Stage;
import org.glazegl.shader.builtin.BuiltIn;
import org.glazegl.shader.builtin.BuiltInVariables;
import org.glazegl.shader.fold.OperatorFolding;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.language.SourceLimits;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** Indexing, field selection, swizzles and {@code length()}, and the rules for writing to them. */
public final class Accesses {
  private static final String SWIZZLE_LETTERS = "xyzwrgbastpq";

  private final Compilation unit;

  Accesses(Compilation unit) {
    this.unit = unit;
  }

  public Expression index(Expression base, Expression index, Position at) {
    int length;
    if (base.type() instanceof ArrayType array) {
      length = array.length();
    } else if (base.type() instanceof Numeric numeric && !numeric.isScalar()) {
      length = numeric.isMatrix() ? numeric.columns() : numeric.rows();
    } else {
      throw CompileError.at(at, "a value of type " + base.type() + " cannot be indexed");
    }
    if (!Conversions.isInteger(index.type())) {
      throw CompileError.at(at, "an index must be an integer, not " + index.type());
    }
    read(index, at);
    Variable whole = named(base);
    if (!(index instanceof Constant constant)) {
      if (base.type() instanceof ArrayType array) {
        checkDynamicIndex(base, array, at);
      }
      if (whole != null) {
        whole.dynamicallyIndexed = true;
      }
      return new Expression.Index(base, index);
    }
    int bound = length != ArrayType.UNSIZED ? length : greatestLength(base);
    double value = constant.values()[0];
    if (value < 0 || value >= bound) {
      throw CompileError.at(at, "index " + (long) value + " is outside 0 to " + (bound - 1));
    }
    if (whole != null) {
      whole.maxIndex = Math.max(whole.maxIndex, (int) value);
    }
    return part(new Expression.Index(base, index), base, (int) value, at);
  }

  /** Folds the access to one part of a base, if the base is constant. */
  private Expression part(Expression access, Expression base, int index, Position at) {
    Constant value = Constant.valueOf(base);
    if (value == null) {
      return access;
    }
    unit.spendOnConstant(access.type(), at);
    return value.element(index);
  }

  /** The variable or member that an expression names as a whole. */
  private static @Nullable Variable named(Expression expression) {
    if (expression instanceof Expression.Member member) {
      return member.field();
    }
    return expression instanceof Expression.Reference reference ? reference.variable() : null;
  }

  /** The length that an unsized array may grow to. */
  private int greatestLength(Expression array) {
    Variable whole = named(array);
    Limit limit = whole == null ? null : Redeclarations.lengthLimit(whole.name);
    if (limit != null) {
      return unit.limit(limit);
    }
    int element = Math.max(((ArrayType) array.type()).element().components(), 1);
    return isSizedAtRunTime(array) ? Integer.MAX_VALUE : SourceLimits.MAX_COMPONENTS / element;
  }

  private static boolean isSizedAtRunTime(Expression array) {
    if (array instanceof Expression.Member member
        && member.base().type() instanceof Block block
        && member.field().storage == Storage.BUFFER) {
      return block.members().get(block.members().size() - 1).equals(member.field());
    }
    return false;
  }

  private void checkDynamicIndex(Expression base, ArrayType array, Position at) {
    Variable whole = named(base);
    Variable root = base.root();
    if (!array.isSized() && !isSizedAtRunTime(base)) {
      if (whole != null && Redeclarations.lengthLimit(whole.name) != null) {
        unit.log.lenient(at, "`" + whole.name + "' needs a size before it has a variable index");
        whole.maxIndex = greatestLength(base) - 1;
      } else if (!(base instanceof Expression.Reference reference
          && unit.stageLayouts.isPerVertex(reference.variable()))) {
        unit.log.error(at, "the index of an unsized array must be constant");
      }
    }
    Type element = array.withoutArrays();
    if (element instanceof Opaque opaque && opaque.kind() == Opaque.Kind.SAMPLER) {
      if (unit.version().atLeast(130, 300)) {
        unit.dialect.require(Feature.GPU_SHADER5, at, "a variable index into samplers");
      }
    } else if (root != null && element instanceof Block && root.storage == Storage.UNIFORM) {
      unit.dialect.require(Feature.GPU_SHADER5, at, "a variable index into uniform blocks");
    } else if (root != null
        && root.storage == Storage.OUT
        && unit.stage == Stage.FRAGMENT
        && unit.version().atLeast(0, 300)) {
      unit.log.lenient(at, "the index of a fragment output must be constant");
    }
  }

  /** {@code base.name}: a field, a member or a swizzle. */
  public Expression select(Expression base, String name, Position at) {
    Type type = base.type();
    if (type instanceof Numeric numeric && !numeric.isMatrix()) {
      return swizzle(base, numeric, name, at);
    }
    if (type instanceof Struct struct) {
      Variable field = struct.field(name);
      if (field != null) {
        Expression access = new Expression.Member(base, field);
        return Constant.valueOf(base) == null
            ? access
            : part(access, base, struct.fields().indexOf(field), at);
      }
    }
    Variable member = type instanceof Block block ? block.member(name) : null;
    if (member == null) {
      throw CompileError.at(at, type + " has no field `" + name + "'");
    }
    BuiltIn builtIn = BuiltInVariables.perVertex(name, member.storage);
    if (builtIn != null) {
      unit.dialect.require(builtIn.feature(), at, "`" + name + "'");
    }
    member.read = true;
    return new Expression.Member(base, member);
  }

  private Expression swizzle(Expression base, Numeric type, String name, Position at) {
    int set = SWIZZLE_LETTERS.indexOf(name.charAt(0)) / 4;
    char[] components = new char[name.length()];
    for (int i = 0; i < components.length; i++) {
      int letter = SWIZZLE_LETTERS.indexOf(name.charAt(i));
      if (i >= 4 || letter < 0 || letter / 4 != set || letter % 4 >= type.rows()) {
        throw CompileError.at(at, "`" + name + "' is not a swizzle of " + type);
      }
      components[i] = SWIZZLE_LETTERS.charAt(letter % 4);
    }
    if (type.isScalar()) {
      unit.dialect.require(Feature.PACK_420, at, "a swizzle of a scalar");
    }
    return base instanceof Constant constant
        ? OperatorFolding.swizzle(constant, new String(components))
        : new Expression.Swizzle(base, new String(components));
  }

  /** {@code base.length()}. */
  public Expression length(Expression base, Position at) {
    unit.dialect.require(Feature.GLSL_120, at, "`length()'");
    if (base.type() instanceof Numeric numeric && !numeric.isScalar()) {
      unit.dialect.require(Feature.PACK_420, at, "`length()' of a vector or matrix");
      return Constant.of(numeric.isMatrix() ? numeric.columns() : numeric.rows());
    }
    if (!(base.type() instanceof ArrayType array)) {
      throw CompileError.at(at, base.type() + " has no `length()'");
    }
    if (array.isSized()) {
      return Constant.of(array.length());
    }
    if (base instanceof Expression.Reference whole
        && unit.stageLayouts.isPerVertex(whole.variable())) {
      throw CompileError.at(at, "`length()' needs the layout that sizes this array to come first");
    }
    unit.dialect.require(Feature.STORAGE_BLOCKS, at, "`length()' of an unsized array");
    return new Expression.Length(base);
  }

  /** Checks that an expression is a place that may be written, and notes the write. */
  void write(Expression target, Position at) {
    Expression place = target;
    Expression firstIndex = null;
    while (!(place instanceof Expression.Reference reference)) {
      firstIndex = null;
      if (place instanceof Expression.Index index) {
        firstIndex = index.index();
        place = index.base();
      } else if (place instanceof Expression.Member member) {
        writeTo(member.field(), at);
        place = member.base();
      } else if (place instanceof Expression.Swizzle swizzle && !repeats(swizzle.components())) {
        place = swizzle.base();
      } else {
        throw CompileError.at(at, "this expression cannot be assigned to");
      }
    }
    Variable variable = reference.variable();
    writeTo(variable, at);
    if (unit.stage == Stage.TESS_CONTROL
        && unit.stageLayouts.isPerVertex(variable)
        && !(firstIndex instanceof Expression.Reference vertex
            && vertex.variable().name.equals("gl_InvocationID"))) {
      unit.log.error(at, "a per-vertex output can only be written at index `gl_InvocationID'");
    }
  }

  private static boolean repeats(String components) {
    for (int i = 0; i < components.length(); i++) {
      if (components.indexOf(components.charAt(i)) != i) {
        return true;
      }
    }
    return false;
  }

  private static void writeTo(Variable variable, Position at) {
    if (variable.storage == Storage.IN
        || variable.storage == Storage.UNIFORM
        || variable.has(Qualifier.CONST)
        || variable.has(Qualifier.READONLY)) {
      throw CompileError.at(at, "`" + variable.name + "' is read-only");
    }
    variable.written = true;
  }

  /** Refuses to read what a storage block declares {@code writeonly}. */
  public void read(Expression value, Position at) {
    Variable member = blockMember(value);
    if (member != null && member.has(Qualifier.WRITEONLY)) {
      throw CompileError.at(at, "`" + member.name + "' is write-only");
    }
  }

  /** The block member that a chain of accesses goes through, if there is one. */
  private static @Nullable Variable blockMember(Expression access) {
    Expression place = access;
    while (true) {
      if (place instanceof Expression.Member member) {
        if (member.field().storage != Storage.PRIVATE) {
          return member.field();
        }
        place = member.base();
      } else if (place instanceof Expression.Index index) {
        place = index.base();
      } else if (place instanceof Expression.Swizzle swizzle) {
        place = swizzle.base();
      } else {
        return null;
      }
    }
  }
}
