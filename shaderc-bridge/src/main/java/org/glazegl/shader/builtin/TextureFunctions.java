package org.glazegl.shader.builtin;

import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * The texture and image functions. Their hundreds of signatures follow from a few rules about the
 * sampler's type and the parts of the name, so they are derived for the one type that a call has.
 */
final class TextureFunctions {
  private final Signatures table;
  private final Opaque type;
  private final Opaque.Dimension dimension;

  /** The coordinates of one layer, which is also the size of gradients and offsets. */
  private final int spatial;

  /** With the layer. */
  private final int coordinates;

  private final boolean cube;
  private final boolean mipmapped;
  private final boolean filtered;
  private final String texel;

  private TextureFunctions(Signatures table, Opaque type) {
    this.table = table;
    this.type = type;
    dimension = type.dimension();
    spatial = dimension.coordinates();
    coordinates = spatial + (type.arrayed() ? 1 : 0);
    cube = dimension == Opaque.Dimension.CUBE;
    filtered = !type.multisample() && dimension != Opaque.Dimension.BUFFER;
    mipmapped = filtered && dimension != Opaque.Dimension.RECTANGLE;
    texel = Numeric.of(type.scalar(), 4).toString();
  }

  static void list(Signatures table, String name, Opaque type) {
    TextureFunctions functions = new TextureFunctions(table, type);
    if (type.kind() == Opaque.Kind.IMAGE) {
      functions.image(name);
    } else if (!functions.modern(
        name,
        functions.cube && functions.type.arrayed()
            ? Feature.CUBE_ARRAY_SAMPLERS
            : Feature.GLSL_130)) {
      functions.legacy(name);
    }
  }

  private boolean modern(String name, Feature feature) {
    switch (name) {
      case "texture", "textureProj", "textureOffset", "textureProjOffset" -> lookup(name, feature);
      case "textureLod", "textureLodOffset", "textureProjLod", "textureProjLodOffset" ->
          lookup(name, feature);
      case "textureGrad", "textureGradOffset", "textureProjGrad", "textureProjGradOffset" ->
          lookup(name, feature);
      case "texelFetch", "texelFetchOffset" -> fetch(name.endsWith("Offset"), feature);
      case "textureSize" -> add(feature, size(), mipmapped ? " int" : "");
      case "textureGather" -> gather("", "");
      case "textureGatherOffset" -> gather(" ivec2", " #ivec2");
      case "textureGatherOffsets" -> gather(" #ivec2[4]", null);
      case "textureQueryLod", "textureQueryLOD" -> {
        if (mipmapped) {
          table.named("textureQueryLod").in(Stage.FRAGMENT);
          add(
              name.endsWith("LOD") ? Feature.QUERY_LOD_ARB : Feature.QUERY_LOD,
              "vec2",
              floats(spatial));
        }
      }
      case "textureQueryLevels" -> {
        if (mipmapped) {
          add(Feature.QUERY_LEVELS, "int", "");
        }
      }
      case "textureSamples" -> samples();
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Names such as shadow2DProjLod: a verb, the sampler's shape, and the parts of a modern name. */
  private void legacy(String name) {
    String shape = dimension.suffix() + (type.arrayed() ? "Array" : "");
    String verb = type.shadow() ? "shadow" : "texture";
    if (type.multisample()) {
      return;
    }
    for (String prefix : List.of("texelFetch", "textureSize")) {
      if (name.startsWith(prefix + shape)) {
        String modern = prefix + name.substring(prefix.length() + shape.length());
        table.named(modern);
        modern(modern, Feature.GPU_SHADER4);
        return;
      }
    }
    if (!name.startsWith(verb + shape) || (cube && type.arrayed())) {
      return;
    }
    String parts = name.substring(verb.length() + shape.length());
    boolean arb = parts.endsWith("GradARB");
    String modern = "texture" + (arb ? parts.substring(0, parts.length() - 3) : parts);

    table.named(modern);
    if (type.shadow()) {
      table.widen();
    }
    Feature feature = legacyFeature(parts, arb);
    boolean core = feature == Feature.DEPRECATED || feature == Feature.DEPRECATED_DESKTOP;
    if (parts.isEmpty()
        || parts.startsWith("Proj")
        || parts.startsWith("Grad")
        || parts.startsWith("Offset")
        || parts.startsWith("Lod")) {
      if (core && parts.endsWith("Lod")) {
        table.in(Stage.VERTEX);
        modern(modern, feature);
        table.in(null);
        modern(modern, Feature.FRAGMENT_TEXTURE_LOD);
      } else {
        modern(modern, feature);
      }
    }
  }

  private Feature legacyFeature(String parts, boolean arb) {
    if (arb) {
      return Feature.LEGACY_GRADIENTS;
    }
    if (type.scalar() != Scalar.FLOAT
        || (cube && type.shadow())
        || parts.contains("Grad")
        || parts.contains("Offset")) {
      return Feature.GPU_SHADER4;
    }
    if (type.arrayed()) {
      return Feature.LEGACY_ARRAY_LOOKUPS;
    }
    if (dimension == Opaque.Dimension.RECTANGLE) {
      return Feature.RECTANGLE_SAMPLERS;
    }
    return type.shadow() || !(cube || dimension == Opaque.Dimension.TWO)
        ? Feature.DEPRECATED_DESKTOP
        : Feature.DEPRECATED;
  }

  private void lookup(String name, Feature feature) {
    boolean projective = name.contains("Proj");
    boolean lod = name.contains("Lod");
    boolean gradients = name.contains("Grad");
    boolean offset = name.endsWith("Offset");
    boolean layeredShadow = type.shadow() && coordinates >= 3 && type.arrayed();
    if (!filtered
        || (projective && (cube || type.arrayed()))
        || (offset && cube)
        || (lod && (!mipmapped || (type.shadow() && coordinates >= 3)))
        || (gradients && type.shadow() && coordinates == 4)) {
      return;
    }
    String rest = gradients ? floats(spatial) + floats(spatial) : lod ? " float" : "";
    if (offset) {
      rest += " #" + Numeric.of(Scalar.INT, spatial);
    }
    // The reference value of a 1D shadow lookup is the third coordinate; the second is unused.
    int size = (type.shadow() ? Math.max(coordinates, 2) + 1 : coordinates) + (projective ? 1 : 0);
    boolean biased = mipmapped && !lod && !gradients && !layeredShadow;
    lookupWith(feature, size > 4 ? " vec4 float" : floats(size) + rest, biased);
    if (projective && size < 4) {
      lookupWith(feature, " vec4" + rest, biased);
    }
  }

  private void lookupWith(Feature feature, String parameters, boolean biased) {
    String result = type.shadow() ? "float" : texel;
    add(feature, result, parameters);
    if (biased) {
      table.in(Stage.FRAGMENT);
      add(feature, result, parameters + " float");
      table.in(null);
    }
  }

  private void fetch(boolean offset, Feature feature) {
    if (type.shadow() || cube || (offset && !filtered)) {
      return;
    }
    add(
        type.multisample() ? Feature.MULTISAMPLE_SAMPLERS : feature,
        texel,
        ints(coordinates)
            + (mipmapped || type.multisample() ? " int" : "")
            + (offset ? " #" + Numeric.of(Scalar.INT, spatial) : ""));
  }

  /**
   * Takes the offset parameter as GLSL 4.00 has it, and as ARB_texture_gather has it, if it does.
   */
  private void gather(String offset, @Nullable String earlyOffset) {
    if (!filtered || (spatial != 2 && !(cube && offset.isEmpty()))) {
      return;
    }
    String position = floats(coordinates);
    if (type.shadow()) {
      add(Feature.GPU_SHADER5, "vec4", position + " float" + offset);
      return;
    }
    add(Feature.GPU_SHADER5, texel, position + offset);
    add(Feature.GPU_SHADER5, texel, position + offset + " #int");
    if (mipmapped && earlyOffset != null) {
      add(Feature.GATHER, texel, position + earlyOffset);
    }
  }

  private void image(String name) {
    String place = ints(cube ? 3 : coordinates) + (type.multisample() ? " int" : "");
    String scalar = type.scalar().keyword();
    switch (name) {
      case "imageSize" -> add(Feature.IMAGE_SIZE, size(), "");
      case "imageSamples" -> samples();
      case "imageLoad" -> add(Feature.IMAGES, texel, place);
      case "imageStore" -> add(Feature.IMAGES, "void", place + " " + texel);
      case "imageAtomicAdd",
          "imageAtomicMin",
          "imageAtomicMax",
          "imageAtomicAnd",
          "imageAtomicOr",
          "imageAtomicXor",
          "imageAtomicExchange",
          "imageAtomicCompSwap" -> {
        if (type.scalar().isInteger()) {
          add(Feature.IMAGES, scalar, place + (" " + scalar).repeat(name.endsWith("Swap") ? 2 : 1));
        }
      }
      default -> {}
    }
  }

  private void samples() {
    if (type.multisample()) {
      add(Feature.SAMPLE_COUNTS, "int", "");
    }
  }

  private String size() {
    return Numeric.of(Scalar.INT, cube ? coordinates - 1 : coordinates).toString();
  }

  private void add(Feature feature, String result, String laterParameters) {
    table.add(feature, result + " " + type + laterParameters);
  }

  private static String floats(int count) {
    return " " + Numeric.of(Scalar.FLOAT, count);
  }

  private static String ints(int count) {
    return " " + Numeric.of(Scalar.INT, count);
  }
}
