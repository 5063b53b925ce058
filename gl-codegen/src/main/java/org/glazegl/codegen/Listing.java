package org.glazegl.codegen;

/** What a command does while a display list is being compiled. */
public enum Listing {
  /**
   * Compiled if it returns nothing and each {@code long} parameter is annotated; else immediate.
   */
  INFERRED,
  /** Always runs at once. */
  IMMEDIATE,
  /** The method is called in every list mode and records what it must itself. */
  CUSTOM
}
