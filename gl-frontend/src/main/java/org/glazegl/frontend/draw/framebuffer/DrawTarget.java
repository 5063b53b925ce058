package org.glazegl.frontend.draw.framebuffer;

import org.glazegl.frontend.draw.blit.Blitter;
import org.glazegl.frontend.draw.blit.Painter;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.blit.Stretch;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.format.BaseFormat;
import org.glazegl.frontend.state.format.Component;
import org.glazegl.frontend.state.framebuffer.Completeness;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.frontend.state.pixel.Role;
import org.glazegl.frontend.state.raster.ColorParams;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.BlendState;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.type.Numeric;

/** Binds the draw framebuffer to the stream, and tells the draw path what it is like. */
public final class DrawTarget {
  public int width;
  public int height;
  public int layers;
  public boolean layered;

  /** At least 1. */
  public int samples = 1;

  /**
   * 0 where there is no such attachment, even if the other one's image has the aspect: its test
   * must then be off.
   */
  public int depthBits;

  public int stencilBits;

  /** One more than the last draw buffer that has an attachment. */
  public int colorCount;

  /** Whether draw buffer 0 is both front and back, which then are attachments 0 and 1. */
  public boolean broadcast;

  /** Whether no colour attachment is floating-point. */
  public boolean allFixedPoint = true;

  public boolean anyInteger;

  /** By draw buffer. Only those that are {@link #present} mean anything. */
  final Plane[] colors = new Plane[Capacity.DRAW_BUFFERS];

  final Plane depthStencil = new Plane();

  private final GlState gl;
  private final CommandStream stream;
  private final Planes planes;
  private final WindowBinding window;
  private final CombinedDepthStencil combined;
  private int present;

  public DrawTarget(
      GlState gl,
      Device device,
      CommandStream stream,
      Planes planes,
      WindowBinding window,
      Blitter blitter) {
    this.gl = gl;
    this.stream = stream;
    this.planes = planes;
    this.window = window;
    combined = new CombinedDepthStencil(device, gl.framebuffers, planes, blitter);
    for (int i = 0; i < colors.length; i++) {
      colors[i] = new Plane();
    }
  }

  /** Whether the draw framebuffer is complete; raises the error if not. */
  public boolean check() {
    return Completeness.require(gl.framebuffers.draw(), planes.formats, gl.errors);
  }

  /**
   * Brings the fields and the stream's target up to date. Raises the error and returns false if the
   * framebuffer is incomplete.
   */
  public boolean bind() {
    if (!check()) {
      return false;
    }
    find(gl.framebuffers.draw());
    for (int i = 0; i < colors.length; i++) {
      stream.target.setColor(i, present(i) ? colors[i].attachment() : null);
    }
    stream.target.setDepthStencil(depthBits + stencilBits > 0 ? depthStencil.attachment() : null);
    stream.target.setSize(width, height, layers, samples);
    return true;
  }

  private void find(Framebuffer framebuffer) {
    if (!framebuffer.splitsDepthStencil()) {
      gl.framebuffers.settle();
    }
    int revision;
    do {
      // Giving one attachment its storage may move another image of the same texture.
      revision = gl.shared.storageRevision;
      findColors(framebuffer);
      findDepthStencil(framebuffer);
    } while (revision != gl.shared.storageRevision);
    width = framebuffer.width();
    height = framebuffer.height();
    layers = framebuffer.layers();
    layered = framebuffer.isLayered();
    samples = Math.max(planes.samples(framebuffer), 1);
    broadcast = framebuffer.drawsToBoth();
    allFixedPoint = framebuffer.hasOnlyFixedPointColors();
  }

  private void findColors(Framebuffer framebuffer) {
    present = 0;
    colorCount = 0;
    anyInteger = false;
    for (int i = 0; i < colors.length; i++) {
      int slot = framebuffer.drawSlot(i);
      if (slot != Framebuffer.NONE) {
        planes
            .of(framebuffer.attachments[slot], colors[i])
            .convertingSrgb(gl.values.on(ColorParams.FRAMEBUFFER_SRGB));
        window.drawsTo(framebuffer, slot);
        present |= 1 << i;
        colorCount = i + 1;
        anyInteger |= colors[i].format.isInteger();
      }
    }
  }

  private void findDepthStencil(Framebuffer framebuffer) {
    depthBits = framebuffer.attachments[Framebuffer.DEPTH].bits(Component.DEPTH);
    stencilBits = framebuffer.attachments[Framebuffer.STENCIL].bits(Component.STENCIL);
    if (framebuffer.splitsDepthStencil()) {
      depthStencil.set(combined.borrow(framebuffer));
    } else if (depthBits + stencilBits > 0) {
      planes.of(
          framebuffer.attachments[depthBits > 0 ? Framebuffer.DEPTH : Framebuffer.STENCIL],
          depthStencil);
    }
  }

  public boolean present(int drawBuffer) {
    return (present >> drawBuffer & 1) != 0;
  }

  /**
   * Whether the stored alpha is the buffer's. If not, that is red for an intensity buffer, and
   * otherwise 1.
   */
  public boolean hasAlpha(int drawBuffer) {
    return base(drawBuffer).stores(Role.ALPHA);
  }

  public BaseFormat base(int drawBuffer) {
    return colors[drawBuffer].format.base;
  }

  public Numeric numeric(int drawBuffer) {
    return colors[drawBuffer].view.numeric();
  }

  /**
   * The backend's write mask for GL's. Channels that hold nothing are written too, as a full mask
   * is the fastest.
   */
  public int storedMask(int drawBuffer, int mask) {
    int stored = base(drawBuffer).channelMask;
    return (mask & stored) == stored ? BlendState.ALL_CHANNELS : mask & stored;
  }

  /** The backend's write mask for a draw buffer's GL_COLOR_WRITEMASK. */
  public int writeMask(int drawBuffer) {
    int mask = 0;
    for (int channel = 0; channel < 4; channel++) {
      mask |=
          gl.values.get(ColorParams.COLOR_WRITEMASK, (broadcast ? 0 : 4 * drawBuffer) + channel)
              << channel;
    }
    return storedMask(drawBuffer, mask);
  }

  /** Clips an area to the framebuffer, and to the scissor box if the test is on. */
  public Stretch clip(Stretch area) {
    return Scissor.clip(gl.values, area).clip(0, 0, width, height);
  }

  /** Starts an internal draw that changes nothing but the depth or stencil buffer. */
  public Painter paintDepthStencil(Painter painter) {
    return painter.into(depthStencil, true);
  }

  public void free() {
    combined.free();
  }
}
