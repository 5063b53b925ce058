package org.glazegl.shader.tree;

/** The operators of unary, binary and compound assignment expressions. */
public enum Operator {
  NEGATE("-", 0),
  NOT("!", 0),
  COMPLEMENT("~", 0),
  PRE_INCREMENT("++", 0),
  PRE_DECREMENT("--", 0),
  POST_INCREMENT("++", 0),
  POST_DECREMENT("--", 0),
  MULTIPLY("*", 12),
  DIVIDE("/", 12),
  REMAINDER("%", 12),
  ADD("+", 11),
  SUBTRACT("-", 11),
  SHIFT_LEFT("<<", 10),
  SHIFT_RIGHT(">>", 10),
  LESS("<", 9),
  GREATER(">", 9),
  LESS_EQUAL("<=", 9),
  GREATER_EQUAL(">=", 9),
  EQUAL("==", 8),
  NOT_EQUAL("!=", 8),
  BIT_AND("&", 7),
  BIT_XOR("^", 6),
  BIT_OR("|", 5),
  AND("&&", 4),
  XOR("^^", 3),
  OR("||", 2),
  COMMA(",", 1);

  private final String symbol;
  private final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  public String symbol() {
    return symbol;
  }

  /** How tightly a binary operator binds (higher is tighter); 0 for a unary one. */
  public int precedence() {
    return precedence;
  }

  public boolean isPostfix() {
    return this == POST_INCREMENT || this == POST_DECREMENT;
  }

  /** Whether this is an increment or a decrement. */
  public boolean modifiesOperand() {
    return isPostfix() || this == PRE_INCREMENT || this == PRE_DECREMENT;
  }
}
