package org.glazegl.shader.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked expression. Every implicit conversion is written out as a {@link Construct}, calls are
 * resolved, and constant expressions are folded to a {@link Constant}; only a reference to a whole
 * {@code const} array or structure stays a {@link Reference}, so that tables are not copied.
 */
public sealed interface Expression
    permits Constant,
        Expression.Reference,
        Expression.Index,
        Expression.Member,
        Expression.Swizzle,
        Expression.Length,
        Expression.Unary,
        Expression.Binary,
        Expression.Assign,
        Expression.Conditional,
        Expression.Construct,
        Expression.Call,
        Expression.BuiltInCall,
        Expression.SubroutineCall {

  Type type();

  /** The variable that a chain of indices, members and swizzles starts from, if it is one. */
  default @Nullable Variable root() {
    return null;
  }

  /** A use of a variable. */
  record Reference(Variable variable) implements Expression {
    @Override
    public Type type() {
      return variable.type;
    }

    @Override
    public Variable root() {
      return variable;
    }
  }

  /** An array's element, a matrix's column or a vector's component. */
  record Index(Expression base, Expression index) implements Expression {
    @Override
    public Type type() {
      Type whole = base.type();
      return whole instanceof ArrayType array ? array.element() : ((Numeric) whole).element();
    }

    @Override
    public @Nullable Variable root() {
      return base.root();
    }
  }

  /** A structure's field or a block's member. */
  record Member(Expression base, Variable field) implements Expression {
    @Override
    public Type type() {
      return field.type;
    }

    @Override
    public @Nullable Variable root() {
      return base.root();
    }
  }

  /** Components of a vector or scalar; {@code components} uses only the letters "xyzw". */
  record Swizzle(Numeric type, Expression base, String components) implements Expression {
    public Swizzle(Expression base, String components) {
      this(Numeric.of(((Numeric) base.type()).scalar(), components.length()), base, components);
    }

    @Override
    public @Nullable Variable root() {
      return base.root();
    }
  }

  /** {@code length()} of an array whose size is known only after linking or at run time. */
  record Length(Expression array) implements Expression {
    @Override
    public Type type() {
      return Numeric.INT;
    }
  }

  /** A prefix or postfix operation. */
  record Unary(Type type, Operator operator, Expression operand) implements Expression {}

  /** A binary operation. Both sides have the same kind of scalar, except in shifts and commas. */
  record Binary(Type type, Operator operator, Expression left, Expression right)
      implements Expression {}

  /** An assignment; {@code operator} is null for a plain one, ADD for {@code +=} and so on. */
  record Assign(@Nullable Operator operator, Expression target, Expression value)
      implements Expression {
    @Override
    public Type type() {
      return target.type();
    }
  }

  /** {@code condition ? whenTrue : whenFalse}. */
  record Conditional(Type type, Expression condition, Expression whenTrue, Expression whenFalse)
      implements Expression {}

  /** A constructor, an initialiser list or a conversion. */
  record Construct(Type type, List<Expression> arguments) implements Expression {}

  /** A call of a user's function. An {@code out} argument may need conversion on the way back. */
  record Call(Function function, List<Expression> arguments) implements Expression {
    @Override
    public Type type() {
      return function.returnType;
    }
  }

  /**
   * A call of a built-in function. Texture lookups and other functions with old or extension names
   * carry their GLSL 4.50 name and result: {@code shadow2DProj(s, p)} arrives as {@code
   * legacyShadow(textureProj(s, p))}, a vec4. Only that, {@code ftransform}, {@code noise1} to
   * {@code noise4} and the {@code atomicCounter} functions are missing from Vulkan's GLSL.
   */
  record BuiltInCall(Type type, String name, List<Expression> arguments) implements Expression {}

  /** A call through a subroutine uniform, or an element of an array of them. */
  record SubroutineCall(Expression selector, List<Expression> arguments) implements Expression {
    @Override
    public Type type() {
      return ((SubroutineType) selector.type()).signature().returnType;
    }
  }
}
