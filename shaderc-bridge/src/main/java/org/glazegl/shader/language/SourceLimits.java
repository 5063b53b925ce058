package org.glazegl.shader.language;

/** How large a shader may be. Past any of these the compiler stops with an error that names it. */
public final class SourceLimits {
  /** Characters in one shader. */
  public static final int MAX_SOURCE_LENGTH = 8 << 20;

  /** Characters in one identifier or number. */
  public static final int MAX_TOKEN_LENGTH = 32_768;

  /** Tokens that the preprocessor handles for one shader, those of macro expansions included. */
  public static final int MAX_TOKENS = 2_000_000;

  /** Nesting of brackets, statements, macro arguments, structures and array dimensions. */
  public static final int MAX_NESTING = 200;

  /**
   * Depth of the typed tree, to which chains such as {@code a + b + c} and {@code else if} add one
   * a link. A recursive pass may spend about 500 bytes of stack on each level.
   */
  public static final int MAX_TREE_DEPTH = 1000;

  /** Scalar components in one variable, which bounds the size of arrays. */
  public static final int MAX_COMPONENTS = 1 << 26;

  /** Scalar components in all the array and structure constants that one shader computes. */
  public static final int MAX_CONSTANT_COMPONENTS = 1 << 20;

  /** Overloads of one function name. */
  public static final int MAX_OVERLOADS = 512;

  /** Fields of one structure. */
  public static final int MAX_FIELDS = 1024;

  private SourceLimits() {}
}
