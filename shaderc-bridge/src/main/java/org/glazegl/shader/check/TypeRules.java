package org.glazegl.shader.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.language.SourceLimits;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.tree.VoidType;
import org.jspecify.annotations.Nullable;

/** Builds array and structure types, and keeps the rules of precision. */
public final class TypeRules {
  private final Compilation unit;

  TypeRules(Compilation unit) {
    this.unit = unit;
  }

  public int arrayLength(Expression size, Position at) {
    double length = unit.conversions.constantInteger(size, "an array's size", at).values()[0];
    if (length <= 0) {
      throw CompileError.at(at, "an array's size must be positive");
    }
    return (int) length;
  }

  public Type arrayOf(Type element, int length, Position at) {
    if (element instanceof VoidType) {
      throw CompileError.at(at, "there are no arrays of void");
    }
    if (element instanceof ArrayType) {
      unit.dialect.require(Feature.ARRAYS_OF_ARRAYS, at, "an array of arrays");
    }
    Type array = new ArrayType(element, length);
    checkSize(array, at);
    return array;
  }

  void checkSize(Type type, Position at) {
    if (Struct.depthOf(type) > SourceLimits.MAX_NESTING) {
      throw CompileError.limit(
          at, "the nesting of arrays and structures", SourceLimits.MAX_NESTING);
    }
    long components = Math.max(type.withoutArrays().components(), 1);
    for (Type part = type; part instanceof ArrayType array; part = array.element()) {
      components = Math.min(components * Math.max(array.length(), 1), Integer.MAX_VALUE);
    }
    if (components > SourceLimits.MAX_COMPONENTS) {
      throw CompileError.limit(at, "the number of scalars in a type", SourceLimits.MAX_COMPONENTS);
    }
  }

  /** Defines a structure; its name may be empty. */
  public Struct defineStruct(String name, List<Declarator> declarators, Position at) {
    if (declarators.size() > SourceLimits.MAX_FIELDS) {
      throw CompileError.limit(at, "the number of fields", SourceLimits.MAX_FIELDS);
    }
    List<Variable> fields = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Declarator field : declarators) {
      checkMember(field, names);
      if (field.qualifiers().goesBeyondPrecision()) {
        unit.log.error(field.position(), "a field can have no qualifier but a precision");
      }
      if (Conversions.hasOpenSize(field.type())
          || field.type().withoutArrays().equals(Opaque.ATOMIC_UINT)) {
        throw CompileError.at(field.position(), "a field cannot have type " + field.type());
      }
      fields.add(field.toVariable(Storage.PRIVATE));
    }
    Struct struct = new Struct(name, fields);
    checkSize(struct, at);

    if (!name.isEmpty()) {
      unit.names.checkNotReserved(name, at);
      unit.names.declare(name, Symbol.of(struct), at);
    }
    return struct;
  }

  /** What the fields of structures and the members of blocks have in common. */
  void checkMember(Declarator member, Set<String> earlierNames) {
    unit.names.checkNotReserved(member.name(), member.position());
    checkValueType(member);
    if (!earlierNames.add(member.name())) {
      unit.log.error(member.position(), "`" + member.name() + "' is declared twice");
    }
  }

  /** Checks the type and precision of anything that holds a value. */
  void checkValueType(Declarator declarator) {
    Type element = declarator.type().withoutArrays();
    if (element instanceof VoidType || element instanceof SubroutineType) {
      throw CompileError.at(
          declarator.position(), "`" + declarator.name() + "' cannot have type " + element);
    }
    checkPrecision(declarator);
  }

  void checkPrecision(Declarator declarator) {
    boolean given = false;
    for (Qualifier flag : declarator.qualifiers().flags) {
      given |= flag.isPrecision();
    }
    Type element = declarator.type().withoutArrays();
    if (given
        && !(element instanceof Opaque)
        && (!(element instanceof Numeric) || element.contains(Scalar.BOOL))) {
      unit.log.lenient(declarator.position(), element + " cannot have a precision");
    }
    Type kind = element;
    if (element instanceof Numeric numeric) {
      kind = numeric.scalar().isInteger() ? Numeric.INT : Numeric.of(numeric.scalar(), 1);
    }
    if (!given && unit.version().es() && takesDefaultPrecision(kind)) {
      Qualifier precision = defaultPrecision(kind);
      if (precision == null) {
        unit.log.lenient(declarator.position(), "no precision is in effect for " + element);
      } else {
        declarator.qualifiers().flags.add(precision);
      }
    }
  }

  private static boolean takesDefaultPrecision(Type type) {
    return type.equals(Numeric.FLOAT) || type.equals(Numeric.INT) || type instanceof Opaque;
  }

  private @Nullable Qualifier defaultPrecision(Type kind) {
    Symbol declared = unit.scopes.find(precisionKey(kind));
    if (declared != null && declared.variable() != null) {
      return declared.variable().qualifiers.iterator().next();
    }
    boolean fragment = unit.stage == Stage.FRAGMENT;
    return switch (kind.toString()) {
      case "float" -> fragment ? null : Qualifier.HIGHP;
      case "int" -> fragment ? Qualifier.MEDIUMP : Qualifier.HIGHP;
      case "sampler2D", "samplerCube" -> Qualifier.LOWP;
      default -> null;
    };
  }

  /** A {@code precision} statement. Precision changes nothing here, but GLSL ES demands one. */
  public void setDefaultPrecision(Qualifier precision, Type type, Position at) {
    if (!takesDefaultPrecision(type)) {
      unit.log.lenient(at, "a default precision is for float, int and opaque types, not " + type);
    }
    Variable holder = new Variable(precisionKey(type), type, Storage.PRIVATE);
    holder.qualifiers.add(precision);
    unit.scopes.put(holder.name, Symbol.of(holder));
  }

  /** Default precisions are scoped as names are, under keys that no name can have. */
  private static String precisionKey(Type type) {
    return "precision " + type;
  }

  static boolean isImage(Type type) {
    return type.withoutArrays() instanceof Opaque opaque && opaque.kind() == Opaque.Kind.IMAGE;
  }
}
