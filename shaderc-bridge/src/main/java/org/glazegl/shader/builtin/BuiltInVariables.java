package org.glazegl.shader.builtin;

import static org.glazegl.shader.language.Feature.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The table of the built-in inputs and outputs of each stage, and the way to all other built-ins.
 */
public final class BuiltInVariables {
  private static final List<String> PER_VERTEX =
      List.of(
          "gl_Position",
          "gl_PointSize",
          "gl_ClipDistance",
          "gl_CullDistance",
          "gl_ClipVertex",
          "gl_FrontColor",
          "gl_BackColor",
          "gl_FrontSecondaryColor",
          "gl_BackSecondaryColor",
          "gl_TexCoord",
          "gl_FogFragCoord");

  private static final Type FLOATS = new ArrayType(Numeric.FLOAT, ArrayType.UNSIZED);
  private static final Type UVEC3 = Numeric.of(Scalar.UINT, 3);

  private final Stage stage;
  private final Limits limits;
  private final BuiltInUniforms uniforms;

  public BuiltInVariables(Stage stage, Limits limits) {
    this.stage = stage;
    this.limits = limits;
    this.uniforms = new BuiltInUniforms(limits);
  }

  /** A new variable for a name that some version has in this stage, else null. */
  public @Nullable BuiltIn create(String name) {
    BuiltIn found =
        switch (stage) {
          case VERTEX -> vertex(name);
          case TESS_CONTROL, TESS_EVALUATION -> tessellation(name);
          case GEOMETRY -> geometry(name);
          case FRAGMENT -> fragment(name);
          case COMPUTE -> compute(name);
        };
    if (found == null) {
      found = uniforms.create(name);
    }
    return found != null ? found : BuiltInConstants.create(name, limits);
  }

  /** A built-in structure type, such as gl_LightSourceParameters. */
  public @Nullable Struct struct(String name) {
    return uniforms.struct(name);
  }

  /** A member of gl_PerVertex, or null. */
  public static @Nullable BuiltIn perVertex(String name, Storage storage) {
    return switch (name) {
      case "gl_Position" -> of(name, Numeric.VEC4, storage, BASE);
      case "gl_PointSize" -> of(name, Numeric.FLOAT, storage, BASE);
      case "gl_ClipDistance" -> of(name, FLOATS, storage, GLSL_130_DESKTOP);
      case "gl_CullDistance" -> of(name, FLOATS, storage, CULL_DISTANCES);
      case "gl_ClipVertex",
          "gl_FrontColor",
          "gl_BackColor",
          "gl_FrontSecondaryColor",
          "gl_BackSecondaryColor" ->
          of(name, Numeric.VEC4, storage, COMPATIBILITY);
      case "gl_TexCoord" ->
          of(name, new ArrayType(Numeric.VEC4, ArrayType.UNSIZED), storage, COMPATIBILITY);
      case "gl_FogFragCoord" -> of(name, Numeric.FLOAT, storage, COMPATIBILITY);
      default -> null;
    };
  }

  private static @Nullable BuiltIn vertex(String name) {
    return switch (name) {
      case "gl_Vertex", "gl_Color", "gl_SecondaryColor" -> in(name, Numeric.VEC4, COMPATIBILITY);
      case "gl_MultiTexCoord0",
          "gl_MultiTexCoord1",
          "gl_MultiTexCoord2",
          "gl_MultiTexCoord3",
          "gl_MultiTexCoord4",
          "gl_MultiTexCoord5",
          "gl_MultiTexCoord6",
          "gl_MultiTexCoord7" ->
          in(name, Numeric.VEC4, COMPATIBILITY);
      case "gl_Normal" -> in(name, Numeric.VEC3, COMPATIBILITY);
      case "gl_FogCoord" -> in(name, Numeric.FLOAT, COMPATIBILITY);
      case "gl_VertexID" -> in(name, Numeric.INT, INTEGERS);
      case "gl_InstanceID" -> in(name, Numeric.INT, INSTANCE_ID);
      case "gl_InstanceIDARB" -> in("gl_InstanceID", Numeric.INT, INSTANCE_ID_ARB);
      case "gl_InstanceIDEXT" -> in("gl_InstanceID", Numeric.INT, INSTANCE_ID_EXT);
      case "gl_BaseVertexARB", "gl_BaseInstanceARB", "gl_DrawIDARB" ->
          in(name, Numeric.INT, DRAW_PARAMETERS);
      default -> vertexOutput(name);
    };
  }

  private static @Nullable BuiltIn vertexOutput(String name) {
    return switch (name) {
      case "gl_Layer" -> out(name, Numeric.INT, VERTEX_LAYER);
      case "gl_ViewportIndex" -> out(name, Numeric.INT, VERTEX_VIEWPORT);
      default -> perVertex(name, Storage.OUT);
    };
  }

  private @Nullable BuiltIn tessellation(String name) {
    boolean control = stage == Stage.TESS_CONTROL;
    return switch (name) {
      case "gl_in" -> vertices(name, Storage.IN, limits.get(Limit.MAX_PATCH_VERTICES));
      case "gl_out" -> control ? vertices(name, Storage.OUT, ArrayType.UNSIZED) : null;
      case "gl_PatchVerticesIn", "gl_PrimitiveID" -> in(name, Numeric.INT, BASE);
      case "gl_InvocationID" -> control ? in(name, Numeric.INT, BASE) : null;
      case "gl_TessCoord" -> control ? null : in(name, Numeric.VEC3, BASE);
      case "gl_TessLevelOuter", "gl_TessLevelInner" -> {
        Type type = new ArrayType(Numeric.FLOAT, name.endsWith("Outer") ? 4 : 2);
        BuiltIn levels = of(name, type, control ? Storage.OUT : Storage.IN, BASE);
        levels.variable().qualifiers.add(Qualifier.PATCH);
        yield levels;
      }
      default -> control ? null : vertexOutput(name);
    };
  }

  private static @Nullable BuiltIn geometry(String name) {
    return switch (name) {
      case "gl_in" -> vertices(name, Storage.IN, ArrayType.UNSIZED);
      case "gl_PrimitiveIDIn" -> in(name, Numeric.INT, BASE);
      case "gl_InvocationID" -> in(name, Numeric.INT, GPU_SHADER5);
      case "gl_PrimitiveID", "gl_Layer" -> out(name, Numeric.INT, BASE);
      case "gl_ViewportIndex" -> out(name, Numeric.INT, VIEWPORT_ARRAYS);
      default -> perVertex(name, Storage.OUT);
    };
  }

  private @Nullable BuiltIn fragment(String name) {
    Type mask = new ArrayType(Numeric.INT, (limits.get(Limit.MAX_SAMPLES) + 31) / 32);
    return switch (name) {
      case "gl_FragCoord" -> in(name, Numeric.VEC4, BASE);
      case "gl_FrontFacing" -> in(name, Numeric.BOOL, BASE);
      case "gl_PointCoord" -> in(name, Numeric.VEC2, BASE);
      case "gl_Color", "gl_SecondaryColor" -> in(name, Numeric.VEC4, COMPATIBILITY);
      case "gl_TexCoord", "gl_FogFragCoord", "gl_ClipDistance", "gl_CullDistance" ->
          perVertex(name, Storage.IN);
      case "gl_PrimitiveID" -> in(name, Numeric.INT, PRIMITIVE_ID);
      case "gl_Layer", "gl_ViewportIndex" -> in(name, Numeric.INT, FRAGMENT_LAYER);
      case "gl_SampleID" -> in(name, Numeric.INT, SAMPLE_VARIABLES);
      case "gl_SamplePosition" -> in(name, Numeric.VEC2, SAMPLE_VARIABLES);
      case "gl_SampleMaskIn" -> in(name, mask, GPU_SHADER5);
      case "gl_SampleMask" -> out(name, mask, SAMPLE_VARIABLES);
      case "gl_FragColor" -> out(name, Numeric.VEC4, DEPRECATED);
      case "gl_FragData" ->
          out(name, new ArrayType(Numeric.VEC4, limits.get(Limit.MAX_DRAW_BUFFERS)), DEPRECATED);
      case "gl_FragDepth" -> out(name, Numeric.FLOAT, FRAGMENT_DEPTH);
      case "gl_FragStencilRefARB" -> out(name, Numeric.INT, Feature.STENCIL_EXPORT);
      default -> null;
    };
  }

  private static @Nullable BuiltIn compute(String name) {
    return switch (name) {
      case "gl_NumWorkGroups", "gl_WorkGroupID", "gl_LocalInvocationID", "gl_GlobalInvocationID" ->
          in(name, UVEC3, BASE);
      case "gl_LocalInvocationIndex" -> in(name, Numeric.UINT, BASE);
      default -> null;
    };
  }

  private static BuiltIn vertices(String name, Storage storage, int count) {
    List<Variable> members = new ArrayList<>();
    for (String member : PER_VERTEX) {
      members.add(Objects.requireNonNull(perVertex(member, storage)).variable());
    }
    return of(name, new ArrayType(new Block("gl_PerVertex", members), count), storage, BASE);
  }

  private static BuiltIn in(String name, Type type, Feature feature) {
    return of(name, type, Storage.IN, feature);
  }

  private static BuiltIn out(String name, Type type, Feature feature) {
    return of(name, type, Storage.OUT, feature);
  }

  static BuiltIn of(String name, Type type, Storage storage, Feature feature) {
    return new BuiltIn(new Variable(name, type, storage), feature);
  }
}
