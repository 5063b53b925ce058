package org.glazegl.frontend.draw.blit;

import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.shader.spirv.SpirvCompiler;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Comparison;
import org.glazegl.vk.type.ImageType;

/**
 * Copies a rectangle from one plane to another: by a transfer where one does the job, and otherwise
 * by drawing.
 */
public final class Blitter {
  public final Painter painter;

  private final CommandStream stream;
  private final ScratchPlane isolated;
  private final Region from = new Region();
  private final Region to = new Region();
  private final Stretch clipped = new Stretch();
  private final Stretch part = new Stretch();

  public Blitter(Device device, CommandStream stream, SpirvCompiler compiler, Dirty dirty) {
    this.stream = stream;
    painter = new Painter(device, stream, compiler, dirty);
    isolated = new ScratchPlane(device);
  }

  /**
   * Copies between the first layers of two planes, which may overlap, and converts as their views
   * say. Pixels outside either are skipped. The target must be renderable unless {@link
   * #copiesBits}.
   *
   * @param aspects colour, or any of depth and stencil
   * @param conditional whether conditional rendering applies
   */
  public void blit(
      Plane source,
      Plane target,
      int aspects,
      Stretch stretch,
      boolean linear,
      boolean conditional) {
    Stretch area =
        clipped
            .set(stretch)
            .clip(0, 0, target.width, target.height)
            .clipToSource(source.width, source.height);
    if (area.isEmpty()) {
      return;
    }
    Plane input = source.image() == target.image() ? isolate(source, aspects, area) : source;
    // Some drivers transfer both depth and stencil when asked for one of them.
    boolean transfers =
        area.isShift()
            && aspects == target.view.aspects()
            && !(conditional && stream.queries.isConditional())
            && copiesBits(input, target);
    if (transfers && input.samples() == target.samples()) {
      stream.transfers.copy(sourceBox(input, aspects, area), targetBox(target, aspects, area));
    } else if (transfers && resolves(input, target, aspects, area)) {
      stream.transfers.resolve(sourceBox(input, aspects, area), targetBox(target, aspects, area));
    } else {
      paint(input, target, aspects, area, linear && !area.isShift(), conditional);
    }
  }

  /** Whether a source's texels are, bit for bit, what the target would hold. */
  public static boolean copiesBits(Plane source, Plane target) {
    if (source.view != target.view || isLine(source) != isLine(target)) {
      return false;
    }
    int needed = target.format.base.channelMask;
    return !target.format.base.isColor() || (source.format.base.channelMask & needed) == needed;
  }

  private static boolean isLine(Plane plane) {
    return plane.image().desc.type() == ImageType.TYPE_1D;
  }

  private static boolean resolves(Plane source, Plane target, int aspects, Stretch area) {
    ImageDesc desc = target.image().desc;
    // lavapipe resolves depth and stencil into the first layer and level, whatever the view says.
    boolean firstPlanes = source.layer == 0 && target.layer == 0 && target.level == 0;
    return source.samples() > 1
        && desc.samples() == 1
        && desc.type() == ImageType.TYPE_2D
        && desc.format() == target.view
        && source.image().desc.format() == target.view
        && (aspects == Aspect.COLOR
            || (area.x.sourceStart() == area.x.start
                && area.y.sourceStart() == area.y.start
                && firstPlanes));
  }

  private Region sourceBox(Plane source, int aspects, Stretch area) {
    return source.box(
        from,
        aspects,
        area.x.sourceStart(),
        area.y.sourceStart(),
        0,
        area.x.size(),
        area.y.size(),
        1);
  }

  private Region targetBox(Plane target, int aspects, Stretch area) {
    return target.box(to, aspects, area.x.start, area.y.start, 0, area.x.size(), area.y.size(), 1);
  }

  /**
   * Copies the part of a source that an area reads to a scratch image, and makes the area read from
   * there. The source may then be drawn into.
   */
  public Plane isolate(Plane source, int aspects, Stretch area) {
    int x = area.x.sourceStart();
    int y = area.y.sourceStart();
    int width = area.x.sourceEnd(source.width) - x;
    int height = area.y.sourceEnd(source.height) - y;
    Plane copy = isolated.take(source.format, source.view, width, height, source.samples());
    part.shift(x, y, 0, 0, width, height);
    if (isLine(source)) {
      paint(source, copy, aspects, part, false, false);
    } else {
      stream.transfers.copy(sourceBox(source, aspects, part), targetBox(copy, aspects, part));
    }
    area.x.moveSource(-x);
    area.y.moveSource(-y);
    return copy;
  }

  private void paint(
      Plane source, Plane target, int aspects, Stretch area, boolean linear, boolean conditional) {
    if (aspects == Aspect.COLOR) {
      painter
          .into(target, conditional)
          .colorsFrom(source, Aspect.COLOR, source.sampledSwizzle(), linear, 1)
          .draw(area);
    }
    if ((aspects & Aspect.DEPTH) != 0) {
      painter.into(target, conditional).depthsFrom(source);
      stream.depthStencil.setDepth(true, true, Comparison.ALWAYS);
      painter.draw(area);
    }
    if ((aspects & Aspect.STENCIL) != 0) {
      painter.into(target, conditional).copyStencil(source, area, -1);
    }
  }

  public void free() {
    painter.free();
    isolated.free();
  }
}
