package org.glazegl.frontend.draw.framebuffer;

import static org.lwjgl.system.MemoryUtil.memSet;

import java.util.Objects;
import org.glazegl.frontend.draw.blit.Blitter;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.blit.ScratchPlane;
import org.glazegl.frontend.draw.blit.Stretch;
import org.glazegl.frontend.draw.pixel.PixelPath;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.framebuffer.Completeness;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.vk.Device;

/**
 * Reads rectangles of the read framebuffer. Pixels outside it are skipped, and sRGB colours are
 * taken as they are stored.
 */
public final class ReadTarget {
  private final GlState gl;
  private final Planes planes;
  private final Blitter blitter;
  private final PixelPath pixels;
  private final ReadCache cache;
  private final ScratchPlane resolved;
  private final CombinedDepthStencil combined;
  private final Plane source = new Plane();
  private final Plane destination = new Plane();
  private final Stretch area = new Stretch();
  private final Stretch whole = new Stretch();
  private final PixelImage inside = new PixelImage();

  public ReadTarget(GlState gl, Device device, Planes planes, Blitter blitter, PixelPath pixels) {
    this.gl = gl;
    this.planes = planes;
    this.blitter = blitter;
    this.pixels = pixels;
    cache = new ReadCache(pixels);
    resolved = new ScratchPlane(device);
    combined = new CombinedDepthStencil(device, gl.framebuffers, planes, blitter);
  }

  /** Whether pixels of this kind can be read; raises the error if not. */
  public boolean check(PixelKind kind) {
    Framebuffer framebuffer = gl.framebuffers.read();
    if (!Completeness.require(framebuffer, planes.formats, gl.errors)) {
      return false;
    }
    if (!framebuffer.isWindow() && planes.samples(framebuffer) > 0) {
      return gl.errors.invalidOperation("the read framebuffer is multisampled");
    }
    InternalFormat format = framebuffer.format(slot(kind));
    if (format == null
        || kind == PixelKind.COLOR_INDEX
        || (kind.hasStencil() && !framebuffer.has(Framebuffer.STENCIL))) {
      return gl.errors.invalidOperation("the read framebuffer has no buffer with such pixels");
    }
    return !kind.isColor()
        || format.isInteger() == (kind == PixelKind.INTEGER)
        || gl.errors.invalidOperation(
            "only one of the read buffer and the destination has integers");
  }

  private int slot(PixelKind kind) {
    return kind.isColor()
        ? gl.framebuffers.read().readSlot()
        : kind.hasDepth() ? Framebuffer.DEPTH : Framebuffer.STENCIL;
  }

  /** The format of a buffer that has passed {@link #check}. */
  public InternalFormat format(PixelKind kind) {
    return Objects.requireNonNull(gl.framebuffers.read().format(slot(kind)));
  }

  /** The first layer of a buffer that has passed {@link #check}, with all its samples. */
  public Plane plane(PixelKind kind) {
    Framebuffer framebuffer = gl.framebuffers.read();
    if (kind == PixelKind.DEPTH_STENCIL && framebuffer.splitsDepthStencil()) {
      return combined.copyOf(framebuffer);
    }
    if (!kind.isColor()) {
      gl.framebuffers.settle();
    }
    planes.of(framebuffer.attachments[slot(kind)], source).convertingSrgb(false).layers = 1;
    return source;
  }

  /** Reads into an image with no transfer operations. */
  public void readInto(int x, int y, PixelImage target, int flags) {
    PixelKind kind = target.layout.kind;
    Plane plane = plane(kind);
    area.shift(x, y, 0, 0, target.width, target.height).clipToSource(plane.width, plane.height);
    if (area.isEmpty()) {
      return;
    }
    int left = x + area.x.start;
    int bottom = y + area.y.start;
    inside.set(target).crop(area.x.start, area.y.start, 0, area.x.size(), area.y.size(), 1);
    if (plane.samples() > 1) {
      Plane single =
          resolved.take(plane.format, plane.view, left + inside.width, bottom + inside.height, 1);
      blitter.blit(
          plane,
          single,
          PixelPath.aspectsOf(kind),
          whole.shift(left, bottom, left, bottom, inside.width, inside.height),
          false,
          false);
      pixels.download(single, left, bottom, 0, inside, flags);
    } else {
      cache.download(plane, left, bottom, inside, flags);
    }
  }

  /**
   * Reads into host memory, without loss and before any transfer operation. Pixels outside the
   * framebuffer are zero.
   */
  public PixelImage read(PixelKind kind, int x, int y, int width, int height) {
    PixelImage image = pixels.blank(plane(kind), kind, width, height);
    if (image.hasData()) {
      memSet(image.address, 0, image.tightBytes());
      readInto(x, y, image, 0);
    }
    return image;
  }

  /**
   * Copies into the first layer of a plane on the device, with no transfer operations; false if
   * only the host can convert.
   */
  public boolean copyTo(
      PixelKind kind, int x, int y, int width, int height, Plane target, int targetX, int targetY) {
    Plane plane = plane(kind);
    destination.set(target).convertingSrgb(false).layers = 1;
    boolean transfers = plane.samples() == 1 && Blitter.copiesBits(plane, destination);
    if (target.view.isCompressed() || !(transfers || planes.formats.renderable(target.format))) {
      return false;
    }
    blitter.blit(
        plane,
        destination,
        PixelPath.aspectsOf(kind),
        area.shift(x, y, targetX, targetY, width, height),
        false,
        false);
    return true;
  }

  public void free() {
    resolved.free();
    cache.free();
    combined.free();
  }
}
