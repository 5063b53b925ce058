package org.glazegl.frontend.state.fixed;

import static org.lwjgl.opengl.GL11.GL_FEEDBACK;
import static org.lwjgl.opengl.GL11.GL_RENDER;
import static org.lwjgl.opengl.GL11.GL_SELECT;

import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.evaluator.Evaluators;
import org.glazegl.frontend.state.select.Feedback;
import org.glazegl.frontend.state.select.Selection;
import org.glazegl.frontend.state.transform.Transforms;
import org.glazegl.frontend.state.vertex.CurrentAttributes;

/** Holds one context's fixed-function state. */
public final class FixedState {
  public final Values values;
  public final CurrentAttributes current;
  public final Transforms transforms;
  public final Lights lights;
  public final Materials materials;
  public final Evaluators evaluators;
  public final Selection selection = new Selection();
  public final Feedback feedback = new Feedback();
  private int renderMode = GL_RENDER;

  public FixedState(Values values, Dirty dirty, CurrentAttributes current) {
    this.values = values;
    this.current = current;
    transforms = new Transforms(dirty);
    lights = new Lights(values);
    evaluators = new Evaluators(values);
    materials = new Materials(values, current);
    values.setVector(LightingParams.DIFFUSE, 0, 1, 1, 1, 1);
    values.setVector(LightingParams.SPECULAR, 0, 1, 1, 1, 1);
  }

  /** GL_RENDER, GL_SELECT or GL_FEEDBACK. */
  public int renderMode() {
    return renderMode;
  }

  /** Changes the mode, and returns the result of the one that ends. */
  public int setRenderMode(int mode) {
    int result =
        renderMode == GL_SELECT
            ? selection.finish()
            : renderMode == GL_FEEDBACK ? feedback.finish() : 0;
    renderMode = mode;
    return result;
  }

  /**
   * In feedback mode, reports a bitmap or a pixel rectangle at the raster position, if that is
   * valid.
   */
  public void pixelToken(int token) {
    if (renderMode != GL_FEEDBACK || !values.on(RasterPositionParams.VALID)) {
      return;
    }
    Param position = RasterPositionParams.POSITION;
    feedback.put(token);
    feedback.putPosition(
        values.getFloat(position, 0),
        values.getFloat(position, 1),
        values.getFloat(position, 2),
        values.getFloat(position, 3));
    for (int i = 0; i < 4 && feedback.hasColor(); i++) {
      feedback.put(values.getFloat(RasterPositionParams.COLOR, i));
    }
    for (int i = 0; i < 4 && feedback.hasTexture(); i++) {
      feedback.put(values.getFloat(RasterPositionParams.TEX_COORDS, i));
    }
  }
}
