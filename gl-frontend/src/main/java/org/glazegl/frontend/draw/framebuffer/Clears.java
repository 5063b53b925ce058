package org.glazegl.frontend.draw.framebuffer;

import org.glazegl.frontend.draw.blit.Painter;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.blit.Stretch;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.frontend.state.raster.DepthStencilParams;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.vk.command.BlendState;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.type.Aspect;

/**
 * Clears the buffers of a draw framebuffer that has been bound. The backend clears rectangles but
 * knows no write masks, so a masked clear is a draw, once for each layer.
 */
public final class Clears {
  private static final int ALL_STENCIL_BITS = 0xFF;

  /** The command fills in the colour: the bits of floats, or integers. */
  public final int[] color = new int[4];

  private final Values values;
  private final CommandStream stream;
  private final DrawTarget target;
  private final Painter painter;
  private final Stretch area = new Stretch();
  private final Plane layer = new Plane();

  /** Whether a clear of its own has replaced the stream's attachments. */
  private boolean displaced;

  public Clears(Values values, CommandStream stream, DrawTarget target, Painter painter) {
    this.values = values;
    this.stream = stream;
    this.target = target;
    this.painter = painter;
  }

  /**
   * Starts a clear command, and returns whether it changes any pixel. Raises the error if the
   * framebuffer is incomplete.
   */
  public boolean begin() {
    displaced = false;
    return target.bind()
        && !values.on(RasterParams.RASTERIZER_DISCARD)
        && !target.clip(area.cover(target.width, target.height)).isEmpty();
  }

  /** Both halves of GL_FRONT_AND_BACK are draw buffer 0. */
  public void color(int drawBuffer) {
    if (!target.broadcast) {
      clearColor(drawBuffer);
    } else if (drawBuffer == 0) {
      clearColor(Framebuffer.FRONT);
      clearColor(Framebuffer.BACK);
    }
  }

  private void clearColor(int index) {
    int mask = target.present(index) ? target.writeMask(index) : 0;
    Plane plane = target.colors[index];
    if (mask == BlendState.ALL_CHANNELS) {
      stream.target.clearColor(
          attach(plane) ? 0 : index,
          area.x.start,
          area.y.start,
          area.x.size(),
          area.y.size(),
          limited(plane, 0),
          limited(plane, 1),
          limited(plane, 2),
          limited(plane, 3));
      return;
    }
    for (int i = 0; mask != 0 && i < plane.layers; i++) {
      paintLayer(plane, i);
      for (int channel = 0; channel < color.length; channel++) {
        painter.color(channel, limited(plane, channel));
      }
      stream.blend.setWriteMask(0, mask);
      painter.draw(area);
    }
  }

  /** Vulkan leaves an integer that its format cannot hold undefined. */
  private int limited(Plane plane, int channel) {
    int value = color[channel];
    int bits = plane.view.bits(channel);
    if (bits == 0 || bits == Integer.SIZE) {
      return value;
    }
    return switch (plane.view.numeric()) {
      case UINT -> (int) Math.min(Integer.toUnsignedLong(value), (1 << bits) - 1);
      case SINT -> Range.clamp(value, -1 << (bits - 1), (1 << (bits - 1)) - 1);
      default -> value;
    };
  }

  public void depthStencil(boolean clearsDepth, float depth, boolean clearsStencil, int stencil) {
    int stencilMask =
        clearsStencil && target.stencilBits > 0
            ? values.get(DepthStencilParams.FRONT.writeMask()) & ALL_STENCIL_BITS
            : 0;
    boolean writesDepth =
        clearsDepth && target.depthBits > 0 && values.on(DepthStencilParams.DEPTH_WRITEMASK);
    int aspects =
        (writesDepth ? Aspect.DEPTH : 0) | (stencilMask == ALL_STENCIL_BITS ? Aspect.STENCIL : 0);
    Plane plane = target.depthStencil;
    if (aspects != 0) {
      attach(plane);
      stream.target.clearDepthStencil(
          aspects, area.x.start, area.y.start, area.x.size(), area.y.size(), depth, stencil);
    }
    for (int i = 0; stencilMask != 0 && stencilMask != ALL_STENCIL_BITS && i < plane.layers; i++) {
      paintLayer(plane, i).fillStencil(area, stencil, stencilMask);
    }
  }

  /**
   * Makes sure that every layer of a plane is attached, and returns whether it then is the only
   * attachment.
   */
  private boolean attach(Plane plane) {
    displaced |= plane.layers != target.layers;
    if (displaced) {
      painter.into(plane, true);
    }
    return displaced;
  }

  private Painter paintLayer(Plane plane, int index) {
    displaced = true;
    layer.set(plane).layer += index;
    layer.layers = 1;
    return painter.into(layer, true);
  }
}
