package org.glazegl.shader.builtin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** The table of the uniforms through which shaders read GL state, and of their structure types. */
final class BuiltInUniforms {
  private final Limits limits;

  private final Map<String, Struct> created = new HashMap<>();

  BuiltInUniforms(Limits limits) {
    this.limits = limits;
  }

  @Nullable BuiltIn create(String name) {
    Type type = type(name);
    if (type == null) {
      return null;
    }
    Feature feature =
        switch (name) {
          case "gl_DepthRange" -> Feature.BASE;
          case "gl_NumSamples" -> Feature.SAMPLE_VARIABLES;
          default -> Feature.COMPATIBILITY;
        };
    return BuiltInVariables.of(name, type, Storage.UNIFORM, feature);
  }

  private @Nullable Type type(String name) {
    int matrix = name.indexOf("Matrix");
    if (matrix >= 0) {
      return matrix(name.substring(0, matrix), name.substring(matrix + "Matrix".length()));
    }
    return switch (name) {
      case "gl_DepthRange", "gl_Point", "gl_LightModel", "gl_Fog" -> struct(name + "Parameters");
      case "gl_NumSamples" -> Numeric.INT;
      case "gl_NormalScale" -> Numeric.FLOAT;
      case "gl_ClipPlane" -> array(Numeric.VEC4, Limit.MAX_CLIP_DISTANCES);
      case "gl_FrontMaterial", "gl_BackMaterial" -> struct("gl_MaterialParameters");
      case "gl_LightSource" -> array(struct("gl_LightSourceParameters"), Limit.MAX_LIGHTS);
      case "gl_FrontLightModelProduct", "gl_BackLightModelProduct" ->
          struct("gl_LightModelProducts");
      case "gl_FrontLightProduct", "gl_BackLightProduct" ->
          array(struct("gl_LightProducts"), Limit.MAX_LIGHTS);
      case "gl_TextureEnvColor" -> array(Numeric.VEC4, Limit.MAX_TEXTURE_UNITS);
      case "gl_EyePlaneS",
          "gl_EyePlaneT",
          "gl_EyePlaneR",
          "gl_EyePlaneQ",
          "gl_ObjectPlaneS",
          "gl_ObjectPlaneT",
          "gl_ObjectPlaneR",
          "gl_ObjectPlaneQ" ->
          array(Numeric.VEC4, Limit.MAX_TEXTURE_COORDS);
      default -> null;
    };
  }

  private @Nullable Type matrix(String which, String form) {
    if (!List.of("", "Inverse", "Transpose", "InverseTranspose").contains(form)) {
      return null;
    }
    return switch (which) {
      case "gl_ModelView", "gl_Projection", "gl_ModelViewProjection" -> Numeric.MAT4;
      case "gl_Texture" -> array(Numeric.MAT4, Limit.MAX_TEXTURE_COORDS);
      case "gl_Normal" -> form.isEmpty() ? Numeric.MAT3 : null;
      default -> null;
    };
  }

  private Type array(@Nullable Type element, Limit length) {
    return new ArrayType(Objects.requireNonNull(element), limits.get(length));
  }

  @Nullable Struct struct(String name) {
    Struct struct = created.get(name);
    String declaration = struct == null ? fields(name) : null;
    if (declaration != null) {
      List<Variable> fields = new ArrayList<>();
      Type type = Numeric.FLOAT;
      for (String word : Signatures.words(declaration)) {
        Numeric named = Numeric.named(word);
        if (named != null) {
          type = named;
        } else {
          fields.add(new Variable(word, type, Storage.PRIVATE));
        }
      }
      struct = new Struct(name, fields);
      created.put(name, struct);
    }
    return struct;
  }

  /** Each type is followed by the fields that have it. */
  private static @Nullable String fields(String struct) {
    return switch (struct) {
      case "gl_DepthRangeParameters" -> "float near far diff";
      case "gl_PointParameters" ->
          "float size sizeMin sizeMax fadeThresholdSize distanceConstantAttenuation"
              + " distanceLinearAttenuation distanceQuadraticAttenuation";
      case "gl_MaterialParameters" -> "vec4 emission ambient diffuse specular float shininess";
      case "gl_LightSourceParameters" ->
          "vec4 ambient diffuse specular position halfVector vec3 spotDirection float spotExponent"
              + " spotCutoff spotCosCutoff constantAttenuation linearAttenuation"
              + " quadraticAttenuation";
      case "gl_LightModelParameters" -> "vec4 ambient";
      case "gl_LightModelProducts" -> "vec4 sceneColor";
      case "gl_LightProducts" -> "vec4 ambient diffuse specular";
      case "gl_FogParameters" -> "vec4 color float density start end scale";
      default -> null;
    };
  }
}
