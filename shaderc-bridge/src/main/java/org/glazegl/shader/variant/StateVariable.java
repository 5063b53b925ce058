package org.glazegl.shader.variant;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One piece of GL state that a shader can read. Structures are split by member and arrays by
 * element, so that a shader has slots only for what it uses.
 *
 * <p>Names that start with {@code gl_Glaze} are private. Generated GLSL declares them itself, as in
 * {@code uniform vec4 gl_GlazeVertexEnv[256];}, and a new one needs nothing but a constant here and
 * the code that fills it.
 */
public enum StateVariable {
  // Matrices.
  MODELVIEW("gl_ModelViewMatrix", Shape.MAT4),
  MODELVIEW_INVERSE("gl_ModelViewMatrixInverse", Shape.MAT4),
  MODELVIEW_TRANSPOSE("gl_ModelViewMatrixTranspose", Shape.MAT4),
  MODELVIEW_INVERSE_TRANSPOSE("gl_ModelViewMatrixInverseTranspose", Shape.MAT4),
  PROJECTION("gl_ProjectionMatrix", Shape.MAT4),
  PROJECTION_INVERSE("gl_ProjectionMatrixInverse", Shape.MAT4),
  PROJECTION_TRANSPOSE("gl_ProjectionMatrixTranspose", Shape.MAT4),
  PROJECTION_INVERSE_TRANSPOSE("gl_ProjectionMatrixInverseTranspose", Shape.MAT4),
  MODELVIEW_PROJECTION("gl_ModelViewProjectionMatrix", Shape.MAT4),
  MODELVIEW_PROJECTION_INVERSE("gl_ModelViewProjectionMatrixInverse", Shape.MAT4),
  MODELVIEW_PROJECTION_TRANSPOSE("gl_ModelViewProjectionMatrixTranspose", Shape.MAT4),
  MODELVIEW_PROJECTION_INVERSE_TRANSPOSE(
      "gl_ModelViewProjectionMatrixInverseTranspose", Shape.MAT4),
  TEXTURE_MATRIX("gl_TextureMatrix", Shape.MAT4, 8),
  TEXTURE_MATRIX_INVERSE("gl_TextureMatrixInverse", Shape.MAT4, 8),
  TEXTURE_MATRIX_TRANSPOSE("gl_TextureMatrixTranspose", Shape.MAT4, 8),
  TEXTURE_MATRIX_INVERSE_TRANSPOSE("gl_TextureMatrixInverseTranspose", Shape.MAT4, 8),
  PROGRAM_MATRIX("gl_GlazeProgramMatrix", Shape.MAT4, 8),
  PROGRAM_MATRIX_INVERSE("gl_GlazeProgramMatrixInverse", Shape.MAT4, 8),
  PROGRAM_MATRIX_TRANSPOSE("gl_GlazeProgramMatrixTranspose", Shape.MAT4, 8),
  PROGRAM_MATRIX_INVERSE_TRANSPOSE("gl_GlazeProgramMatrixInverseTranspose", Shape.MAT4, 8),
  /** The inverse transpose of the modelview matrix's upper-left 3x3. */
  NORMAL_MATRIX("gl_NormalMatrix", Shape.MAT3),
  /** The factor of GL_RESCALE_NORMAL. */
  NORMAL_SCALE("gl_NormalScale", Shape.FLOAT),

  // Depth range, clipping, points and fog.
  DEPTH_RANGE_NEAR("gl_DepthRange.near", Shape.FLOAT),
  DEPTH_RANGE_FAR("gl_DepthRange.far", Shape.FLOAT),
  DEPTH_RANGE_DIFF("gl_DepthRange.diff", Shape.FLOAT),
  /** In eye coordinates. */
  CLIP_PLANE("gl_ClipPlane", Shape.VEC4, 8),
  POINT_SIZE("gl_Point.size", Shape.FLOAT),
  POINT_SIZE_MIN("gl_Point.sizeMin", Shape.FLOAT),
  POINT_SIZE_MAX("gl_Point.sizeMax", Shape.FLOAT),
  POINT_FADE_THRESHOLD_SIZE("gl_Point.fadeThresholdSize", Shape.FLOAT),
  POINT_CONSTANT_ATTENUATION("gl_Point.distanceConstantAttenuation", Shape.FLOAT),
  POINT_LINEAR_ATTENUATION("gl_Point.distanceLinearAttenuation", Shape.FLOAT),
  POINT_QUADRATIC_ATTENUATION("gl_Point.distanceQuadraticAttenuation", Shape.FLOAT),
  FOG_COLOR("gl_Fog.color", Shape.VEC4),
  FOG_DENSITY("gl_Fog.density", Shape.FLOAT),
  FOG_START("gl_Fog.start", Shape.FLOAT),
  FOG_END("gl_Fog.end", Shape.FLOAT),
  /** 1 / (end - start). */
  FOG_SCALE("gl_Fog.scale", Shape.FLOAT),

  // Lighting.
  FRONT_MATERIAL_EMISSION("gl_FrontMaterial.emission", Shape.VEC4),
  FRONT_MATERIAL_AMBIENT("gl_FrontMaterial.ambient", Shape.VEC4),
  FRONT_MATERIAL_DIFFUSE("gl_FrontMaterial.diffuse", Shape.VEC4),
  FRONT_MATERIAL_SPECULAR("gl_FrontMaterial.specular", Shape.VEC4),
  FRONT_MATERIAL_SHININESS("gl_FrontMaterial.shininess", Shape.FLOAT),
  BACK_MATERIAL_EMISSION("gl_BackMaterial.emission", Shape.VEC4),
  BACK_MATERIAL_AMBIENT("gl_BackMaterial.ambient", Shape.VEC4),
  BACK_MATERIAL_DIFFUSE("gl_BackMaterial.diffuse", Shape.VEC4),
  BACK_MATERIAL_SPECULAR("gl_BackMaterial.specular", Shape.VEC4),
  BACK_MATERIAL_SHININESS("gl_BackMaterial.shininess", Shape.FLOAT),
  LIGHT_AMBIENT("gl_LightSource.ambient", Shape.VEC4, 8),
  LIGHT_DIFFUSE("gl_LightSource.diffuse", Shape.VEC4, 8),
  LIGHT_SPECULAR("gl_LightSource.specular", Shape.VEC4, 8),
  /** In eye coordinates. */
  LIGHT_POSITION("gl_LightSource.position", Shape.VEC4, 8),
  /** normalize(normalize(position.xyz) + (0, 0, 1)), with w = 1. */
  LIGHT_HALF_VECTOR("gl_LightSource.halfVector", Shape.VEC4, 8),
  /** In eye coordinates, not normalised. */
  LIGHT_SPOT_DIRECTION("gl_LightSource.spotDirection", Shape.VEC3, 8),
  LIGHT_SPOT_EXPONENT("gl_LightSource.spotExponent", Shape.FLOAT, 8),
  /** In degrees. */
  LIGHT_SPOT_CUTOFF("gl_LightSource.spotCutoff", Shape.FLOAT, 8),
  LIGHT_SPOT_COS_CUTOFF("gl_LightSource.spotCosCutoff", Shape.FLOAT, 8),
  LIGHT_CONSTANT_ATTENUATION("gl_LightSource.constantAttenuation", Shape.FLOAT, 8),
  LIGHT_LINEAR_ATTENUATION("gl_LightSource.linearAttenuation", Shape.FLOAT, 8),
  LIGHT_QUADRATIC_ATTENUATION("gl_LightSource.quadraticAttenuation", Shape.FLOAT, 8),
  LIGHT_MODEL_AMBIENT("gl_LightModel.ambient", Shape.VEC4),
  /** Emission + material ambient * scene ambient, with the diffuse colour's alpha. */
  FRONT_SCENE_COLOR("gl_FrontLightModelProduct.sceneColor", Shape.VEC4),
  FRONT_LIGHT_PRODUCT_AMBIENT("gl_FrontLightProduct.ambient", Shape.VEC4, 8),
  FRONT_LIGHT_PRODUCT_DIFFUSE("gl_FrontLightProduct.diffuse", Shape.VEC4, 8),
  FRONT_LIGHT_PRODUCT_SPECULAR("gl_FrontLightProduct.specular", Shape.VEC4, 8),
  /** Emission + material ambient * scene ambient, with the diffuse colour's alpha. */
  BACK_SCENE_COLOR("gl_BackLightModelProduct.sceneColor", Shape.VEC4),
  BACK_LIGHT_PRODUCT_AMBIENT("gl_BackLightProduct.ambient", Shape.VEC4, 8),
  BACK_LIGHT_PRODUCT_DIFFUSE("gl_BackLightProduct.diffuse", Shape.VEC4, 8),
  BACK_LIGHT_PRODUCT_SPECULAR("gl_BackLightProduct.specular", Shape.VEC4, 8),
  /** A positional light's position divided by w, or the unit vector towards a directional one. */
  LIGHT_PLACE("gl_GlazeLightPlace", Shape.VEC3, 8),
  /** The spot direction, normalised. */
  LIGHT_SPOT_AXIS("gl_GlazeLightSpotAxis", Shape.VEC3, 8),
  /** The scene's ambient light plus that of the enabled lights with no cone and no attenuation. */
  EVEN_AMBIENT("gl_GlazeEvenAmbient", Shape.VEC3),

  // Texture units.
  TEXTURE_ENV_COLOR("gl_TextureEnvColor", Shape.VEC4, 8),
  EYE_PLANE_S("gl_EyePlaneS", Shape.VEC4, 8),
  EYE_PLANE_T("gl_EyePlaneT", Shape.VEC4, 8),
  EYE_PLANE_R("gl_EyePlaneR", Shape.VEC4, 8),
  EYE_PLANE_Q("gl_EyePlaneQ", Shape.VEC4, 8),
  OBJECT_PLANE_S("gl_ObjectPlaneS", Shape.VEC4, 8),
  OBJECT_PLANE_T("gl_ObjectPlaneT", Shape.VEC4, 8),
  OBJECT_PLANE_R("gl_ObjectPlaneR", Shape.VEC4, 8),
  OBJECT_PLANE_Q("gl_ObjectPlaneQ", Shape.VEC4, 8),

  // Parameters of assembly programs.
  VERTEX_PROGRAM_ENV("gl_GlazeVertexEnv", Shape.VEC4, 1024),
  VERTEX_PROGRAM_LOCAL("gl_GlazeVertexLocal", Shape.VEC4, 1024),
  FRAGMENT_PROGRAM_ENV("gl_GlazeFragmentEnv", Shape.VEC4, 1024),
  FRAGMENT_PROGRAM_LOCAL("gl_GlazeFragmentLocal", Shape.VEC4, 1024),

  // The framebuffer.
  /** Samples of the draw framebuffer; 1 when it is not multisampled. */
  SAMPLE_COUNT("gl_NumSamples", Shape.INT),

  // Inputs of the lowerings.
  /** The eye-space plane times the inverse of the projection matrix. */
  CLIP_PLANE_IN_CLIP_SPACE("gl_GlazeClipSpacePlane", Shape.VEC4, 8),
  /** The least and greatest size that a point may be drawn with. */
  POINT_SIZE_RANGE("gl_GlazePointSizeRange", Shape.VEC2),
  /** The reference value of the alpha test. */
  ALPHA_REFERENCE("gl_GlazeAlphaReference", Shape.FLOAT),
  /** Rows 4 * index to 4 * index + 3, from the bottom; bit 31 is the leftmost pixel. */
  POLYGON_STIPPLE("gl_GlazePolygonStipple", Shape.UVEC4, 8),
  /** The width that the program asked for. */
  LINE_WIDTH("gl_GlazeLineWidth", Shape.FLOAT),
  /** x, y, width and height of viewport 0. */
  VIEWPORT("gl_GlazeViewport", Shape.VEC4),
  /** Of the draw framebuffer, in pixels. */
  FRAMEBUFFER_HEIGHT("gl_GlazeFramebufferHeight", Shape.FLOAT),
  /**
   * Indexed by {@link Binding#source()}: 1 in the channels that receive a comparison's result, else
   * 0. Luminance is (1, 1, 1, 0), intensity (1, 1, 1, 1), alpha (0, 0, 0, 1), red (1, 0, 0, 0).
   */
  DEPTH_TEXTURE_MODE("gl_GlazeDepthTextureMode", Shape.VEC4, 1024),
  /**
   * Indexed by GL binding point: how many 4-byte words the descriptor starts before the GL offset,
   * as storage buffers need a coarser alignment than counters.
   */
  ATOMIC_COUNTER_BIAS("gl_GlazeAtomicCounterBias", Shape.INT, 1024),
  /** Added to Vulkan's draw index: the position in a multi-draw that is issued as single draws. */
  DRAW_ID("gl_GlazeDrawId", Shape.INT),
  /** For {@link VariantKey#LONE_INSTANCE}. */
  INSTANCE_ID("gl_GlazeInstanceId", Shape.INT),
  /** The layer for {@link VariantKey#PAGED_TEXTURE}; always in a record. */
  TEXTURE_LAYER("gl_GlazeTextureLayer", Shape.FLOAT),
  /** GL_PATCH_DEFAULT_OUTER_LEVEL. */
  PATCH_OUTER_LEVELS("gl_GlazePatchOuterLevels", Shape.VEC4),
  /** GL_PATCH_DEFAULT_INNER_LEVEL. */
  PATCH_INNER_LEVELS("gl_GlazePatchInnerLevels", Shape.VEC2);

  /** A value's type and its std140 layout: 32-bit components, matrix columns 16 bytes apart. */
  public enum Shape {
    FLOAT("float", 4, 4),
    INT("int", 4, 4),
    VEC2("vec2", 8, 8),
    VEC3("vec3", 12, 16),
    VEC4("vec4", 16, 16),
    UVEC4("uvec4", 16, 16),
    MAT3("mat3", 48, 16),
    MAT4("mat4", 64, 16);

    public final String glslType;
    public final int size;
    public final int alignment;

    Shape(String glslType, int size, int alignment) {
      this.glslType = glslType;
      this.size = size;
      this.alignment = alignment;
    }
  }

  /** The uniform's name in GLSL, with {@code .member} for a member of a structure. */
  public final String glslName;

  public final Shape shape;

  /** The most elements that it can have; 1 when it is not an array. */
  public final int length;

  StateVariable(String glslName, Shape shape) {
    this(glslName, shape, 1);
  }

  StateVariable(String glslName, Shape shape, int length) {
    this.glslName = glslName;
    this.shape = shape;
    this.length = length;
  }

  /** Whether it is computed from the modelview or projection matrix, and from nothing else. */
  public boolean isTransform() {
    return compareTo(MODELVIEW_PROJECTION_INVERSE_TRANSPOSE) <= 0
        || this == NORMAL_MATRIX
        || this == NORMAL_SCALE;
  }

  /** The variable with this {@link #glslName}, if there is one. */
  public static @Nullable StateVariable named(String glslName) {
    return Names.ALL.get(glslName);
  }

  private static final class Names {
    static final Map<String, StateVariable> ALL = new HashMap<>();

    static {
      for (StateVariable variable : values()) {
        ALL.put(variable.glslName, variable);
      }
    }
  }
}
