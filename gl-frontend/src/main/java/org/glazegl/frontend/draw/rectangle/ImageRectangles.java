package org.glazegl.frontend.draw.rectangle;

import java.util.Objects;
import org.glazegl.frontend.draw.blit.Blitter;
import org.glazegl.frontend.draw.blit.Painter;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.blit.ScratchPlane;
import org.glazegl.frontend.draw.blit.Stretch;
import org.glazegl.frontend.draw.device.SharedDevice;
import org.glazegl.frontend.draw.framebuffer.DrawTarget;
import org.glazegl.frontend.draw.framebuffer.ReadTarget;
import org.glazegl.frontend.draw.pixel.PixelPath;
import org.glazegl.frontend.draw.setup.DrawSetup;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.fixed.RasterPositionParams;
import org.glazegl.frontend.state.format.DeviceFormats;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.frontend.state.pixel.PixelType;
import org.glazegl.frontend.state.pixel.Role;
import org.glazegl.frontend.state.raster.ColorParams;
import org.glazegl.frontend.state.raster.DepthStencilParams;
import org.glazegl.frontend.state.raster.RasterEnums;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Comparison;
import org.glazegl.vk.type.Format;

/**
 * Draws images at the raster position, zoomed. An image is normally one rectangle with an internal
 * shader. That shader cannot stand in for texturing, fog or the program's fragment stage, so with
 * any of those the pixels go through the draw path, as {@link PixelFragments}.
 */
public final class ImageRectangles {
  /** Larger images go to the device in pieces, of which those that cannot be seen are skipped. */
  private static final int TILE = 2048;

  private final GlState gl;
  private final Values values;
  private final CommandStream stream;
  private final DrawSetup setup;
  private final DrawTarget target;
  private final Blitter blitter;
  private final PixelPath pixels;
  private final PixelFragments fragments;
  private final DeviceFormats formats;
  private final ScratchPlane uploads;
  private final ScratchPlane stencilUploads;
  private final Stretch area = new Stretch();
  private final PixelImage tile = new PixelImage();

  public ImageRectangles(
      GlState gl,
      SharedDevice shared,
      CommandStream stream,
      DrawSetup setup,
      DrawTarget target,
      Blitter blitter,
      PixelPath pixels,
      PixelFragments fragments) {
    this.gl = gl;
    this.stream = stream;
    this.setup = setup;
    this.target = target;
    this.blitter = blitter;
    this.pixels = pixels;
    this.fragments = fragments;
    values = gl.values;
    formats = shared.formats;
    uploads = new ScratchPlane(shared.device);
    stencilUploads = new ScratchPlane(shared.device);
  }

  /**
   * Draws an image that has been through the transfer operations. The draw must have been admitted.
   */
  public void draw(PixelImage image) {
    if (!image.hasData()) {
      return;
    }
    if (needsFragmentStage(image.layout.kind)) {
      fragments.drawImage(pixels.readable(image));
      return;
    }
    for (int y = 0; y < image.height; y += TILE) {
      for (int x = 0; x < image.width; x += TILE) {
        tile.set(image)
            .crop(x, y, 0, Math.min(TILE, image.width - x), Math.min(TILE, image.height - y), 1);
        if (!place(0, 0, x, y, tile.width, tile.height).isEmpty()) {
          drawTile();
        }
      }
    }
  }

  private void drawTile() {
    PixelKind kind = tile.layout.kind;
    if (kind.isColor()) {
      boolean bytes = tile.layout.elementType() == PixelType.UNSIGNED_BYTE;
      Format format =
          !bytes
              ? Format.R32G32B32A32_SFLOAT
              : tile.layout.componentAt(0) == Role.BLUE
                  ? Format.B8G8R8A8_UNORM
                  : Format.R8G8B8A8_UNORM;
      paint(upload(uploads, InternalFormat.RGBA32F, format), kind, Aspect.COLOR);
    }
    if (kind.hasDepth()) {
      paint(
          upload(uploads, InternalFormat.DEPTH_COMPONENT32F, Format.D32_SFLOAT),
          kind,
          Aspect.DEPTH);
    }
    if (kind.hasStencil()) {
      paint(
          upload(
              stencilUploads,
              InternalFormat.STENCIL_INDEX8,
              formats.storage(InternalFormat.STENCIL_INDEX8)),
          kind,
          Aspect.STENCIL);
    }
  }

  private Plane upload(ScratchPlane scratch, InternalFormat format, Format view) {
    Plane plane = scratch.take(format, view, tile.width, tile.height, 1);
    pixels.upload(tile, plane, 0, 0, 0);
    return plane;
  }

  /** Draws a rectangle of the read framebuffer, which has passed its check. */
  public void copy(ReadTarget source, PixelKind kind, int x, int y, int width, int height) {
    if (gl.pixelTransfer.changes(kind, 2) || needsFragmentStage(kind)) {
      // What lies past the framebuffer is undefined, so it needs no memory.
      Plane whole = source.plane(kind);
      int left = Math.max(x, 0);
      int bottom = Math.max(y, 0);
      long columns = Math.min((long) x + width, whole.width) - left;
      long rows = Math.min((long) y + height, whole.height) - bottom;
      if (columns > 0 && rows > 0) {
        fragments.skip((double) left - x, (double) bottom - y);
        try {
          draw(pixels.transfer(source.read(kind, left, bottom, (int) columns, (int) rows), 2));
        } finally {
          fragments.skip(0, 0);
        }
      }
      return;
    }
    for (int rest = PixelPath.aspectsOf(kind); rest != 0; rest &= rest - 1) {
      int aspect = Integer.lowestOneBit(rest);
      Plane plane =
          source.plane(
              aspect == Aspect.STENCIL
                  ? PixelKind.STENCIL
                  : aspect == Aspect.DEPTH ? PixelKind.DEPTH : kind);
      if (!place(x, y, 0, 0, width, height).clipToSource(plane.width, plane.height).isEmpty()) {
        paint(blitter.isolate(plane, aspect, area), kind, aspect);
      }
    }
  }

  private boolean needsFragmentStage(PixelKind kind) {
    return !kind.hasStencil() && fragments.areShaded();
  }

  /**
   * Maps a rectangle of a source to where the image's pixels from {@code column} and {@code row} on
   * are drawn.
   */
  private Stretch place(int sourceX, int sourceY, int column, int row, int width, int height) {
    area.x.set(
        sourceX,
        (double) sourceX + width,
        fragments.windowX(column),
        fragments.windowX((double) column + width));
    area.y.set(
        sourceY,
        (double) sourceY + height,
        fragments.windowY(row),
        fragments.windowY((double) row + height));
    return target.clip(area);
  }

  private void paint(Plane source, PixelKind kind, int aspect) {
    Painter painter = blitter.painter;
    if (!target.bind()) {
      return;
    }
    if (aspect == Aspect.STENCIL) {
      target
          .paintDepthStencil(painter)
          .copyStencil(source, area, values.get(DepthStencilParams.FRONT.writeMask()));
    } else if (kind == PixelKind.DEPTH_STENCIL) {
      // Depths that come with stencil indices are written as those are, past every test but the
      // scissor.
      target.paintDepthStencil(painter).depthsFrom(source);
      stream.depthStencil.setDepth(
          true, values.on(DepthStencilParams.DEPTH_WRITEMASK), Comparison.ALWAYS);
      painter.draw(area);
    } else {
      paintFragments(painter, source, aspect);
    }
  }

  private void paintFragments(Painter painter, Plane source, int aspect) {
    setup.applyFragmentOperations();
    boolean clamps = setup.state.clampsFragments();
    painter
        .intoCurrent(target.anyInteger ? 0 : target.colorCount, target.samples)
        .clamped(clamps)
        .at(values.getFloat(RasterPositionParams.POSITION, 2));
    if (aspect == Aspect.COLOR) {
      painter.colorsFrom(source, aspect, source.sampledSwizzle(), false, 1);
    } else {
      painter.depthsFrom(source);
      for (int channel = 0; channel < 4; channel++) {
        painter.color(channel, values.get(RasterPositionParams.COLOR, channel));
      }
    }
    if (values.on(ColorParams.ALPHA_TEST)) {
      float reference = values.getFloat(ColorParams.ALPHA_TEST_REF);
      painter.alphaTest(
          Objects.requireNonNull(RasterEnums.comparison(values.get(ColorParams.ALPHA_TEST_FUNC))),
          clamps ? Range.unit(reference) : reference);
    }
    painter.draw(area);
  }

  public void free() {
    uploads.free();
    stencilUploads.free();
  }
}
