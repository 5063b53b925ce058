package org.glazegl.frontend.state.framebuffer;

import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_UNDEFINED;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_UNSUPPORTED;
import static org.lwjgl.opengl.GL30.GL_INVALID_FRAMEBUFFER_OPERATION;
import static org.lwjgl.opengl.GL32.GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS;

import org.glazegl.frontend.state.core.Errors;
import org.glazegl.frontend.state.format.DeviceFormats;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/**
 * The rules of framebuffer completeness. They are cheap enough to apply afresh whenever the answer
 * is needed.
 */
public enum Completeness {
  COMPLETE(GL_FRAMEBUFFER_COMPLETE, "the framebuffer is complete"),
  NO_WINDOW(GL_FRAMEBUFFER_UNDEFINED, "the context has no window or surface"),
  NO_IMAGE(
      GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
      "an attachment of the framebuffer has no image at its level or layer"),
  WRONG_FORMAT(
      GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
      "an attachment of the framebuffer has a format that cannot be drawn into there"),
  NO_ATTACHMENT(
      GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
      "the framebuffer has neither attachments nor a default size"),
  MIXED_SAMPLES(
      GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
      "the attachments of the framebuffer differ in their samples"),
  MIXED_LAYERS(
      GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS,
      "the attachments of the framebuffer are not layered alike"),
  DEVICE_FORMAT(
      GL_FRAMEBUFFER_UNSUPPORTED, "the device cannot draw into the format of an attachment"),
  SEPARATE_DEPTH_STENCIL(
      GL_FRAMEBUFFER_UNSUPPORTED,
      "the depth and stencil attachments of the framebuffer cannot be combined");

  /** What glCheckFramebufferStatus returns. */
  public final int status;

  private final String cause;

  Completeness(int status, String cause) {
    this.status = status;
    this.cause = cause;
  }

  /** Whether a command may use the framebuffer; raises the error if not. */
  public static boolean require(Framebuffer framebuffer, DeviceFormats formats, Errors errors) {
    Completeness found = of(framebuffer, formats);
    return found == COMPLETE || errors.raise(GL_INVALID_FRAMEBUFFER_OPERATION, found.cause);
  }

  public static Completeness of(Framebuffer framebuffer, DeviceFormats formats) {
    Attachment first = framebuffer.first();
    if (framebuffer.isWindow()) {
      return first == null ? NO_WINDOW : COMPLETE;
    }
    if (first == null) {
      return framebuffer.defaultWidth > 0 && framebuffer.defaultHeight > 0
          ? COMPLETE
          : NO_ATTACHMENT;
    }
    // The constants are in the order of precedence.
    Completeness worst = COMPLETE;
    for (int slot = 0; slot < Framebuffer.SLOTS; slot++) {
      Attachment attachment = framebuffer.attachments[slot];
      Completeness found =
          attachment.isAttached() ? of(attachment, slot, first, formats) : COMPLETE;
      if (found != COMPLETE && (worst == COMPLETE || found.compareTo(worst) < 0)) {
        worst = found;
      }
    }
    if (worst != COMPLETE || !framebuffer.splitsDepthStencil()) {
      return worst;
    }
    boolean combines =
        !first.layered
            && (formats.sampleCounts(framebuffer.combinedDepthStencilFormat())
                    & Math.max(first.samples(), 1))
                != 0;
    return combines ? COMPLETE : SEPARATE_DEPTH_STENCIL;
  }

  private static Completeness of(
      Attachment attachment, int slot, Attachment first, DeviceFormats formats) {
    InternalFormat format = attachment.format();
    if (format == null || !hasItsLayers(attachment)) {
      return NO_IMAGE;
    }
    boolean suits =
        slot == Framebuffer.DEPTH
            ? format.base.hasDepth()
            : slot == Framebuffer.STENCIL ? format.base.hasStencil() : format.base.isColor();
    if (!suits || !format.isRenderable()) {
      return WRONG_FORMAT;
    }
    if (attachment.samples() != first.samples()
        || attachment.hasFixedSampleLocations() != first.hasFixedSampleLocations()) {
      return MIXED_SAMPLES;
    }
    if (attachment.layered != first.layered
        || (attachment.layered
            && slot < Framebuffer.DEPTH
            && targetOf(attachment) != targetOf(first))) {
      return MIXED_LAYERS;
    }
    return formats.renderable(format) ? COMPLETE : DEVICE_FORMAT;
  }

  private static boolean hasItsLayers(Attachment attachment) {
    Texture texture = attachment.texture;
    TextureImage image = attachment.textureImage();
    if (texture == null || image == null) {
      return true;
    }
    return (attachment.layered && texture.target == TextureTarget.CUBE_MAP)
        ? texture.isCubeComplete(attachment.level)
        : attachment.layer < image.layers();
  }

  private static @Nullable TextureTarget targetOf(Attachment attachment) {
    return attachment.texture == null ? null : attachment.texture.target;
  }
}
