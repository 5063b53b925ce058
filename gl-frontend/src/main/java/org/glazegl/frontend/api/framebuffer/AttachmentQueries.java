package org.glazegl.frontend.api.framebuffer;

import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_BACK_LEFT;
import static org.lwjgl.opengl.GL11.GL_DEPTH;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_FRONT_LEFT;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_STENCIL;
import static org.lwjgl.opengl.GL11.GL_TEXTURE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_CUBE_MAP_POSITIVE_X;
import static org.lwjgl.opengl.GL21.GL_SRGB;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_DEFAULT;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30.GL_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL32.GL_FRAMEBUFFER_ATTACHMENT_LAYERED;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.format.Component;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.framebuffer.Attachment;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/** glGetFramebufferAttachmentParameteriv. */
final class AttachmentQueries {
  /** Stands in for the buffers that no window of ours has. */
  private static final Attachment ABSENT = new Attachment();

  private static final long NO_ANSWER = Long.MIN_VALUE;

  private AttachmentQueries() {}

  @Command(since = GL_3_0, alias = "EXT")
  static void glGetFramebufferAttachmentParameteriv(
      Context gl, int target, int attachment, int pname, long params) {
    get(gl, Framebuffers.bound(gl, target), attachment, pname, params);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glGetNamedFramebufferAttachmentParameteriv(
      Context gl, int framebuffer, int attachment, int pname, long params) {
    get(gl, Framebuffers.named(gl, framebuffer), attachment, pname, params);
  }

  private static void get(
      Context gl, @Nullable Framebuffer framebuffer, int point, int pname, long params) {
    if (framebuffer == null) {
      return;
    }
    Attachment attachment =
        framebuffer.isWindow()
            ? ofWindow(gl, framebuffer, point)
            : ofObject(gl, framebuffer, point, pname);
    if (attachment == null) {
      return;
    }
    long value = value(framebuffer, attachment, point, pname);
    if (value == NO_ANSWER) {
      if (attachment.isAttached()) {
        gl.errors.invalidEnum("pname", pname);
      } else {
        gl.errors.invalidOperation("nothing is attached there");
      }
    } else if (gl.errors.given("params", params)) {
      memPutInt(params, (int) value);
    }
  }

  private static @Nullable Attachment ofWindow(Context gl, Framebuffer window, int point) {
    return switch (point) {
      case GL_FRONT_LEFT, GL_FRONT -> window.attachments[Framebuffer.FRONT];
      case GL_BACK_LEFT, GL_BACK -> window.attachments[Framebuffer.BACK];
      case GL_DEPTH -> window.attachments[Framebuffer.DEPTH];
      case GL_STENCIL -> window.attachments[Framebuffer.STENCIL];
      default ->
          Framebuffers.isWindowColorBuffer(point) || gl.errors.invalidEnum("attachment", point)
              ? ABSENT
              : null;
    };
  }

  private static @Nullable Attachment ofObject(
      Context gl, Framebuffer framebuffer, int point, int pname) {
    int slot = Framebuffers.slot(gl, point);
    if (slot != Framebuffers.DEPTH_AND_STENCIL) {
      return slot == Framebuffer.NONE ? null : framebuffer.attachments[slot];
    }
    Attachment depth = framebuffer.attachments[Framebuffer.DEPTH];
    if (pname == GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE
        || depth.object() != framebuffer.attachments[Framebuffer.STENCIL].object()) {
      gl.errors.invalidOperation("the depth and stencil attachments have different answers");
      return null;
    }
    return depth;
  }

  private static long value(Framebuffer framebuffer, Attachment attachment, int point, int pname) {
    if (pname == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) {
      return !attachment.isAttached()
          ? GL_NONE
          : framebuffer.isWindow()
              ? GL_FRAMEBUFFER_DEFAULT
              : attachment.texture != null ? GL_TEXTURE : GL_RENDERBUFFER;
    }
    if (pname == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) {
      return framebuffer.isWindow() && attachment.isAttached()
          ? NO_ANSWER
          : GlObject.nameOf(attachment.object());
    }
    if (!attachment.isAttached()) {
      return NO_ANSWER;
    }
    InternalFormat format = attachment.format();
    boolean isStencil = point == GL_STENCIL || point == GL_STENCIL_ATTACHMENT;
    return switch (pname) {
      case GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE -> attachment.bits(Component.RED);
      case GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE -> attachment.bits(Component.GREEN);
      case GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE -> attachment.bits(Component.BLUE);
      case GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE -> attachment.bits(Component.ALPHA);
      case GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE -> attachment.bits(Component.DEPTH);
      case GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE -> attachment.bits(Component.STENCIL);
      case GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE ->
          format == null ? GL_NONE : isStencil ? GL_UNSIGNED_INT : format.componentType();
      case GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING ->
          format != null && format.isSrgb() ? GL_SRGB : GL_LINEAR;
      default ->
          attachment.texture == null
              ? NO_ANSWER
              : textureValue(attachment, attachment.texture, pname);
    };
  }

  private static long textureValue(Attachment attachment, Texture texture, int pname) {
    return switch (pname) {
      case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL -> attachment.level;
      case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE ->
          texture.target == TextureTarget.CUBE_MAP
              ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + attachment.face
              : 0;
      case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER -> attachment.layer;
      case GL_FRAMEBUFFER_ATTACHMENT_LAYERED -> attachment.layered ? 1 : 0;
      default -> NO_ANSWER;
    };
  }
}
