package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ALPHA_SIZE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BLUE_SIZE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BORDER;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_GREEN_SIZE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_HEIGHT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_INTENSITY_SIZE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_INTERNAL_FORMAT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_LUMINANCE_SIZE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_RED_SIZE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_DEPTH;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_COMPRESSED;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_COMPRESSED_IMAGE_SIZE;
import static org.lwjgl.opengl.GL14.GL_TEXTURE_DEPTH_SIZE;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_ALPHA_TYPE;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_BLUE_TYPE;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_DEPTH_TYPE;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_GREEN_TYPE;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_INTENSITY_TYPE;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_LUMINANCE_TYPE;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_RED_TYPE;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_SHARED_SIZE;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_STENCIL_SIZE;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_BUFFER_DATA_STORE_BINDING;
import static org.lwjgl.opengl.GL32.GL_TEXTURE_FIXED_SAMPLE_LOCATIONS;
import static org.lwjgl.opengl.GL32.GL_TEXTURE_SAMPLES;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_BUFFER_OFFSET;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_BUFFER_SIZE;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.buffer.BufferRange;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.format.Component;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/** glGetTexLevelParameter: what one image of a texture or a proxy is like. */
final class LevelQueries {
  private static final long UNKNOWN = -1;

  private LevelQueries() {}

  @Command(since = GL_1_0, name = "glGetTexLevelParameter{i,f}v")
  static void getTexLevelParameter(
      Context gl, @Suffix Scalar type, int target, int level, int pname, long params) {
    TextureTarget proxy = TextureTarget.ofProxy(target);
    TextureTarget known =
        Textures.supported(gl, proxy != null ? proxy : TextureTarget.ofImage(target));
    if (known == null) {
      gl.errors.invalidEnum("target", target);
      return;
    }
    Texture texture = proxy != null ? gl.textures.proxy(known) : Textures.bound(gl, known);
    get(gl, texture, TextureTarget.faceOf(target), level, pname, type, params);
  }

  @Command(extension = "ARB_direct_state_access", name = "glGetTextureLevelParameter{i,f}v")
  static void getTextureLevelParameter(
      Context gl, @Suffix Scalar type, int texture, int level, int pname, long params) {
    Texture object = Textures.named(gl, texture);
    if (object != null) {
      get(gl, object, 0, level, pname, type, params);
    }
  }

  private static void get(
      Context gl, Texture texture, int face, int level, int pname, Scalar type, long params) {
    if (!Textures.validLevel(gl, texture.target, level) || !gl.errors.given("params", params)) {
      return;
    }
    TextureImage image = texture.image(face, level);
    if (pname == GL_TEXTURE_COMPRESSED_IMAGE_SIZE) {
      if (image == null || !image.format.isCompressed() || gl.textures.isProxy(texture)) {
        gl.errors.invalidOperation("the image is not compressed, or is a proxy");
      } else {
        type.writeInt(params, 0, image.compressedBytes());
      }
      return;
    }
    boolean buffer = texture.target == TextureTarget.BUFFER;
    long value = buffer ? ofBuffer(gl, texture, pname) : UNKNOWN;
    value = value != UNKNOWN ? value : ofShape(gl, image, pname);
    value =
        value != UNKNOWN
            ? value
            : ofFormat(
                gl,
                buffer && texture.range.buffer != null
                    ? texture.bufferFormat
                    : image == null ? null : image.format,
                pname);
    if (value == UNKNOWN) {
      gl.errors.invalidEnum("pname", pname);
    } else {
      type.writeInt(params, 0, value);
    }
  }

  private static long ofBuffer(Context gl, Texture texture, int pname) {
    BufferRange range = texture.range;
    return switch (pname) {
      case GL_TEXTURE_WIDTH ->
          Math.min(
              range.available() / texture.bufferFormat.texelBytes(),
              Textures.maxSize(gl, texture.target));
      case GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH -> range.buffer == null ? 0 : 1;
      case GL_TEXTURE_INTERNAL_FORMAT -> texture.bufferFormat.code;
      case GL_TEXTURE_BUFFER_DATA_STORE_BINDING -> GlObject.nameOf(range.buffer);
      case GL_TEXTURE_BUFFER_OFFSET -> range.offset;
      case GL_TEXTURE_BUFFER_SIZE -> range.size != 0 ? range.size : range.available();
      default -> UNKNOWN;
    };
  }

  private static long ofShape(Context gl, @Nullable TextureImage image, int pname) {
    return switch (pname) {
      case GL_TEXTURE_WIDTH -> image == null ? 0 : image.outerSize(0);
      case GL_TEXTURE_HEIGHT -> image == null ? 0 : image.outerSize(1);
      case GL_TEXTURE_DEPTH -> image == null ? 0 : image.outerSize(2);
      case GL_TEXTURE_SAMPLES -> image == null ? 0 : image.samples;
      case GL_TEXTURE_BORDER -> gl.profile.core() ? UNKNOWN : image == null ? 0 : image.border;
      case GL_TEXTURE_FIXED_SAMPLE_LOCATIONS ->
          image == null || image.fixedSampleLocations ? GL_TRUE : GL_FALSE;
      case GL_TEXTURE_BUFFER_DATA_STORE_BINDING, GL_TEXTURE_BUFFER_OFFSET, GL_TEXTURE_BUFFER_SIZE ->
          0;
      default -> UNKNOWN;
    };
  }

  private static long ofFormat(Context gl, @Nullable InternalFormat format, int pname) {
    Component sized = sizedBy(pname);
    Component component = sized != null ? sized : typedBy(pname);
    if (component != null) {
      boolean removed =
          gl.profile.core()
              && (component == Component.LUMINANCE || component == Component.INTENSITY);
      return removed
          ? UNKNOWN
          : format == null ? 0 : sized != null ? format.bits(component) : format.type(component);
    }
    return switch (pname) {
      case GL_TEXTURE_INTERNAL_FORMAT -> format == null ? GL_RGBA : format.reportedCode();
      case GL_TEXTURE_COMPRESSED -> format != null && format.isCompressed() ? GL_TRUE : GL_FALSE;
      case GL_TEXTURE_SHARED_SIZE -> format == null ? 0 : format.sharedExponentBits();
      default -> UNKNOWN;
    };
  }

  private static @Nullable Component sizedBy(int pname) {
    return switch (pname) {
      case GL_TEXTURE_RED_SIZE -> Component.RED;
      case GL_TEXTURE_GREEN_SIZE -> Component.GREEN;
      case GL_TEXTURE_BLUE_SIZE -> Component.BLUE;
      case GL_TEXTURE_ALPHA_SIZE -> Component.ALPHA;
      case GL_TEXTURE_LUMINANCE_SIZE -> Component.LUMINANCE;
      case GL_TEXTURE_INTENSITY_SIZE -> Component.INTENSITY;
      case GL_TEXTURE_DEPTH_SIZE -> Component.DEPTH;
      case GL_TEXTURE_STENCIL_SIZE -> Component.STENCIL;
      default -> null;
    };
  }

  private static @Nullable Component typedBy(int pname) {
    return switch (pname) {
      case GL_TEXTURE_RED_TYPE -> Component.RED;
      case GL_TEXTURE_GREEN_TYPE -> Component.GREEN;
      case GL_TEXTURE_BLUE_TYPE -> Component.BLUE;
      case GL_TEXTURE_ALPHA_TYPE -> Component.ALPHA;
      case GL_TEXTURE_LUMINANCE_TYPE -> Component.LUMINANCE;
      case GL_TEXTURE_INTENSITY_TYPE -> Component.INTENSITY;
      case GL_TEXTURE_DEPTH_TYPE -> Component.DEPTH;
      default -> null;
    };
  }
}
