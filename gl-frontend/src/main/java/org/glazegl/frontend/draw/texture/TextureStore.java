package org.glazegl.frontend.draw.texture;

import java.util.Objects;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.format.DeviceFormats;
import org.glazegl.frontend.state.texture.Mipmap;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureStorage;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.command.Transfers;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.ImageType;
import org.jspecify.annotations.Nullable;

/**
 * Decides which backend image holds each texture image. GL defines levels one at a time, in any
 * order and with any sizes, while Vulkan needs a whole mipmap at once. So an image gets no memory
 * until it is written or used. It then joins the texture's storage if it fits there, starts a new
 * mipmap if it fits the base level, and is otherwise staged alone. The first use gathers the strays
 * by copying.
 */
public final class TextureStore {
  private final GlState gl;
  private final Device device;
  private final DeviceFormats formats;
  private final Transfers transfers;
  private final Region from = new Region();
  private final Region to = new Region();

  public TextureStore(GlState gl, Device device, DeviceFormats formats, CommandStream stream) {
    this.gl = gl;
    this.device = device;
    this.formats = formats;
    this.transfers = stream.transfers;
  }

  /** The format in which shaders and framebuffers see an image; a view's is not its storage's. */
  public Format formatOf(TextureImage image) {
    return formats.storage(image.format, image.target.imageType);
  }

  /** Defines an image with undefined texels. One of the same shape stays, and keeps its memory. */
  public TextureImage define(Texture texture, TextureImage image) {
    TextureImage previous = texture.image(image.face, image.level);
    if (previous != null && previous.hasShapeOf(image)) {
      return previous;
    }
    texture.setImage(image.face, image.level, image);
    if (texture.attached || previous != null) {
      gl.storageChanged();
    } else {
      gl.textures.settingsChanged(texture);
    }
    return image;
  }

  /** Replaces all of a texture's images with a mipmap that can never be redefined. */
  public void defineImmutable(Texture texture, TextureImage first, int levels) {
    TextureStorage storage = create(first, levels, texture.storageFlags);
    texture.defineMipmap(first, levels, storage, 0, 0);
    storage.release();
    texture.immutableLevels = levels;
    gl.storageChanged();
  }

  /**
   * Makes a new texture show some levels and layers of an immutable one; {@code first} is its level
   * 0.
   */
  public void defineView(
      Texture view, TextureImage first, int levels, Texture original, int minLevel, int minLayer) {
    TextureImage origin = Objects.requireNonNull(original.image(0, minLevel));
    TextureStorage storage = place(original, origin);
    boolean reinterprets = formatOf(first).linear() != storage.image().desc.format().linear();
    addFlags(
        storage,
        (reinterprets ? ImageDesc.MUTABLE : 0) | (view.target.isCube() ? ImageDesc.CUBE : 0));
    view.defineMipmap(first, levels, storage, origin.storedLevel, origin.storedLayer + minLayer);
    view.immutableLevels = original.immutableLevels;
  }

  /** The storage of an image that is about to be written or read. */
  public TextureStorage place(Texture texture, TextureImage image) {
    TextureStorage storage = image.storage;
    if (storage != null) {
      return storage;
    }
    synchronized (texture) {
      storage = existingRoom(texture, image);
      if (storage != null) {
        move(texture, image, storage);
        return storage;
      }
      TextureImage base = texture.image(image.face, texture.baseLevel());
      boolean expectsMipmaps = texture.settings.usesMipmaps() && texture.maxLevel() > image.level;
      boolean joinsBase = base != null && base.level <= image.level && base.continuesWith(image);
      storage =
          base != null && joinsBase
              ? createMipmap(texture, base, expectsMipmaps)
              : create(image, 1, texture.storageFlags);
      if (joinsBase) {
        texture.setStorage(storage);
      }
      move(texture, image, storage);
      storage.release();
      return storage;
    }
  }

  /** Describes the texels of an image that is not empty, and returns {@code plane}. */
  public Plane plane(Texture texture, TextureImage image, Plane plane) {
    if (!image.format.base.isColor()) {
      gl.framebuffers.settle();
    }
    Image stored = place(texture, image).image();
    return plane.set(
        stored,
        image.format,
        formatOf(image),
        image.storedLevel,
        image.storedLayer,
        image.layers());
  }

  /** The texture's storage, or that of another face of the level, if the image fits there. */
  private @Nullable TextureStorage existingRoom(Texture texture, TextureImage image) {
    if (fits(image, texture.storage())) {
      return texture.storage();
    }
    for (int face = 0; face < texture.target.faces(); face++) {
      TextureImage other = texture.image(face, image.level);
      if (other != null && fits(image, other.storage)) {
        return other.storage;
      }
    }
    return null;
  }

  /** Brings the levels of the texture's mipmap into one storage, for shaders to read. */
  public void gather(Texture texture) {
    if (texture.gatheredRevision != texture.revision()) {
      synchronized (texture) {
        Mipmap mipmap = texture.mipmap();
        if (mipmap.base != null && !texture.isImmutable()) {
          gather(texture, mipmap.base, mipmap.levels);
        }
        texture.gatheredRevision = texture.revision();
      }
    }
  }

  private void gather(Texture texture, TextureImage base, int levels) {
    TextureImage last = Objects.requireNonNull(texture.image(0, base.level + levels - 1));
    TextureStorage storage =
        fits(base, base.storage) && fits(last, base.storage) ? base.storage : texture.storage();
    if (storage == null || !fits(base, storage) || !fits(last, storage)) {
      storage = createMipmap(texture, base, false);
      texture.setStorage(storage);
      storage.release();
    } else if (storage != texture.storage()) {
      texture.setStorage(storage);
    }
    for (int level = 0; level < Texture.MAX_LEVELS; level++) {
      moveFaces(texture, level, storage);
    }
  }

  /**
   * The backend image to attach for a defined image that is not empty; the image then tells its
   * level and layer there. It holds every face of the level that has the same shape.
   */
  public Image attach(Texture texture, int face, int level) {
    texture.attached = true;
    gather(texture);
    TextureStorage storage = place(texture, Objects.requireNonNull(texture.image(face, level)));
    if (!texture.isImmutable()) {
      moveFaces(texture, level, storage);
    }
    return storage.image();
  }

  /** Makes the texture's storage, now and in future, have some {@link ImageDesc} flags. */
  public void require(Texture texture, int flags) {
    texture.storageFlags |= flags;
    TextureStorage storage = texture.storage();
    if (storage != null) {
      addFlags(
          storage,
          allowedFlags(storage.image().desc.format(), storage.image().desc.samples(), flags));
    }
  }

  /** Flags cost speed on GPUs, so an image gets them only when they are needed, by being copied. */
  private void addFlags(TextureStorage storage, int flags) {
    Image old = storage.image();
    ImageDesc desc = old.desc;
    if ((desc.flags() & flags) != flags) {
      Image next =
          device.createImage(
              new ImageDesc(
                  desc.type(),
                  desc.format(),
                  desc.width(),
                  desc.height(),
                  desc.depth(),
                  desc.layers(),
                  desc.levels(),
                  desc.samples(),
                  desc.flags() | flags));
      for (int level = 0; level < desc.levels(); level++) {
        transfers.copy(from.setLevel(old, level), to.setLevel(next, level));
      }
      storage.replace(next);
      gl.storageChanged();
    }
  }

  private int allowedFlags(Format format, int samples, int flags) {
    boolean storable =
        format.aspects() == Aspect.COLOR
            && !format.isCompressed()
            && (samples <= 1
                || (device.capabilities().limits.storageImageSampleCounts & samples) != 0);
    if (!storable) {
      return 0;
    }
    // Shaders can still store to such a format through a view of another.
    return flags == 0 || device.capabilities().supports(format, FormatUse.STORAGE_IMAGE)
        ? flags
        : flags | ImageDesc.MUTABLE;
  }

  private void moveFaces(Texture texture, int level, TextureStorage storage) {
    for (int face = 0; face < texture.target.faces(); face++) {
      TextureImage image = texture.image(face, level);
      if (image != null && image.storage != storage && fits(image, storage)) {
        move(texture, image, storage);
      }
    }
  }

  private void move(Texture texture, TextureImage image, TextureStorage storage) {
    TextureStorage old = image.storage;
    int level = image.level - storage.firstLevel;
    if (old != null) {
      int aspects = old.image().desc.format().aspects();
      transfers.copy(
          from.set(
              old.image(),
              aspects,
              image.storedLevel,
              0,
              0,
              image.storedLayer,
              image.width,
              image.rows(),
              image.layers()),
          to.set(
              storage.image(),
              aspects,
              level,
              0,
              0,
              image.face,
              image.width,
              image.rows(),
              image.layers()));
      for (int slice = 0; isDecoded(image) && slice < image.layers(); slice++) {
        int bytes = (int) image.format.compressedBytes(image.width, image.height, 1);
        System.arraycopy(
            old.blocks(image.storedLevel, image.storedLayer + slice, bytes),
            0,
            storage.blocks(level, image.face + slice, bytes),
            0,
            bytes);
      }
      gl.storageChanged();
    }
    image.moveTo(storage, level, image.face);
    texture.changed();
  }

  /** Whether the image has a compressed format that the device lacks. */
  public boolean isDecoded(TextureImage image) {
    return image.format.isCompressed() && !formatOf(image).isCompressed();
  }

  private boolean fits(TextureImage image, @Nullable TextureStorage storage) {
    if (storage == null || image.isEmpty()) {
      return false;
    }
    ImageDesc desc = storage.image().desc;
    int level = image.level - storage.firstLevel;
    return level >= 0
        && level < desc.levels()
        && desc.format() == formatOf(image)
        && desc.samples() == Math.max(image.samples, 1)
        && desc.width(level) == image.width
        && desc.height(level) == image.rows()
        && desc.slices(level) == image.layers() * image.target.faces();
  }

  /** Covers the earlier levels that fit too, so that moving the base level about copies nothing. */
  private TextureStorage createMipmap(Texture texture, TextureImage base, boolean expectsMipmaps) {
    TextureImage first = base;
    for (int level = base.level - 1; level >= 0; level--) {
      TextureImage earlier = texture.image(base.face, level);
      if (earlier != null && !earlier.isEmpty() && earlier.continuesWith(first)) {
        first = earlier;
      }
    }
    boolean mipmapped = expectsMipmaps || first != base;
    for (int level = base.level + 1; level < Texture.MAX_LEVELS && !mipmapped; level++) {
      mipmapped = base.continuesWith(texture.image(base.face, level));
    }
    return create(first, mipmapped ? first.fullLevels() : 1, texture.storageFlags);
  }

  private TextureStorage create(TextureImage first, int levels, int flags) {
    TextureTarget target = first.target;
    Format format = formatOf(first);
    boolean volume = target.imageType == ImageType.TYPE_3D;
    ImageDesc desc =
        new ImageDesc(
            target.imageType,
            format,
            first.width,
            first.rows(),
            volume ? first.depth : 1,
            volume ? 1 : first.layers() * target.faces(),
            levels,
            Math.max(first.samples, 1),
            allowedFlags(format, first.samples, flags) | (target.isCube() ? ImageDesc.CUBE : 0));
    return new TextureStorage(device.createImage(desc), first.level);
  }
}
