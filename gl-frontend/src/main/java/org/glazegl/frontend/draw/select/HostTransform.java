package org.glazegl.frontend.draw.select;

import static org.lwjgl.opengl.GL11.GL_EYE_LINEAR;
import static org.lwjgl.opengl.GL11.GL_OBJECT_LINEAR;
import static org.lwjgl.opengl.GL11.GL_SPHERE_MAP;
import static org.lwjgl.opengl.GL13.GL_NORMAL_MAP;
import static org.lwjgl.opengl.GL13.GL_REFLECTION_MAP;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD;

import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.fixed.FixedState;
import org.glazegl.frontend.state.fixed.FogParams;
import org.glazegl.frontend.state.fixed.LightingParams;
import org.glazegl.frontend.state.fixed.TextureGenerationParams;
import org.glazegl.frontend.state.raster.ViewportParams;
import org.glazegl.frontend.state.transform.Matrix;
import org.glazegl.frontend.state.transform.TransformParams;
import org.glazegl.frontend.state.transform.Vector3;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.Vertices;
import org.glazegl.shader.variant.ReportedVertex;

/**
 * Fixed-function vertex processing on the host: the same equations as the generated vertex stage.
 */
final class HostTransform implements VertexSource {
  private final FixedState state;
  private final Values values;
  private final HostAttributes attributes;
  private final HostLighting lighting;
  private final float[] object = new float[4];
  private final float[] eye = new float[4];
  private final Vector3 normal = new Vector3();
  private final Vector3 reflection = new Vector3();
  private int units;

  HostTransform(FixedState state) {
    this.state = state;
    values = state.values;
    attributes = new HostAttributes(state.current);
    lighting = new HostLighting(state, attributes);
  }

  /** Takes vertices from a store. With no texture units wanted, it computes no colours either. */
  HostTransform over(Vertices vertices, int textureUnits) {
    attributes.use(vertices);
    units = textureUnits;
    return this;
  }

  @Override
  public void fetch(int vertex, float[] shaded) {
    attributes.vertex = vertex;
    attributes.copy(Slot.POSITION, object, 0);
    System.arraycopy(object, 0, eye, 0, 4);
    System.arraycopy(object, 0, shaded, ReportedVertex.POSITION, 4);
    state.transforms.modelview.transform(eye, 0);
    state.transforms.modelviewProjection().transform(shaded, ReportedVertex.POSITION);
    for (int planes = values.mask(ViewportParams.CLIP_DISTANCE);
        planes != 0;
        planes &= planes - 1) {
      int plane = Integer.numberOfTrailingZeros(planes);
      shaded[ReportedVertex.CLIP_DISTANCES + plane] = dot(TransformParams.CLIP_PLANE, plane, eye);
    }
    shaded[ReportedVertex.EDGE_FLAG] = attributes.get(Slot.EDGE_FLAG, 0);
    if (units > 0) {
      associatedData(shaded);
    }
  }

  private void associatedData(float[] shaded) {
    transformNormal();
    if (values.on(LightingParams.LIGHTING)) {
      lighting.light(eye, normal, shaded);
    } else {
      attributes.copy(Slot.COLOR, shaded, ReportedVertex.COLOR);
      attributes.copy(Slot.COLOR, shaded, ReportedVertex.BACK_COLOR);
      attributes.copy(Slot.SECONDARY_COLOR, shaded, ReportedVertex.SECONDARY_COLOR);
    }
    float distance = reflection.set(eye[0], eye[1], eye[2]).length();
    shaded[ReportedVertex.FOG] =
        values.get(FogParams.COORD_SOURCE) == GL_FOG_COORD
            ? attributes.get(Slot.FOG_COORD, 0)
            : distance;
    reflection.normalize().add(normal, -2 * reflection.dot(normal));
    for (int unit = 0; unit < units; unit++) {
      for (int coordinate = 0; coordinate < 4; coordinate++) {
        shaded[ReportedVertex.TEX_COORDS + 4 * unit + coordinate] =
            textureCoordinate(unit, coordinate);
      }
      state.transforms.texture(unit).transform(shaded, ReportedVertex.TEX_COORDS + 4 * unit);
    }
  }

  private void transformNormal() {
    Matrix matrix = state.transforms.normal();
    float x = attributes.get(Slot.NORMAL, 0);
    float y = attributes.get(Slot.NORMAL, 1);
    float z = attributes.get(Slot.NORMAL, 2);
    normal.set(
        matrix.times(0, x, y, z, 0), matrix.times(1, x, y, z, 0), matrix.times(2, x, y, z, 0));
    if (values.on(TransformParams.NORMALIZE)) {
      normal.normalize();
    } else if (values.on(TransformParams.RESCALE_NORMAL)) {
      normal.scale(state.transforms.normalScale());
    }
  }

  private float textureCoordinate(int unit, int coordinate) {
    return switch (TextureGenerationParams.activeMode(values, unit, coordinate)) {
      case GL_OBJECT_LINEAR -> dot(TextureGenerationParams.objectPlane(coordinate), unit, object);
      case GL_EYE_LINEAR -> dot(TextureGenerationParams.eyePlane(coordinate), unit, eye);
      case GL_REFLECTION_MAP -> reflection.get(coordinate);
      case GL_NORMAL_MAP -> normal.get(coordinate);
      case GL_SPHERE_MAP -> {
        double length = Math.sqrt(reflection.dot(reflection) + 2 * reflection.z + 1);
        yield length > 0 ? (float) (reflection.get(coordinate) / (2 * length) + 0.5) : 0.5f;
      }
      default -> attributes.get(Slot.TEX_COORD_0 + unit, coordinate);
    };
  }

  private float dot(Param planes, int instance, float[] point) {
    float sum = 0;
    for (int i = 0; i < 4; i++) {
      sum += values.getFloat(planes, 4 * instance + i) * point[i];
    }
    return sum;
  }
}
