package org.glazegl.frontend.state.core;

import static org.lwjgl.opengl.GL11.GL_ENABLE_BIT;

/**
 * One row of the state table: a value that glGet reports, glEnable switches and glPushAttrib saves
 * with no code of its own. Rows are constants, and this is a record so that the JIT folds their
 * offsets and dirty bits into the code that uses them.
 *
 * @param name the glGet name, or {@link #UNNAMED} for state with a getter of its own
 * @param count components in one instance
 * @param instances lights, units, viewports or draw buffers that each have the value
 * @param groups the glPushAttrib bits that save it; glPushClientAttrib's are in the high half
 * @param offset of its first word in {@link Values}
 */
public record Param(
    int name,
    Kind kind,
    int count,
    int instances,
    Scope scope,
    boolean legacy,
    long groups,
    long dirty,
    int offset) {
  public static final int UNNAMED = 0;

  /** How a value is stored and converted. */
  public enum Kind {
    /** A boolean that glEnable and glDisable switch. */
    CAPABILITY,
    BOOLEAN,
    /** An integer or an enum. */
    INT,
    FLOAT,
    /** A float that integer queries scale to the whole range: a colour or a depth. */
    NORMALIZED;

    public boolean isFloat() {
      return this == FLOAT || this == NORMALIZED;
    }
  }

  /** How a name picks an instance. */
  public enum Scope {
    SINGLE,
    /**
     * By the index of glGet*i_v and glEnablei; plain getters see the first, plain setters set all.
     */
    INDEXED,
    /** By the active texture unit. */
    TEXTURE_UNIT,
    /** Instance i has the name plus i, as lights and clip planes do. */
    CONSECUTIVE
  }

  /** Starts a row, which {@link Row#initially} ends. */
  public static Row row(int name, Kind kind) {
    return new Row(name, kind);
  }

  /** Starts the row of a switch, which GL_ENABLE_BIT saves besides {@code group}. */
  public static Row capability(int name, int group) {
    return new Row(name, Kind.CAPABILITY).saved(group | GL_ENABLE_BIT);
  }

  /** A row under construction. */
  public static final class Row {
    private final int name;
    private final Kind kind;
    private int instances = 1;
    private Scope scope = Scope.SINGLE;

    private boolean legacy;
    private long groups;
    private long dirty;

    private Row(int name, Kind kind) {
      this.name = name;
      this.kind = kind;
    }

    public Row each(Scope scope, int instances) {
      this.scope = scope;
      this.instances = instances;
      return this;
    }

    /** The core profile removed it. */
    public Row legacy() {
      legacy = true;
      return this;
    }

    public Row saved(int attributeBits) {
      groups |= Integer.toUnsignedLong(attributeBits);
      return this;
    }

    public Row savedByClient(int clientAttributeBits) {
      groups |= (long) clientAttributeBits << 32;
      return this;
    }

    public Row dirties(long bits) {
      dirty = bits;
      return this;
    }

    /** Ends the row with the initial value of each component, and adds it to the table. */
    public Param initially(double... components) {
      int[] words = new int[components.length * instances];
      for (int i = 0; i < words.length; i++) {
        double value = components[i % components.length];
        words[i] = kind.isFloat() ? Float.floatToRawIntBits((float) value) : (int) (long) value;
      }
      Param param =
          new Param(
              name,
              kind,
              components.length,
              instances,
              scope,
              legacy,
              groups,
              dirty,
              StateTable.reserve(words));
      StateTable.add(param);
      return param;
    }
  }
}
