package org.glazegl.frontend.api.framebuffer;

import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.glazegl.frontend.state.core.Version.GL_3_2;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.api.texture.Textures;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.frontend.state.framebuffer.Renderbuffer;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/** Attaches textures and renderbuffers to framebuffer objects. */
final class AttachmentCommands {

  private AttachmentCommands() {}

  @Command(since = GL_3_0, alias = "EXT", list = Listing.IMMEDIATE)
  static void glFramebufferRenderbuffer(
      Context gl, int target, int attachment, int renderbuffertarget, int renderbuffer) {
    attachRenderbuffer(
        gl, Framebuffers.bound(gl, target), attachment, renderbuffertarget, renderbuffer);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glNamedFramebufferRenderbuffer(
      Context gl, int framebuffer, int attachment, int renderbuffertarget, int renderbuffer) {
    attachRenderbuffer(
        gl, Framebuffers.named(gl, framebuffer), attachment, renderbuffertarget, renderbuffer);
  }

  private static void attachRenderbuffer(
      Context gl, @Nullable Framebuffer framebuffer, int attachment, int target, int name) {
    if (framebuffer == null || !RenderbufferCommands.validTarget(gl, target)) {
      return;
    }
    Renderbuffer renderbuffer = name == 0 ? null : RenderbufferCommands.named(gl, name);
    int slots = renderbuffer == null && name != 0 ? 0 : slots(gl, framebuffer, attachment);
    for (int rest = slots; rest != 0; rest &= rest - 1) {
      framebuffer.attachments[Integer.numberOfTrailingZeros(rest)].attach(renderbuffer);
      gl.framebuffers.changed(framebuffer);
    }
  }

  @Command(since = GL_3_0, alias = "EXT", list = Listing.IMMEDIATE)
  static void glFramebufferTexture1D(
      Context gl, int target, int attachment, int textarget, int texture, int level) {
    attachImage(gl, Framebuffers.bound(gl, target), attachment, 1, textarget, texture, level, 0);
  }

  @Command(since = GL_3_0, alias = "EXT", list = Listing.IMMEDIATE)
  static void glFramebufferTexture2D(
      Context gl, int target, int attachment, int textarget, int texture, int level) {
    attachImage(gl, Framebuffers.bound(gl, target), attachment, 2, textarget, texture, level, 0);
  }

  @Command(since = GL_3_0, alias = "EXT", list = Listing.IMMEDIATE)
  static void glFramebufferTexture3D(
      Context gl, int target, int attachment, int textarget, int texture, int level, int layer) {
    attachImage(
        gl, Framebuffers.bound(gl, target), attachment, 3, textarget, texture, level, layer);
  }

  private static void attachImage(
      Context gl,
      @Nullable Framebuffer framebuffer,
      int attachment,
      int dimensions,
      int textarget,
      int name,
      int level,
      int layer) {
    Texture texture = textureToAttach(gl, framebuffer, attachment, name, GL_INVALID_OPERATION);
    if (framebuffer == null || texture == null) {
      return;
    }
    TextureTarget imageTarget = TextureTarget.ofImage(textarget);
    if (imageTarget == null && TextureTarget.of(textarget) == null) {
      gl.errors.invalidEnum("textarget", textarget);
    } else if (imageTarget != texture.target
        || imageTarget.dimensions != dimensions
        || imageTarget.isArray()
        || imageTarget == TextureTarget.BUFFER) {
      gl.errors.invalidOperation("textarget does not suit the command or the texture");
    } else if (dimensions < 3 || validLayer(gl, texture, layer)) {
      attach(
          gl,
          framebuffer,
          attachment,
          texture,
          level,
          TextureTarget.faceOf(textarget),
          layer,
          false);
    }
  }

  @Command(
      since = GL_3_0,
      alias = {"EXT", "ARB"},
      list = Listing.IMMEDIATE)
  static void glFramebufferTextureLayer(
      Context gl, int target, int attachment, int texture, int level, int layer) {
    attachLayer(gl, Framebuffers.bound(gl, target), attachment, texture, level, layer);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glNamedFramebufferTextureLayer(
      Context gl, int framebuffer, int attachment, int texture, int level, int layer) {
    attachLayer(gl, Framebuffers.named(gl, framebuffer), attachment, texture, level, layer);
  }

  private static void attachLayer(
      Context gl,
      @Nullable Framebuffer framebuffer,
      int attachment,
      int name,
      int level,
      int layer) {
    Texture texture = textureToAttach(gl, framebuffer, attachment, name, GL_INVALID_OPERATION);
    if (framebuffer != null
        && texture != null
        && (texture.target.isLayered()
            || gl.errors.invalidOperation("texture", name, "has no layers"))
        && validLayer(gl, texture, layer)) {
      boolean isFace = texture.target == TextureTarget.CUBE_MAP;
      attach(
          gl,
          framebuffer,
          attachment,
          texture,
          level,
          isFace ? layer : 0,
          isFace ? 0 : layer,
          false);
    }
  }

  @Command(
      since = GL_3_2,
      alias = {"EXT", "ARB"},
      list = Listing.IMMEDIATE)
  static void glFramebufferTexture(Context gl, int target, int attachment, int texture, int level) {
    attachLevel(gl, Framebuffers.bound(gl, target), attachment, texture, level);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glNamedFramebufferTexture(
      Context gl, int framebuffer, int attachment, int texture, int level) {
    attachLevel(gl, Framebuffers.named(gl, framebuffer), attachment, texture, level);
  }

  private static void attachLevel(
      Context gl, @Nullable Framebuffer framebuffer, int attachment, int name, int level) {
    Texture texture = textureToAttach(gl, framebuffer, attachment, name, GL_INVALID_VALUE);
    if (framebuffer != null
        && texture != null
        && (texture.target != TextureTarget.BUFFER
            || gl.errors.invalidOperation("texture", name, "is a buffer texture"))) {
      attach(gl, framebuffer, attachment, texture, level, 0, 0, texture.target.isLayered());
    }
  }

  /**
   * The texture of a name. Null means that the command is done: it failed, or the name was 0 and
   * has detached.
   */
  private static @Nullable Texture textureToAttach(
      Context gl, @Nullable Framebuffer framebuffer, int attachment, int name, int errorIfMissing) {
    if (framebuffer == null) {
      return null;
    }
    Texture texture = gl.shared.textures.get(name);
    if (name == 0) {
      attachRenderbuffer(gl, framebuffer, attachment, GL_RENDERBUFFER, 0);
    } else if (texture == null) {
      gl.errors.raise(errorIfMissing, "the texture does not exist");
    }
    return texture;
  }

  private static void attach(
      Context gl,
      Framebuffer framebuffer,
      int attachment,
      Texture texture,
      int level,
      int face,
      int layer,
      boolean layered) {
    int levels = texture.target.fullLevels(Textures.maxSize(gl, texture.target), 1, 1);
    if (level < 0 || level >= levels) {
      gl.errors.invalidValue("level", level, "is not one that the texture can have");
      return;
    }
    for (int rest = slots(gl, framebuffer, attachment); rest != 0; rest &= rest - 1) {
      framebuffer.attachments[Integer.numberOfTrailingZeros(rest)].attach(
          texture, level, face, layer, layered);
      gl.framebuffers.changed(framebuffer);
      texture.attached = true;
    }
  }

  private static boolean validLayer(Context gl, Texture texture, int layer) {
    TextureTarget target = texture.target;
    int layers =
        target.isArray()
            ? gl.values.get(LimitParams.MAX_ARRAY_TEXTURE_LAYERS)
            : target.isCube() ? TextureTarget.CUBE_FACES : Textures.maxSize(gl, target);
    return (layer >= 0 && layer < layers)
        || gl.errors.invalidValue("layer", layer, "is not one that the texture can have");
  }

  /** The mask of the slots that an attachment point stands for; 0 after an error. */
  private static int slots(Context gl, Framebuffer framebuffer, int attachment) {
    int slot =
        Framebuffers.isObject(gl, framebuffer)
            ? Framebuffers.slot(gl, attachment)
            : Framebuffer.NONE;
    return slot == Framebuffer.NONE
        ? 0
        : slot == Framebuffers.DEPTH_AND_STENCIL
            ? 1 << Framebuffer.DEPTH | 1 << Framebuffer.STENCIL
            : 1 << slot;
  }
}
