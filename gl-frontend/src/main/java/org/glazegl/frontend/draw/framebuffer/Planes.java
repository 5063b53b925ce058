package org.glazegl.frontend.draw.framebuffer;

import java.util.Objects;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.texture.TextureStore;
import org.glazegl.frontend.state.format.DeviceFormats;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.framebuffer.Attachment;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.frontend.state.framebuffer.Renderbuffer;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.vk.Device;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.type.Format;

/** Finds the backend image behind an attachment, and makes it if it does not exist yet. */
public final class Planes {
  public final DeviceFormats formats;

  private final Device device;
  private final TextureStore textures;

  public Planes(Device device, DeviceFormats formats, TextureStore textures) {
    this.device = device;
    this.formats = formats;
    this.textures = textures;
  }

  /** Fills {@code plane} with an attachment that has an image. */
  public Plane of(Attachment attachment, Plane plane) {
    Texture texture = attachment.texture;
    if (texture == null) {
      return of(Objects.requireNonNull(attachment.renderbuffer), plane);
    }
    Image storage = textures.attach(texture, attachment.face, attachment.level);
    TextureImage image = Objects.requireNonNull(attachment.textureImage());
    return plane.set(
        storage,
        image.format,
        textures.formatOf(image),
        image.storedLevel,
        image.storedLayer + attachment.layer,
        attachment.layers());
  }

  /** Fills {@code plane} with a renderbuffer that is not empty. */
  public Plane of(Renderbuffer renderbuffer, Plane plane) {
    return plane.set(
        imageOf(device, renderbuffer), renderbuffer.format, renderbuffer.storage, 0, 0, 1);
  }

  static Image imageOf(Device device, Renderbuffer renderbuffer) {
    Image image = renderbuffer.image;
    if (image == null) {
      // Presenting takes a window's bits as they are, which an sRGB image would need a copy for.
      Format format = renderbuffer.name == 0 ? renderbuffer.storage.linear() : renderbuffer.storage;
      image =
          device.createImage(
              ImageDesc.plane(
                  format,
                  renderbuffer.width,
                  renderbuffer.height,
                  Math.max(renderbuffer.samples, 1)));
      renderbuffer.image = image;
    }
    return image;
  }

  /** Gives a renderbuffer new storage. If memory runs out, it is left empty. */
  public void allocate(
      Renderbuffer renderbuffer, InternalFormat format, int width, int height, int samples) {
    renderbuffer.define(format, formats.storage(format), width, height, samples);
    if (!renderbuffer.isEmpty() && formats.renderable(format)) {
      try {
        imageOf(device, renderbuffer);
      } catch (OutOfDeviceMemoryException e) {
        renderbuffer.define(format, renderbuffer.storage, 0, 0, 0);
        throw e;
      }
    }
  }

  /** The samples of a framebuffer; 0 unless it is multisampled. */
  public int samples(Framebuffer framebuffer) {
    Attachment first = framebuffer.first();
    if (first != null || framebuffer.defaultSamples == 0) {
      return first == null ? 0 : first.samples();
    }
    int counts = device.capabilities().limits.framebufferNoAttachmentsSampleCounts;
    return DeviceFormats.nearestCount(counts, framebuffer.defaultSamples);
  }
}
