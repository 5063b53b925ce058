package org.glazegl.frontend.draw.framebuffer;

import org.glazegl.frontend.draw.blit.Painter;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.blit.Stretch;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.framebuffer.FramebufferBindings;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.BlendFactor;
import org.glazegl.vk.type.BlendOp;
import org.glazegl.vk.type.Swizzle;

/**
 * The operations on a window's accumulation buffer, as draws that blend into an image of floats.
 */
public final class Accumulation {
  private final GlState gl;
  private final CommandStream stream;
  private final Planes planes;
  private final DrawTarget drawTarget;
  private final ReadTarget readTarget;
  private final Painter painter;
  private final Plane sums = new Plane();
  private final Stretch area = new Stretch();

  public Accumulation(
      GlState gl,
      CommandStream stream,
      Planes planes,
      DrawTarget drawTarget,
      ReadTarget readTarget,
      Painter painter) {
    this.gl = gl;
    this.stream = stream;
    this.planes = planes;
    this.drawTarget = drawTarget;
    this.readTarget = readTarget;
    this.painter = painter;
  }

  /** Every operation starts here. The draw framebuffer must have an accumulation buffer. */
  private Plane sums() {
    planes.of(gl.framebuffers.draw().accumulation, sums);
    Scissor.clip(gl.values, area.cover(sums.width, sums.height));
    return sums;
  }

  public void clear() {
    painter.into(sums(), true);
    Values values = gl.values;
    Param color = FramebufferBindings.ACCUM_CLEAR_VALUE;
    stream.target.clearColor(
        0,
        area.x.start,
        area.y.start,
        area.x.size(),
        area.y.size(),
        values.get(color, 0),
        values.get(color, 1),
        values.get(color, 2),
        values.get(color, 3));
  }

  /** Adds the read buffer times a factor or, unless {@code adds}, replaces the sums by that. */
  public void take(float factor, boolean adds) {
    Plane source = readTarget.plane(PixelKind.COLOR);
    painter
        .into(sums(), true)
        .colorsFrom(source, Aspect.COLOR, source.sampledSwizzle(), false, factor);
    blend(BlendFactor.ONE, adds ? BlendFactor.ONE : BlendFactor.ZERO);
  }

  public void add(float value) {
    painter.into(sums(), true).gray(value);
    blend(BlendFactor.ONE, BlendFactor.ONE);
  }

  public void multiply(float factor) {
    painter.into(sums(), true).gray(factor);
    blend(BlendFactor.ZERO, BlendFactor.SRC_COLOR);
  }

  private void blend(BlendFactor source, BlendFactor destination) {
    stream.blend.enable(0, source, destination, BlendOp.ADD, source, destination, BlendOp.ADD);
    painter.draw(area);
  }

  /** Writes the sums times a factor to the draw buffers. */
  public void giveBack(float factor) {
    Plane source = sums();
    for (int i = 0; i < drawTarget.colorCount; i++) {
      if (drawTarget.present(i)) {
        painter
            .into(drawTarget.colors[i], true)
            .colorsFrom(source, Aspect.COLOR, Swizzle.NONE, false, factor);
        stream.blend.setWriteMask(0, drawTarget.writeMask(i));
        painter.draw(area);
      }
    }
  }
}
