package org.glazegl.shader.tree;

import org.jspecify.annotations.Nullable;

/**
 * A sampler, image or atomic counter type.
 *
 * @param scalar what a lookup returns: FLOAT, INT or UINT
 */
public record Opaque(
    Kind kind,
    Scalar scalar,
    Dimension dimension,
    boolean arrayed,
    boolean multisample,
    boolean shadow)
    implements Type {

  public static final Opaque ATOMIC_UINT =
      new Opaque(Kind.ATOMIC_COUNTER, Scalar.UINT, Dimension.BUFFER, false, false, false);

  /** The three families of opaque type. */
  public enum Kind {
    SAMPLER,
    IMAGE,
    ATOMIC_COUNTER
  }

  /** The shape of a texture, apart from layers and samples. */
  public enum Dimension {
    RECTANGLE("2DRect", 2),
    ONE("1D", 1),
    TWO("2D", 2),
    THREE("3D", 3),
    CUBE("Cube", 3),
    BUFFER("Buffer", 1);

    private final String suffix;
    private final int coordinates;

    Dimension(String suffix, int coordinates) {
      this.suffix = suffix;
      this.coordinates = coordinates;
    }

    public String suffix() {
      return suffix;
    }

    /** The number of coordinates that address one layer. */
    public int coordinates() {
      return coordinates;
    }
  }

  /** The type with the given GLSL name, in any version. */
  public static @Nullable Opaque named(String name) {
    if (name.equals("atomic_uint")) {
      return ATOMIC_UINT;
    }
    Scalar scalar = Scalar.FLOAT;
    if (name.startsWith("u")) {
      scalar = Scalar.UINT;
    } else if (name.startsWith("is") || name.startsWith("ii")) {
      scalar = Scalar.INT;
    }
    int at = scalar.prefix().length();
    boolean sampler = name.startsWith("sampler", at);
    if (!sampler && !name.startsWith("image", at)) {
      return null;
    }
    for (Dimension dimension : Dimension.values()) {
      if (name.startsWith(dimension.suffix, at + (sampler ? "sampler" : "image").length())) {
        Opaque type =
            new Opaque(
                sampler ? Kind.SAMPLER : Kind.IMAGE,
                scalar,
                dimension,
                name.contains("Array"),
                name.contains("MS"),
                name.endsWith("Shadow"));
        return type.exists() && type.toString().equals(name) ? type : null;
      }
    }
    return null;
  }

  private boolean exists() {
    boolean solid = dimension == Dimension.THREE || dimension == Dimension.BUFFER;
    if (shadow && (solid || multisample || kind != Kind.SAMPLER || scalar != Scalar.FLOAT)) {
      return false;
    }
    if (arrayed && (solid || dimension == Dimension.RECTANGLE)) {
      return false;
    }
    return !multisample || dimension == Dimension.TWO;
  }

  @Override
  public boolean containsOpaque() {
    return true;
  }

  // Written out because a record's own equals and hashCode are slow on first use.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Opaque that && packed() == that.packed();
  }

  @Override
  public int hashCode() {
    return packed();
  }

  private int packed() {
    int flags = (arrayed ? 1 : 0) | (multisample ? 2 : 0) | (shadow ? 4 : 0);
    return flags | dimension.ordinal() << 3 | scalar.ordinal() << 6 | kind.ordinal() << 9;
  }

  @Override
  public String toString() {
    if (kind == Kind.ATOMIC_COUNTER) {
      return "atomic_uint";
    }
    return scalar.prefix()
        + (kind == Kind.SAMPLER ? "sampler" : "image")
        + dimension.suffix
        + (multisample ? "MS" : "")
        + (arrayed ? "Array" : "")
        + (shadow ? "Shadow" : "");
  }
}
