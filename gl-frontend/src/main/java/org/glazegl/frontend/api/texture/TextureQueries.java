package org.glazegl.frontend.api.texture;

import static org.lwjgl.opengl.ARBTextureBufferObject.GL_TEXTURE_BUFFER_FORMAT_ARB;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT3_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT5_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL13.GL_COMPRESSED_TEXTURE_FORMATS;
import static org.lwjgl.opengl.GL13.GL_NUM_COMPRESSED_TEXTURE_FORMATS;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_BUFFER_DATA_STORE_BINDING;
import static org.lwjgl.opengl.GL33.GL_SAMPLER_BINDING;
import static org.lwjgl.opengl.GL42.GL_IMAGE_BINDING_ACCESS;
import static org.lwjgl.opengl.GL42.GL_IMAGE_BINDING_FORMAT;
import static org.lwjgl.opengl.GL42.GL_IMAGE_BINDING_LAYER;
import static org.lwjgl.opengl.GL42.GL_IMAGE_BINDING_LAYERED;
import static org.lwjgl.opengl.GL42.GL_IMAGE_BINDING_LEVEL;
import static org.lwjgl.opengl.GL42.GL_IMAGE_BINDING_NAME;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_R11_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_RG11_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_RGB8_ETC2;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_RGBA8_ETC2_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_SIGNED_R11_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_SIGNED_RG11_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_SRGB8_ETC2;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2;

import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.texture.ImageUnit;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/** Answers glGet for texture, sampler and image bindings, and lists the compressed formats. */
public final class TextureQueries implements StateSource {
  /** GL lists only formats that suit any image, which rules out DXT1 with alpha, RGTC and BPTC. */
  private static final int[] GENERAL_COMPRESSED_FORMATS = {
    GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
    GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
    GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
    GL_COMPRESSED_RGB8_ETC2,
    GL_COMPRESSED_SRGB8_ETC2,
    GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2,
    GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2,
    GL_COMPRESSED_RGBA8_ETC2_EAC,
    GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC,
    GL_COMPRESSED_R11_EAC,
    GL_COMPRESSED_SIGNED_R11_EAC,
    GL_COMPRESSED_RG11_EAC,
    GL_COMPRESSED_SIGNED_RG11_EAC
  };

  @Override
  public boolean get(Context gl, int pname, Scalar type, long out) {
    TextureTarget target = boundBy(gl, pname);
    if (target != null) {
      return StateSource.answer(type, out, Textures.bound(gl, target).name);
    }
    if (pname == GL_COMPRESSED_TEXTURE_FORMATS) {
      for (int i = 0; i < GENERAL_COMPRESSED_FORMATS.length; i++) {
        type.writeInt(out, i, GENERAL_COMPRESSED_FORMATS[i]);
      }
      return true;
    }
    return switch (pname) {
      case GL_NUM_COMPRESSED_TEXTURE_FORMATS ->
          StateSource.answer(type, out, GENERAL_COMPRESSED_FORMATS.length);
      case GL_SAMPLER_BINDING ->
          StateSource.answer(
              type, out, GlObject.nameOf(gl.textures.sampler(gl.activeTextureUnit())));
      case GL_TEXTURE_BUFFER_DATA_STORE_BINDING ->
          StateSource.answer(
              type, out, GlObject.nameOf(Textures.bound(gl, TextureTarget.BUFFER).range.buffer));
      case GL_TEXTURE_BUFFER_FORMAT_ARB ->
          StateSource.answer(type, out, Textures.bound(gl, TextureTarget.BUFFER).bufferFormat.code);
      default -> false;
    };
  }

  @Override
  public boolean getIndexed(Context gl, int pname, int index, Scalar type, long out) {
    TextureTarget target = boundBy(gl, pname);
    if (target != null || pname == GL_SAMPLER_BINDING) {
      return !exists(gl, index, LimitParams.MAX_COMBINED_TEXTURE_IMAGE_UNITS)
          || StateSource.answer(
              type,
              out,
              GlObject.nameOf(
                  target != null ? gl.textures.bound(index, target) : gl.textures.sampler(index)));
    }
    if (pname != GL_IMAGE_BINDING_FORMAT
        && (pname < GL_IMAGE_BINDING_NAME || pname > GL_IMAGE_BINDING_ACCESS)) {
      return false;
    }
    return !exists(gl, index, LimitParams.MAX_IMAGE_UNITS)
        || StateSource.answer(type, out, ofImageUnit(gl.textures.images[index], pname));
  }

  private static int ofImageUnit(ImageUnit unit, int pname) {
    return switch (pname) {
      case GL_IMAGE_BINDING_NAME -> GlObject.nameOf(unit.texture);
      case GL_IMAGE_BINDING_LEVEL -> unit.level;
      case GL_IMAGE_BINDING_LAYERED -> unit.layered ? GL_TRUE : GL_FALSE;
      case GL_IMAGE_BINDING_LAYER -> unit.layer;
      case GL_IMAGE_BINDING_ACCESS -> unit.access;
      default -> unit.format.code;
    };
  }

  private static boolean exists(Context gl, int index, Param limit) {
    return Integer.compareUnsigned(index, gl.values.get(limit)) < 0
        || gl.errors.invalidValue("index", index, "is not a unit");
  }

  private static @Nullable TextureTarget boundBy(Context gl, int pname) {
    for (int i = 0; i < TextureTarget.COUNT; i++) {
      if (TextureTarget.ALL.get(i).bindingName == pname) {
        return Textures.supported(gl, TextureTarget.ALL.get(i));
      }
    }
    return null;
  }
}
