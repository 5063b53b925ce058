package org.glazegl.frontend.draw.setup;

import static org.lwjgl.opengl.GL11.GL_FLAT;
import static org.lwjgl.opengl.GL11.GL_POLYGON;
import static org.lwjgl.opengl.GL11.GL_QUADS;
import static org.lwjgl.opengl.GL11.GL_QUAD_STRIP;
import static org.lwjgl.opengl.GL32.GL_LINES_ADJACENCY;
import static org.lwjgl.opengl.GL32.GL_LINE_STRIP_ADJACENCY;
import static org.lwjgl.opengl.GL32.GL_TRIANGLES_ADJACENCY;
import static org.lwjgl.opengl.GL32.GL_TRIANGLE_STRIP_ADJACENCY;
import static org.lwjgl.opengl.GL40.GL_PATCHES;

import org.glazegl.frontend.draw.device.GeneratedStages;
import org.glazegl.frontend.draw.fixed.FixedStages;
import org.glazegl.frontend.draw.fixed.GeneratedShader;
import org.glazegl.frontend.draw.program.StageSet;
import org.glazegl.frontend.draw.program.StageSets;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.shader.Stage;
import org.glazegl.shader.tree.StageLayout;
import org.glazegl.shader.tree.StageLayout.Primitive;
import org.jspecify.annotations.Nullable;

/** Chooses each stage of a draw: the user's where there is one, and fixed function's otherwise. */
public final class StageChoice {
  private static final int NO_PRIMITIVE = -1;

  private static final String WINDOW_VERTEX =
      """
      #version 120
      void main() {
        gl_Position = gl_Vertex;
        gl_FrontColor = gl_Color;
        gl_FrontSecondaryColor = gl_SecondaryColor;
        gl_FogFragCoord = gl_FogCoord;
        gl_TexCoord[0] = gl_MultiTexCoord0;
        gl_TexCoord[1] = gl_MultiTexCoord1;
        gl_TexCoord[2] = gl_MultiTexCoord2;
        gl_TexCoord[3] = gl_MultiTexCoord3;
        gl_TexCoord[4] = gl_MultiTexCoord4;
        gl_TexCoord[5] = gl_MultiTexCoord5;
        gl_TexCoord[6] = gl_MultiTexCoord6;
        gl_TexCoord[7] = gl_MultiTexCoord7;
      }
      """;

  private final GlState gl;
  private final FixedStages fixed;
  private final GeneratedStages generated;
  private final StageSets sets = new StageSets();

  private @Nullable StageInstance windowVertex;
  private @Nullable StageInstance vertex;
  private @Nullable StageInstance control;
  private @Nullable StageInstance evaluation;
  private @Nullable StageInstance geometry;
  private @Nullable StageInstance fragment;
  private @Nullable GeneratedShader fixedFragment;
  private int emitted = NO_PRIMITIVE;
  private int wantedVaryings;

  /**
   * Whether a stage can tell how vertices or primitives are numbered, so that draws must stay as
   * they are.
   */
  public boolean numbersVertices;

  StageChoice(GlState gl, FixedStages fixed, GeneratedStages generated) {
    this.gl = gl;
    this.fixed = fixed;
    this.generated = generated;
  }

  /** Takes up the user's stages, after {@link Dirty#PROGRAM}. */
  void refresh() {
    vertex = gl.assembly.vertex.running();
    evaluation = gl.programs.stage(Stage.TESS_EVALUATION);
    control = evaluation == null ? null : gl.programs.stage(Stage.TESS_CONTROL);
    geometry = gl.programs.stage(Stage.GEOMETRY);
    fragment = gl.assembly.fragment.running();
    numbersVertices =
        numbers(vertex)
            || numbers(control)
            || numbers(evaluation)
            || numbers(geometry)
            || numbers(fragment);
    emitted = geometry != null ? shapeOf(geometry.linked.layout().outputPrimitive) : tessellated();
    StageInstance next =
        control != null
            ? control
            : evaluation != null ? evaluation : geometry != null ? geometry : fragment;
    wantedVaryings = next == null || vertex != null ? 0 : FixedStages.inputsOf(next.linked);
  }

  private static boolean numbers(@Nullable StageInstance stage) {
    return stage != null && stage.linked.readsVertexId();
  }

  private int tessellated() {
    if (evaluation == null) {
      return NO_PRIMITIVE;
    }
    StageLayout layout = evaluation.linked.layout();
    return layout.pointMode ? DrawShape.POINTS : shapeOf(layout.inputPrimitive);
  }

  private static int shapeOf(@Nullable Primitive primitive) {
    return primitive == Primitive.POINTS
        ? DrawShape.POINTS
        : primitive == Primitive.LINE_STRIP || primitive == Primitive.ISOLINES
            ? DrawShape.LINES
            : DrawShape.TRIANGLES;
  }

  public boolean hasUserVertex() {
    return vertex != null;
  }

  /** Whether a geometry or a tessellation stage makes the primitives that are rasterised. */
  public boolean reshapes() {
    return emitted != NO_PRIMITIVE;
  }

  /** Whether it matters which vertex provokes. */
  public boolean hasFlatInputs() {
    return (fragment != null && fragment.linked.hasFlatInputs())
        || gl.values.get(RasterParams.SHADE_MODEL) == GL_FLAT;
  }

  boolean lacksControl() {
    return evaluation != null && control == null;
  }

  /** The class of primitive that reaches the rasteriser when one of class {@code drawn} goes in. */
  public int emitted(int drawn) {
    return reshapes() ? emitted : drawn;
  }

  /** Why the stages cannot take primitives of a mode; null if they can. */
  @Nullable String whyRefused(int mode) {
    if ((mode == GL_PATCHES) != (evaluation != null)) {
      return "GL_PATCHES and a tessellation evaluation shader each need the other";
    }
    if (geometry == null) {
      return null;
    }
    Primitive given =
        switch (mode) {
          case GL_LINES_ADJACENCY, GL_LINE_STRIP_ADJACENCY -> Primitive.LINES_ADJACENCY;
          case GL_TRIANGLES_ADJACENCY, GL_TRIANGLE_STRIP_ADJACENCY -> Primitive.TRIANGLES_ADJACENCY;
          case GL_QUADS, GL_QUAD_STRIP, GL_POLYGON -> Primitive.QUADS;
          default -> {
            int shape = mode == GL_PATCHES ? tessellated() : DrawShape.of(mode);
            yield shape == DrawShape.POINTS
                ? Primitive.POINTS
                : shape == DrawShape.LINES ? Primitive.LINES : Primitive.TRIANGLES;
          }
        };
    return given == geometry.linked.layout().inputPrimitive
        ? null
        : "the mode is not one that the geometry shader takes";
  }

  /** The stages for a draw; null if there is no vertex stage to be had. */
  @Nullable StageSet choose(int shape, boolean points, boolean clampColors, long dirty) {
    boolean window = (shape & DrawShape.WINDOW) != 0;
    boolean alone = window || (shape & DrawShape.VERTEX_ONLY) != 0;
    boolean fixedVertex = vertex == null && !window;
    if (fixedVertex && gl.profile.core()) {
      return null;
    }
    StageInstance last = fragment;
    int wanted = wantedVaryings;
    if (last == null && !gl.profile.core()) {
      if (fixedFragment == null || (dirty & (FixedStages.FRAGMENT_KEY | Dirty.PROGRAM)) != 0) {
        fixedFragment = fixed.fragment(clampColors, fixedVertex && !reshapes());
      }
      last = instanceOf(fixedFragment);
      wanted = reshapes() ? wanted : fixedFragment.inputs();
    }
    sets.choose(
        Stage.VERTEX,
        window
            ? windowVertex()
            : fixedVertex
                ? instanceOf(fixed.vertex(wanted, DrawShape.materialSlots(shape), points))
                : vertex);
    sets.choose(Stage.TESS_CONTROL, alone ? null : control);
    sets.choose(Stage.TESS_EVALUATION, alone ? null : evaluation);
    sets.choose(Stage.GEOMETRY, alone ? null : geometry);
    sets.choose(Stage.FRAGMENT, (shape & DrawShape.REPORTED) != 0 ? null : last);
    sets.choose(Stage.COMPUTE, null);
    return sets.find(fixedVertex);
  }

  StageSet chooseCompute(StageInstance compute) {
    sets.choose(Stage.VERTEX, null);
    sets.choose(Stage.TESS_CONTROL, null);
    sets.choose(Stage.TESS_EVALUATION, null);
    sets.choose(Stage.GEOMETRY, null);
    sets.choose(Stage.FRAGMENT, null);
    sets.choose(Stage.COMPUTE, compute);
    return sets.find(false);
  }

  boolean twoSided(StageSet set) {
    return set.fixedVertex ? fixed.twoSided() : gl.values.on(RasterParams.VERTEX_PROGRAM_TWO_SIDE);
  }

  private StageInstance windowVertex() {
    if (windowVertex == null) {
      windowVertex = generated.shared(Stage.VERTEX, WINDOW_VERTEX);
    }
    return windowVertex;
  }

  private StageInstance instanceOf(GeneratedShader shader) {
    return shader.instance(generated);
  }

  void free() {
    sets.free();
  }
}
