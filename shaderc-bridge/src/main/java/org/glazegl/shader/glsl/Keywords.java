package org.glazegl.shader.glsl;

import org.glazegl.shader.check.Compilation;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Version;
import org.glazegl.shader.preprocess.Token;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.VoidType;
import org.jspecify.annotations.Nullable;

/**
 * Which words are keywords, and since when. A word that became a keyword after the first version is
 * an ordinary name wherever the shader has declared it as one, which is what keeps old shaders with
 * a variable named {@code sample} or {@code buffer} working under a newer #version.
 */
final class Keywords {
  private final Compilation unit;

  Keywords(Compilation unit) {
    this.unit = unit;
  }

  /** Whether the shader has declared this word as a name. */
  boolean isUsersName(String word) {
    return unit.scopes.find(word) != null || unit.functions.exists(word);
  }

  /** The type that a keyword names in some version, or null. */
  static @Nullable Type type(String word) {
    if (word.equals("void")) {
      return VoidType.VOID;
    }
    Type numeric = Numeric.named(word);
    return numeric != null ? numeric : Opaque.named(word);
  }

  /** The feature that brings a type's keyword. */
  static Feature feature(Type type, String word) {
    if (type instanceof Opaque opaque) {
      return feature(opaque);
    }
    if (type.contains(Scalar.DOUBLE)) {
      return Feature.DOUBLES;
    }
    if (type.contains(Scalar.UINT)) {
      return Feature.INTEGERS;
    }
    return word.indexOf('x') > 0 ? Feature.GLSL_120 : Feature.BASE;
  }

  private static Feature feature(Opaque type) {
    if (type.kind() != Opaque.Kind.SAMPLER) {
      return type.kind() == Opaque.Kind.IMAGE ? Feature.IMAGES : Feature.ATOMIC_COUNTERS;
    }
    boolean integer = type.scalar() != Scalar.FLOAT;
    return switch (type.dimension()) {
      case BUFFER -> Feature.BUFFER_SAMPLERS;
      case RECTANGLE -> integer ? Feature.BUFFER_SAMPLERS : Feature.RECTANGLE_SAMPLERS;
      case THREE -> integer ? Feature.INTEGERS : Feature.TEXTURE_3D;
      case ONE ->
          integer
              ? Feature.NOPERSPECTIVE
              : type.arrayed() ? Feature.ARRAY_SAMPLERS_1D : Feature.DESKTOP;
      case CUBE ->
          type.arrayed()
              ? Feature.CUBE_ARRAY_SAMPLERS
              : integer || type.shadow() ? Feature.INTEGERS : Feature.BASE;
      case TWO -> {
        if (type.multisample()) {
          yield Feature.MULTISAMPLE_SAMPLERS;
        }
        yield integer
            ? Feature.INTEGERS
            : type.arrayed()
                ? Feature.ARRAY_SAMPLERS
                : type.shadow() ? Feature.TEXTURE_3D : Feature.BASE;
      }
    };
  }

  /** The feature that brings a qualifier's keyword; null if the word is no qualifier. */
  static @Nullable Feature qualifier(String word) {
    return switch (word) {
      case "const", "in", "out", "inout", "attribute", "varying", "uniform" -> Feature.BASE;
      case "invariant" -> Feature.GLSL_120_AND_ES;
      case "centroid" -> Feature.CENTROID;
      case "lowp", "mediump", "highp" -> Feature.PRECISION;
      case "flat", "smooth" -> Feature.INTEGERS;
      case "noperspective" -> Feature.NOPERSPECTIVE;
      case "layout" -> Feature.LAYOUTS;
      case "sample", "precise" -> Feature.GPU_SHADER5;
      case "patch" -> Feature.TESSELLATION;
      case "subroutine" -> Feature.SUBROUTINES;
      case "coherent", "volatile", "restrict", "readonly", "writeonly" -> Feature.MEMORY_QUALIFIERS;
      case "buffer" -> Feature.STORAGE_BLOCKS;
      case "shared" -> Feature.COMPUTE;
      default -> null;
    };
  }

  /** Whether a word is a keyword of every version, and so can never be a name. */
  static boolean isAlwaysKeyword(String word) {
    return switch (word) {
      case "break",
          "continue",
          "do",
          "for",
          "while",
          "if",
          "else",
          "discard",
          "return",
          "struct",
          "true",
          "false" ->
          true;
      default -> featureOf(word) == Feature.BASE;
    };
  }

  private static @Nullable Feature featureOf(String word) {
    Type type = type(word);
    return type != null ? feature(type, word) : qualifier(word);
  }

  void checkDeclarable(Token name) {
    String word = name.text();
    if (isAlwaysKeyword(word)) {
      throw CompileError.fatal(
          name.position(), "syntax error: keyword `" + word + "' cannot be a name");
    }
    Feature feature = featureOf(word);
    if ((feature != null && unit.dialect.has(feature)) || isReserved(word)) {
      unit.log.lenient(name.position(), "`" + word + "' is a reserved word in " + unit.version());
    }
  }

  private boolean isReserved(String word) {
    Version version = unit.version();
    return switch (word) {
      case "asm",
          "class",
          "union",
          "enum",
          "typedef",
          "template",
          "this",
          "goto",
          "switch",
          "default",
          "inline",
          "noinline",
          "volatile",
          "public",
          "static",
          "extern",
          "external",
          "interface",
          "long",
          "short",
          "double",
          "half",
          "fixed",
          "unsigned",
          "input",
          "output",
          "hvec2",
          "hvec3",
          "hvec4",
          "dvec2",
          "dvec3",
          "dvec4",
          "fvec2",
          "fvec3",
          "fvec4",
          "sizeof",
          "cast",
          "namespace",
          "using",
          "sampler1D",
          "sampler3D",
          "sampler1DShadow",
          "sampler2DShadow",
          "sampler2DRect",
          "sampler3DRect",
          "sampler2DRectShadow" ->
          true;
      case "packed" -> !version.atLeast(0, 300);
      case "lowp", "mediump", "highp", "precision" -> version.atLeast(120, 100);
      case "flat", "superp" -> version.atLeast(130, 100);
      case "row_major" -> version.atLeast(130, 0);
      case "case",
          "common",
          "partition",
          "active",
          "filter",
          "noperspective",
          "samplerBuffer",
          "image1DShadow",
          "image2DShadow",
          "image1DArrayShadow",
          "image2DArrayShadow" ->
          version.atLeast(130, 300);
      case "resource" -> version.atLeast(420, 300);
      case "coherent", "restrict", "readonly", "writeonly", "patch", "sample", "subroutine" ->
          version.atLeast(0, 300);
      default -> {
        Opaque type = Opaque.named(word);
        yield type != null
            && version.atLeast(
                type.kind() == Opaque.Kind.IMAGE && !type.multisample() ? 130 : 0, 300);
      }
    };
  }
}
