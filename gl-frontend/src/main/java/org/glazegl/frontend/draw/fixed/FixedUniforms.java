package org.glazegl.frontend.draw.fixed;

import static org.lwjgl.system.MemoryUtil.memPutFloat;

import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.fixed.FixedState;
import org.glazegl.frontend.state.fixed.FogParams;
import org.glazegl.frontend.state.fixed.LightingParams;
import org.glazegl.frontend.state.fixed.Materials;
import org.glazegl.frontend.state.fixed.TextureEnvironmentParams;
import org.glazegl.frontend.state.fixed.TextureGenerationParams;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.frontend.state.raster.ViewportParams;
import org.glazegl.frontend.state.transform.Matrix;
import org.glazegl.frontend.state.transform.TransformParams;
import org.glazegl.frontend.state.transform.Transforms;
import org.glazegl.frontend.state.transform.Vector3;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexStore;
import org.glazegl.shader.variant.StateVariable;

/**
 * Fills the built-in uniforms that come from fixed-function state, for generated and users' stages
 * alike.
 */
public final class FixedUniforms {
  private final FixedState state;
  private final Values values;
  private final Transforms transforms;
  private final Vector3 vector = new Vector3();

  public FixedUniforms(FixedState state) {
    this.state = state;
    values = state.values;
    transforms = state.transforms;
  }

  /**
   * The dirty bits after which a variable must be written again; 0 if it is not one of this
   * class's.
   *
   * @param generatedStage such a stage reads a material that tracks the colour from the attribute
   */
  public static long dirtyBits(StateVariable variable, boolean generatedStage) {
    long material = Dirty.MATERIAL | (generatedStage ? 0 : Dirty.CURRENT_ATTRIBUTES);
    return switch (variable) {
      case MODELVIEW,
          MODELVIEW_INVERSE,
          MODELVIEW_TRANSPOSE,
          MODELVIEW_INVERSE_TRANSPOSE,
          NORMAL_MATRIX,
          NORMAL_SCALE ->
          Dirty.MODELVIEW;
      case PROJECTION, PROJECTION_INVERSE, PROJECTION_TRANSPOSE, PROJECTION_INVERSE_TRANSPOSE ->
          Dirty.PROJECTION;
      case MODELVIEW_PROJECTION,
          MODELVIEW_PROJECTION_INVERSE,
          MODELVIEW_PROJECTION_TRANSPOSE,
          MODELVIEW_PROJECTION_INVERSE_TRANSPOSE ->
          Dirty.MODELVIEW | Dirty.PROJECTION;
      case TEXTURE_MATRIX,
          TEXTURE_MATRIX_INVERSE,
          TEXTURE_MATRIX_TRANSPOSE,
          TEXTURE_MATRIX_INVERSE_TRANSPOSE ->
          Dirty.TEXTURE_MATRIX;
      case PROGRAM_MATRIX,
          PROGRAM_MATRIX_INVERSE,
          PROGRAM_MATRIX_TRANSPOSE,
          PROGRAM_MATRIX_INVERSE_TRANSPOSE ->
          Dirty.PROGRAM_MATRIX;
      case DEPTH_RANGE_NEAR, DEPTH_RANGE_FAR, DEPTH_RANGE_DIFF -> Dirty.VIEWPORT;
      case CLIP_PLANE -> Dirty.CLIP_PLANES;
      case CLIP_PLANE_IN_CLIP_SPACE -> Dirty.CLIP_PLANES | Dirty.PROJECTION;
      case POINT_SIZE,
          POINT_SIZE_MIN,
          POINT_SIZE_MAX,
          POINT_FADE_THRESHOLD_SIZE,
          POINT_CONSTANT_ATTENUATION,
          POINT_LINEAR_ATTENUATION,
          POINT_QUADRATIC_ATTENUATION ->
          Dirty.POINT;
      case FOG_COLOR -> Dirty.FOG | Dirty.FRAMEBUFFER;
      case FOG_DENSITY, FOG_START, FOG_END, FOG_SCALE -> Dirty.FOG;
      case FRONT_MATERIAL_EMISSION,
          FRONT_MATERIAL_AMBIENT,
          FRONT_MATERIAL_DIFFUSE,
          FRONT_MATERIAL_SPECULAR,
          FRONT_MATERIAL_SHININESS,
          BACK_MATERIAL_EMISSION,
          BACK_MATERIAL_AMBIENT,
          BACK_MATERIAL_DIFFUSE,
          BACK_MATERIAL_SPECULAR,
          BACK_MATERIAL_SHININESS ->
          material;
      case LIGHT_AMBIENT,
          LIGHT_DIFFUSE,
          LIGHT_SPECULAR,
          LIGHT_POSITION,
          LIGHT_HALF_VECTOR,
          LIGHT_SPOT_DIRECTION,
          LIGHT_SPOT_EXPONENT,
          LIGHT_SPOT_CUTOFF,
          LIGHT_SPOT_COS_CUTOFF,
          LIGHT_CONSTANT_ATTENUATION,
          LIGHT_LINEAR_ATTENUATION,
          LIGHT_QUADRATIC_ATTENUATION,
          LIGHT_MODEL_AMBIENT,
          LIGHT_PLACE,
          LIGHT_SPOT_AXIS,
          EVEN_AMBIENT ->
          Dirty.LIGHTS;
      case FRONT_SCENE_COLOR,
          FRONT_LIGHT_PRODUCT_AMBIENT,
          FRONT_LIGHT_PRODUCT_DIFFUSE,
          FRONT_LIGHT_PRODUCT_SPECULAR,
          BACK_SCENE_COLOR,
          BACK_LIGHT_PRODUCT_AMBIENT,
          BACK_LIGHT_PRODUCT_DIFFUSE,
          BACK_LIGHT_PRODUCT_SPECULAR ->
          material | Dirty.LIGHTS;
      case TEXTURE_ENV_COLOR -> Dirty.TEXTURE_ENVIRONMENT | Dirty.FRAMEBUFFER;
      case EYE_PLANE_S,
          EYE_PLANE_T,
          EYE_PLANE_R,
          EYE_PLANE_Q,
          OBJECT_PLANE_S,
          OBJECT_PLANE_T,
          OBJECT_PLANE_R,
          OBJECT_PLANE_Q ->
          Dirty.TEXTURE_GENERATION;
      default -> 0;
    };
  }

  /**
   * Writes one element of a variable in its std140 layout.
   *
   * @param clampColors whether fragment colour clamping is in effect
   */
  public void write(StateVariable variable, int index, long at, boolean clampColors) {
    // These three change between almost any two draws, so they stay small enough to inline.
    if (variable == StateVariable.MODELVIEW_PROJECTION) {
      transforms.modelviewProjection().copyTo(at, 4);
    } else if (variable == StateVariable.MODELVIEW) {
      transforms.modelview.copyTo(at, 4);
    } else if (variable == StateVariable.NORMAL_MATRIX) {
      transforms.normal().copyTo(at, 3);
    } else if (variable.shape == StateVariable.Shape.MAT4) {
      writeMatrix(variable, index, at);
    } else if (variable.shape == StateVariable.Shape.FLOAT) {
      memPutFloat(at, scalar(variable, index));
    } else {
      writeVector(variable, index, at, clampColors);
    }
  }

  private void writeMatrix(StateVariable variable, int index, long at) {
    Matrix matrix =
        switch (variable) {
          case MODELVIEW_TRANSPOSE -> transforms.modelview;
          case MODELVIEW_INVERSE, MODELVIEW_INVERSE_TRANSPOSE -> transforms.modelview.inverse();
          case PROJECTION, PROJECTION_TRANSPOSE -> transforms.projection;
          case PROJECTION_INVERSE, PROJECTION_INVERSE_TRANSPOSE -> transforms.projection.inverse();
          case MODELVIEW_PROJECTION_TRANSPOSE -> transforms.modelviewProjection();
          case MODELVIEW_PROJECTION_INVERSE, MODELVIEW_PROJECTION_INVERSE_TRANSPOSE ->
              transforms.modelviewProjection().inverse();
          case TEXTURE_MATRIX, TEXTURE_MATRIX_TRANSPOSE -> transforms.texture(index);
          case TEXTURE_MATRIX_INVERSE, TEXTURE_MATRIX_INVERSE_TRANSPOSE ->
              transforms.texture(index).inverse();
          case PROGRAM_MATRIX, PROGRAM_MATRIX_TRANSPOSE -> transforms.program(index);
          case PROGRAM_MATRIX_INVERSE, PROGRAM_MATRIX_INVERSE_TRANSPOSE ->
              transforms.program(index).inverse();
          default -> throw foreign(variable);
        };
    if (variable.glslName.endsWith("Transpose")) {
      matrix.copyTransposeTo(at);
    } else {
      matrix.copyTo(at, 4);
    }
  }

  private float scalar(StateVariable variable, int index) {
    return switch (variable) {
      case NORMAL_SCALE -> transforms.normalScale();
      case DEPTH_RANGE_NEAR -> values.getFloat(ViewportParams.DEPTH_RANGE, 0);
      case DEPTH_RANGE_FAR -> values.getFloat(ViewportParams.DEPTH_RANGE, 1);
      case DEPTH_RANGE_DIFF ->
          values.getFloat(ViewportParams.DEPTH_RANGE, 1)
              - values.getFloat(ViewportParams.DEPTH_RANGE, 0);
      case POINT_SIZE -> values.getFloat(RasterParams.POINT_SIZE);
      case POINT_SIZE_MIN -> values.getFloat(RasterParams.POINT_SIZE_MIN);
      case POINT_SIZE_MAX -> values.getFloat(RasterParams.POINT_SIZE_MAX);
      case POINT_FADE_THRESHOLD_SIZE -> values.getFloat(RasterParams.POINT_FADE_THRESHOLD_SIZE);
      case POINT_CONSTANT_ATTENUATION ->
          values.getFloat(RasterParams.POINT_DISTANCE_ATTENUATION, 0);
      case POINT_LINEAR_ATTENUATION -> values.getFloat(RasterParams.POINT_DISTANCE_ATTENUATION, 1);
      case POINT_QUADRATIC_ATTENUATION ->
          values.getFloat(RasterParams.POINT_DISTANCE_ATTENUATION, 2);
      case FOG_DENSITY -> values.getFloat(FogParams.DENSITY);
      case FOG_START -> values.getFloat(FogParams.START);
      case FOG_END -> values.getFloat(FogParams.END);
      case FOG_SCALE -> {
        float span = values.getFloat(FogParams.END) - values.getFloat(FogParams.START);
        yield span == 0 ? Float.MAX_VALUE : 1 / span;
      }
      case FRONT_MATERIAL_SHININESS -> state.current.get(Slot.SHININESS, 0);
      case BACK_MATERIAL_SHININESS -> state.current.get(Slot.SHININESS + 1, 0);
      case LIGHT_SPOT_EXPONENT -> values.getFloat(LightingParams.SPOT_EXPONENT, index);
      case LIGHT_SPOT_CUTOFF -> values.getFloat(LightingParams.SPOT_CUTOFF, index);
      case LIGHT_SPOT_COS_CUTOFF -> state.lights.cosineOfCutoff(index);
      case LIGHT_CONSTANT_ATTENUATION ->
          values.getFloat(LightingParams.CONSTANT_ATTENUATION, index);
      case LIGHT_LINEAR_ATTENUATION -> values.getFloat(LightingParams.LINEAR_ATTENUATION, index);
      case LIGHT_QUADRATIC_ATTENUATION ->
          values.getFloat(LightingParams.QUADRATIC_ATTENUATION, index);
      default -> throw foreign(variable);
    };
  }

  private void writeVector(StateVariable variable, int index, long at, boolean clampColors) {
    switch (variable) {
      case CLIP_PLANE_IN_CLIP_SPACE -> writeClipSpacePlane(index, at);
      case FOG_COLOR -> writeColor(FogParams.COLOR, 0, at, clampColors);
      case TEXTURE_ENV_COLOR -> writeColor(TextureEnvironmentParams.COLOR, index, at, clampColors);
      case FRONT_MATERIAL_EMISSION -> writeMaterial(Slot.EMISSION, at);
      case FRONT_MATERIAL_AMBIENT -> writeMaterial(Slot.AMBIENT, at);
      case FRONT_MATERIAL_DIFFUSE -> writeMaterial(Slot.DIFFUSE, at);
      case FRONT_MATERIAL_SPECULAR -> writeMaterial(Slot.SPECULAR, at);
      case BACK_MATERIAL_EMISSION -> writeMaterial(Slot.EMISSION + 1, at);
      case BACK_MATERIAL_AMBIENT -> writeMaterial(Slot.AMBIENT + 1, at);
      case BACK_MATERIAL_DIFFUSE -> writeMaterial(Slot.DIFFUSE + 1, at);
      case BACK_MATERIAL_SPECULAR -> writeMaterial(Slot.SPECULAR + 1, at);
      case FRONT_SCENE_COLOR -> writeSceneColor(0, at);
      case BACK_SCENE_COLOR -> writeSceneColor(1, at);
      case FRONT_LIGHT_PRODUCT_AMBIENT ->
          writeProduct(LightingParams.AMBIENT, index, Slot.AMBIENT, at);
      case FRONT_LIGHT_PRODUCT_DIFFUSE ->
          writeProduct(LightingParams.DIFFUSE, index, Slot.DIFFUSE, at);
      case FRONT_LIGHT_PRODUCT_SPECULAR ->
          writeProduct(LightingParams.SPECULAR, index, Slot.SPECULAR, at);
      case BACK_LIGHT_PRODUCT_AMBIENT ->
          writeProduct(LightingParams.AMBIENT, index, Slot.AMBIENT + 1, at);
      case BACK_LIGHT_PRODUCT_DIFFUSE ->
          writeProduct(LightingParams.DIFFUSE, index, Slot.DIFFUSE + 1, at);
      case BACK_LIGHT_PRODUCT_SPECULAR ->
          writeProduct(LightingParams.SPECULAR, index, Slot.SPECULAR + 1, at);
      case LIGHT_HALF_VECTOR -> {
        state.lights.halfVector(index, vector).copyTo(at);
        memPutFloat(at + 12, 1);
      }
      case LIGHT_PLACE -> state.lights.place(index, vector).copyTo(at);
      case LIGHT_SPOT_AXIS -> state.lights.spotAxis(index, vector).copyTo(at);
      case EVEN_AMBIENT -> state.lights.evenAmbient(vector).copyTo(at);
      default -> values.copyTo(row(variable), index, at);
    }
  }

  /** The row that a variable is a plain copy of. */
  private static Param row(StateVariable variable) {
    return switch (variable) {
      case CLIP_PLANE -> TransformParams.CLIP_PLANE;
      case LIGHT_AMBIENT -> LightingParams.AMBIENT;
      case LIGHT_DIFFUSE -> LightingParams.DIFFUSE;
      case LIGHT_SPECULAR -> LightingParams.SPECULAR;
      case LIGHT_POSITION -> LightingParams.POSITION;
      case LIGHT_SPOT_DIRECTION -> LightingParams.SPOT_DIRECTION;
      case LIGHT_MODEL_AMBIENT -> LightingParams.MODEL_AMBIENT;
      case EYE_PLANE_S -> TextureGenerationParams.eyePlane(0);
      case EYE_PLANE_T -> TextureGenerationParams.eyePlane(1);
      case EYE_PLANE_R -> TextureGenerationParams.eyePlane(2);
      case EYE_PLANE_Q -> TextureGenerationParams.eyePlane(3);
      case OBJECT_PLANE_S -> TextureGenerationParams.objectPlane(0);
      case OBJECT_PLANE_T -> TextureGenerationParams.objectPlane(1);
      case OBJECT_PLANE_R -> TextureGenerationParams.objectPlane(2);
      case OBJECT_PLANE_Q -> TextureGenerationParams.objectPlane(3);
      default -> throw foreign(variable);
    };
  }

  private void writeClipSpacePlane(int plane, long at) {
    Matrix inverse = transforms.projection.inverse();
    vector.set(values, TransformParams.CLIP_PLANE, plane);
    float offset = values.getFloat(TransformParams.CLIP_PLANE, 4 * plane + 3);
    for (int i = 0; i < 4; i++) {
      memPutFloat(at + 4L * i, inverse.after(i, vector.x, vector.y, vector.z, offset));
    }
  }

  private void writeColor(Param row, int instance, long at, boolean clamp) {
    for (int i = 0; i < 4; i++) {
      float component = values.getFloat(row, 4 * instance + i);
      memPutFloat(at + 4L * i, clamp ? Range.unit(component) : component);
    }
  }

  private void writeMaterial(int slot, long at) {
    VertexStore.copy(slot, state.materials.address(slot), at);
  }

  private void writeSceneColor(int face, long at) {
    Materials materials = state.materials;
    for (int i = 0; i < 3; i++) {
      memPutFloat(
          at + 4L * i,
          materials.get(Slot.EMISSION + face, i)
              + materials.get(Slot.AMBIENT + face, i)
                  * values.getFloat(LightingParams.MODEL_AMBIENT, i));
    }
    memPutFloat(at + 12, materials.get(Slot.DIFFUSE + face, 3));
  }

  /** A product's alpha is the material's alone. */
  private void writeProduct(Param lightColor, int light, int slot, long at) {
    for (int i = 0; i < 3; i++) {
      memPutFloat(
          at + 4L * i, values.getFloat(lightColor, 4 * light + i) * state.materials.get(slot, i));
    }
    memPutFloat(at + 12, state.materials.get(slot, 3));
  }

  private static IllegalArgumentException foreign(StateVariable variable) {
    return new IllegalArgumentException(variable + " is not fixed-function state");
  }
}
