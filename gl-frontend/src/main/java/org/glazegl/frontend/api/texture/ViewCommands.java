package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_4_3;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;

/** glTextureView: a new texture that shares some of the storage of another. */
final class ViewCommands {
  private ViewCommands() {}

  @Command(since = GL_4_3, list = Listing.IMMEDIATE)
  static void glTextureView(
      Context gl,
      int texture,
      int target,
      int origtexture,
      int internalformat,
      int minlevel,
      int numlevels,
      int minlayer,
      int numlayers) {
    Texture original = gl.shared.textures.get(origtexture);
    TextureTarget kind = Textures.supported(gl, TextureTarget.of(target));
    InternalFormat format = InternalFormat.of(internalformat, gl.profile.core());
    TextureImage base = original == null ? null : original.image(0, 0);
    if (texture == 0 || original == null) {
      gl.errors.invalidValue("the new texture is 0, or the original is not a texture");
    } else if (!gl.shared.textures.inUse(texture) || gl.shared.textures.get(texture) != null) {
      gl.errors.invalidOperation(
          "texture", texture, "is not a name from glGenTextures that has never been bound");
    } else if (base == null || !original.isImmutable()) {
      gl.errors.invalidOperation("the original texture does not have immutable storage");
    } else if (kind == null || !canShow(kind, original.target)) {
      gl.errors.invalidOperation("the target is not compatible with that of the original");
    } else if (Integer.compareUnsigned(minlevel, original.viewLevels) >= 0
        || Integer.compareUnsigned(minlayer, original.viewLayers) >= 0) {
      gl.errors.invalidValue("the original texture has no such level or layer");
    } else if (format == null || !format.isViewCompatible(base.format)) {
      gl.errors.invalidOperation("the internal format is not in the view class of the original");
    } else {
      int levels =
          (int)
              Math.min(
                  Integer.toUnsignedLong(numlevels),
                  kind.hasMipmaps() ? original.viewLevels - minlevel : 1);
      int layers =
          (int) Math.min(Integer.toUnsignedLong(numlayers), original.viewLayers - minlayer);
      TextureImage origin = base.minified(0, minlevel);
      if (validLayers(gl, kind, origin, kind.isArray() || kind.isCube() ? layers : numlayers)) {
        int height = kind == TextureTarget.ARRAY_1D ? layers : origin.rows();
        int depth =
            kind == TextureTarget.TEXTURE_3D ? origin.depth : kind.dimensions == 3 ? layers : 1;
        TextureImage first =
            new TextureImage(
                kind,
                0,
                0,
                format,
                origin.width,
                height,
                depth,
                0,
                origin.samples,
                origin.fixedSampleLocations);
        Texture view = new Texture(texture, kind, gl.profile.core());
        gl.textureStore.defineView(view, first, levels, original, minlevel, minlayer);
        gl.shared.textures.put(view);
      }
    }
  }

  private static boolean canShow(TextureTarget view, TextureTarget original) {
    if (view.isCube()) {
      return original.isCube() || original == TextureTarget.ARRAY_2D;
    }
    return view.imageType == original.imageType
        && view.hasMipmaps() == original.hasMipmaps()
        && view.isMultisample() == original.isMultisample()
        && view != TextureTarget.BUFFER;
  }

  private static boolean validLayers(
      Context gl, TextureTarget target, TextureImage origin, int layers) {
    int faces = target.isCube() ? TextureTarget.CUBE_FACES : 1;
    if (target.isArray() ? layers % faces != 0 : layers != faces) {
      return gl.errors.invalidValue("numlayers", layers, "does not suit the target");
    }
    return !target.isCube()
        || origin.width == origin.height
        || gl.errors.invalidOperation("the faces of a cube map must be square");
  }
}
