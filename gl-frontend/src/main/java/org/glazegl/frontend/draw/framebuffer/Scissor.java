package org.glazegl.frontend.draw.framebuffer;

import org.glazegl.frontend.draw.blit.Stretch;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.raster.ViewportParams;

/** The scissor test, for the operations that apply it themselves. They all use the first box. */
final class Scissor {
  private Scissor() {}

  static Stretch clip(Values values, Stretch area) {
    Param box = ViewportParams.SCISSOR_BOX;
    return values.on(ViewportParams.SCISSOR_TEST)
        ? area.clip(values.get(box, 0), values.get(box, 1), values.get(box, 2), values.get(box, 3))
        : area;
  }
}
