package org.glazegl.shader.builtin;

import static org.glazegl.shader.language.Feature.*;

import java.util.Objects;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Storage;
import org.jspecify.annotations.Nullable;

/** The built-in constants. Most are a {@link Limit} under a camel-case name. */
final class BuiltInConstants {
  private BuiltInConstants() {}

  static @Nullable BuiltIn create(String name, Limits limits) {
    if (!name.startsWith("gl_M")) {
      return null;
    }
    String what = name.substring("gl_".length());
    Feature feature = feature(what);
    Constant value = feature == null ? null : value(what, limits);
    if (feature == null || value == null) {
      return null;
    }
    BuiltIn constant = BuiltInVariables.of(name, value.type(), Storage.PRIVATE, feature);
    constant.variable().qualifiers.add(Qualifier.CONST);
    constant.variable().constantValue = value;
    return constant;
  }

  private static @Nullable Feature feature(String what) {
    return switch (what) {
      case "MaxVertexAttribs",
          "MaxVertexTextureImageUnits",
          "MaxCombinedTextureImageUnits",
          "MaxTextureImageUnits",
          "MaxDrawBuffers" ->
          BASE;
      case "MaxVertexUniformComponents", "MaxFragmentUniformComponents" -> DESKTOP;
      case "MaxLights", "MaxClipPlanes", "MaxTextureUnits", "MaxTextureCoords" -> COMPATIBILITY;
      case "MaxVaryingFloats" -> DEPRECATED_DESKTOP;
      case "MaxVertexUniformVectors", "MaxFragmentUniformVectors", "MaxVaryingVectors" ->
          ES2_CONSTANTS;
      case "MaxVertexOutputVectors", "MaxFragmentInputVectors" -> ES3_CONSTANTS;
      case "MaxClipDistances", "MaxVaryingComponents" -> GLSL_130_DESKTOP;
      case "MinProgramTexelOffset", "MaxProgramTexelOffset" -> TEXEL_OFFSET_LIMITS;
      case "MaxVertexOutputComponents", "MaxFragmentInputComponents" -> GLSL_150_DESKTOP;
      case "MaxViewports" -> VIEWPORT_ARRAYS;
      case "MaxCullDistances", "MaxCombinedClipAndCullDistances" -> CULL_DISTANCES;
      case "MaxCombinedShaderOutputResources" -> STORAGE_BLOCKS;
      case "MaxPatchVertices" -> TESSELLATION;
      default -> familyFeature(what);
    };
  }

  private static @Nullable Feature familyFeature(String what) {
    if (what.endsWith("Blocks") || what.endsWith("Invocations") || what.endsWith("MemorySize")) {
      return null;
    } else if (what.startsWith("MaxCompute")) {
      return COMPUTE;
    } else if (what.contains("AtomicCounter")) {
      return ATOMIC_COUNTERS;
    } else if (what.contains("Image") && !what.contains("TextureImage")) {
      return IMAGES;
    } else if (what.startsWith("MaxTess")) {
      return TESSELLATION;
    }
    return what.startsWith("MaxGeometry") ? GLSL_150_DESKTOP : null;
  }

  private static @Nullable Constant value(String what, Limits limits) {
    if (what.equals("MaxComputeWorkGroupCount") || what.equals("MaxComputeWorkGroupSize")) {
      double[] values = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        values[axis] = limits.get(Objects.requireNonNull(limit(what + "XYZ".charAt(axis))));
      }
      return new Constant(Numeric.of(Scalar.INT, 3), values);
    }
    boolean vectors = what.endsWith("Vectors");
    Limit limit = limit(vectors ? what.replace("Vectors", "Components") : what);
    return limit == null ? null : Constant.of(limits.get(limit) / (vectors ? 4 : 1));
  }

  private static @Nullable Limit limit(String what) {
    return switch (what) {
      case "MaxClipPlanes" -> Limit.MAX_CLIP_DISTANCES;
      case "MaxVaryingFloats" -> Limit.MAX_VARYING_COMPONENTS;
      case "MaxGeometryVaryingComponents" -> Limit.MAX_GEOMETRY_OUTPUT_COMPONENTS;
      case "MaxAtomicCounterBindings" -> Limit.MAX_ATOMIC_COUNTER_BUFFER_BINDINGS;
      case "MaxCombinedImageUnitsAndFragmentOutputs" -> Limit.MAX_COMBINED_SHADER_OUTPUT_RESOURCES;
      default -> limitSpelled(what);
    };
  }

  private static @Nullable Limit limitSpelled(String camelCase) {
    StringBuilder spelling = new StringBuilder();
    for (int i = 0; i < camelCase.length(); i++) {
      char c = camelCase.charAt(i);
      spelling
          .append(i > 0 && Character.isUpperCase(c) ? "_" : "")
          .append(Character.toUpperCase(c));
    }
    for (Limit limit : Limit.values()) {
      if (limit.name().contentEquals(spelling)) {
        return limit;
      }
    }
    return null;
  }
}
