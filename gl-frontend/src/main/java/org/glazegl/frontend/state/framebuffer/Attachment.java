package org.glazegl.frontend.state.framebuffer;

import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.format.Component;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.jspecify.annotations.Nullable;

/** One attachment point: a renderbuffer, one or all layers of a texture's level, or nothing. */
public final class Attachment {
  public @Nullable Renderbuffer renderbuffer;
  public @Nullable Texture texture;
  public int level;
  public int face;
  public int layer;
  public boolean layered;

  public void attach(@Nullable Renderbuffer next) {
    attach(null, 0, 0, 0, false);
    renderbuffer = GlObject.rebind(null, next);
  }

  public void attach(@Nullable Texture next, int level, int face, int layer, boolean layered) {
    renderbuffer = GlObject.rebind(renderbuffer, null);
    texture = GlObject.rebind(texture, next);
    this.level = level;
    this.face = face;
    this.layer = layer;
    this.layered = layered;
  }

  public void attachAs(Attachment other) {
    attach(other.texture, other.level, other.face, other.layer, other.layered);
    renderbuffer = GlObject.rebind(null, other.renderbuffer);
  }

  /** An object that is replaced whenever the attached image is given a new shape. */
  public @Nullable Object definition() {
    return renderbuffer != null ? renderbuffer.image : textureImage();
  }

  public void detach() {
    attach(null);
  }

  public @Nullable GlObject object() {
    return texture != null ? texture : renderbuffer;
  }

  public boolean isAttached() {
    return object() != null;
  }

  public boolean isSameAs(Attachment other) {
    return object() == other.object()
        && level == other.level
        && face == other.face
        && layer == other.layer
        && layered == other.layered;
  }

  public @Nullable TextureImage textureImage() {
    return texture == null ? null : texture.image(face, level);
  }

  /** The format, or null if there is no image with any texels. */
  public @Nullable InternalFormat format() {
    if (renderbuffer != null) {
      return renderbuffer.isEmpty() ? null : renderbuffer.format;
    }
    TextureImage image = textureImage();
    return image == null || image.isEmpty() ? null : image.format;
  }

  /** The resolution of a component; 0 if there is none. */
  public int bits(Component component) {
    InternalFormat format = format();
    return format == null ? 0 : format.bits(component);
  }

  public int width() {
    TextureImage image = textureImage();
    return image != null ? image.width : renderbuffer != null ? renderbuffer.width : 0;
  }

  public int height() {
    TextureImage image = textureImage();
    return image != null ? image.rows() : renderbuffer != null ? renderbuffer.height : 0;
  }

  /** How many layers can be drawn into. */
  public int layers() {
    TextureImage image = textureImage();
    return layered && image != null ? image.layers() * image.target.faces() : 1;
  }

  /** 0 unless multisampled. */
  public int samples() {
    TextureImage image = textureImage();
    return image != null ? image.samples : renderbuffer != null ? renderbuffer.samples : 0;
  }

  boolean hasFixedSampleLocations() {
    TextureImage image = textureImage();
    return image == null || image.samples == 0 || image.fixedSampleLocations;
  }
}
