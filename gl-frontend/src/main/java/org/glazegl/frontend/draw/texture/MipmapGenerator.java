package org.glazegl.frontend.draw.texture;

import static org.lwjgl.opengl.EXTTextureSRGBDecode.GL_SKIP_DECODE_EXT;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.system.MemoryUtil.memGetFloat;
import static org.lwjgl.system.MemoryUtil.memPutFloat;

import java.util.Objects;
import org.glazegl.frontend.draw.blit.Blitter;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.blit.Stretch;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.pixel.PixelFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.pixel.PixelType;
import org.glazegl.frontend.state.pixel.ScratchImage;
import org.glazegl.frontend.state.texture.Box;
import org.glazegl.frontend.state.texture.Setting;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.command.Transfers;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Filter;
import org.glazegl.vk.type.Format;

/**
 * Derives the later levels of a mipmap from its base level. The device blits them where it can, or
 * else draws them; formats that it can do neither with, such as compressed ones, are filtered on
 * the host.
 */
public final class MipmapGenerator {
  private final Capabilities device;
  private final Transfers transfers;
  private final TextureStore store;
  private final TextureTexels texels;
  private final Blitter blitter;
  private final Plane source = new Plane();
  private final Plane target = new Plane();
  private final Region from = new Region();
  private final Region to = new Region();
  private final Stretch stretch = new Stretch();
  private final Box box = new Box();

  public MipmapGenerator(
      Device device,
      CommandStream stream,
      TextureStore store,
      TextureTexels texels,
      Blitter blitter) {
    this.device = device.capabilities();
    this.transfers = stream.transfers;
    this.store = store;
    this.texels = texels;
    this.blitter = blitter;
  }

  /** Whether a format's texels can be averaged. */
  public static boolean accepts(InternalFormat format) {
    return !format.isInteger() && !format.base.hasStencil();
  }

  /** Call after writing a box: GL_GENERATE_MIPMAP makes the later levels follow the base. */
  public void written(Texture texture, int level, Box area) {
    if (texture.settings.get(Setting.GENERATE_MIPMAP) != GL_FALSE && level == texture.baseLevel()) {
      generate(texture, area.firstFace(texture.target), area.endFace(texture.target));
    }
  }

  /** Generates the faces from {@code firstFace} up to {@code endFace}. */
  public void generate(Texture texture, int firstFace, int endFace) {
    for (int face = firstFace; face < endFace; face++) {
      TextureImage base = texture.image(face, texture.baseLevel());
      for (int level = texture.baseLevel() + 1;
          base != null && level <= lastLevel(texture, base);
          level++) {
        if (!base.continuesWith(texture.image(face, level))) {
          store.define(texture, base.minified(face, level));
        }
      }
    }
    store.gather(texture);
    for (int face = firstFace; face < endFace; face++) {
      TextureImage base = texture.image(face, texture.baseLevel());
      // A base level that nothing has written leaves nothing to derive.
      if (base != null && base.storage != null && lastLevel(texture, base) > base.level) {
        fill(texture, base);
      }
    }
  }

  private static int lastLevel(Texture texture, TextureImage base) {
    return base.isEmpty() || !accepts(base.format)
        ? base.level
        : Math.min(texture.maxLevel(), base.level + base.fullLevels() - 1);
  }

  private void fill(Texture texture, TextureImage base) {
    boolean convertsSrgb = texture.settings.get(Setting.SRGB_DECODE) != GL_SKIP_DECODE_EXT;
    Format format = store.plane(texture, base, source).convertingSrgb(convertsSrgb).view;
    boolean blits =
        format == source.image().desc.format()
            && base.format.base.isColor()
            && device.supports(format, FormatUse.BLIT_SOURCE)
            && device.supports(format, FormatUse.BLIT_DESTINATION);
    boolean draws =
        device.supports(format, FormatUse.ATTACHMENT) && base.target != TextureTarget.TEXTURE_3D;
    if (base.format.isCompressed()
        || !(blits || draws)
        || !device.supports(format, FormatUse.LINEAR_FILTER)) {
      fillOnHost(texture, base, convertsSrgb && base.format.isSrgb());
      return;
    }
    for (int level = base.level + 1; level <= lastLevel(texture, base); level++) {
      store
          .plane(texture, Objects.requireNonNull(texture.image(base.face, level)), target)
          .convertingSrgb(convertsSrgb);
      if (blits) {
        transfers.blit(whole(source, from), whole(target, to), Filter.LINEAR);
      } else {
        draw(base.format.base.aspects());
      }
      source.set(target);
    }
  }

  private static Region whole(Plane plane, Region region) {
    return plane.box(region, Aspect.COLOR, 0, 0, 0, plane.width, plane.height, plane.layers);
  }

  private void draw(int aspects) {
    stretch.x.set(0, source.width, 0, target.width);
    stretch.y.set(0, source.height, 0, target.height);
    int layers = target.layers;
    source.layers = 1;
    target.layers = 1;
    for (int layer = 0; layer < layers; layer++, source.layer++, target.layer++) {
      blitter.blit(source, target, aspects, stretch, true, false);
    }
    target.layer -= layers;
    target.layers = layers;
  }

  private void fillOnHost(Texture texture, TextureImage base, boolean srgb) {
    PixelLayout layout =
        base.format.base.isColor()
            ? PixelLayout.RGBA_FLOATS
            : PixelLayout.client(PixelFormat.DEPTH_COMPONENT, PixelType.FLOAT);
    ScratchImage larger = new ScratchImage();
    ScratchImage smaller = new ScratchImage();
    try {
      PixelImage previous = larger.take(layout, base.width, base.height, base.depth);
      texels.read(
          texture,
          base.level,
          box.set(0, 0, base.face, base.width, base.height, base.depth),
          previous);
      for (int steps = 1; base.level + steps <= lastLevel(texture, base); steps++) {
        PixelImage next =
            (steps % 2 == 1 ? smaller : larger)
                .take(layout, base.size(0, steps), base.size(1, steps), base.size(2, steps));
        halve(previous, next, srgb);
        texels.write(
            texture,
            base.level + steps,
            box.set(0, 0, base.face, next.width, next.height, next.depth),
            next);
        previous = next;
      }
    } finally {
      larger.free();
      smaller.free();
    }
  }

  /** A box filter over the axes that shrink. */
  private static void halve(PixelImage larger, PixelImage smaller, boolean srgb) {
    int across = larger.width > smaller.width ? 2 : 1;
    int up = larger.height > smaller.height ? 2 : 1;
    int deep = larger.depth > smaller.depth ? 2 : 1;
    int taps = across * up * deep;
    int channels = larger.layout.bytes / Float.BYTES;
    for (int z = 0; z < smaller.depth; z++) {
      for (int y = 0; y < smaller.height; y++) {
        for (int word = 0; word < channels * smaller.width; word++) {
          boolean encoded = srgb && word % 4 != 3;
          double sum = 0;
          for (int tap = 0; tap < taps; tap++) {
            long row = larger.row(y * up + (tap / across) % up, z * deep + tap / (across * up));
            double value =
                memGetFloat(
                    row
                        + 4L
                            * ((long) channels * ((word / channels) * across + tap % across)
                                + word % channels));
            sum += encoded ? fromSrgb(value) : value;
          }
          memPutFloat(
              smaller.row(y, z) + 4L * word, (float) (encoded ? toSrgb(sum / taps) : sum / taps));
        }
      }
    }
  }

  private static double fromSrgb(double value) {
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }

  private static double toSrgb(double value) {
    return value <= 0.0031308 ? value * 12.92 : 1.055 * Math.pow(value, 1 / 2.4) - 0.055;
  }
}
