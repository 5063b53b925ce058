package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_3_0;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.draw.texture.MipmapGenerator;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;

/** glGenerateMipmap. */
final class MipmapCommands {
  private MipmapCommands() {}

  @Command(since = GL_3_0, alias = "EXT", list = Listing.IMMEDIATE)
  static void glGenerateMipmap(Context gl, int target) {
    TextureTarget known = Textures.target(gl, target);
    if (known != null && (known.hasMipmaps() || gl.errors.invalidEnum("target", target))) {
      generate(gl, Textures.bound(gl, known));
    }
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glGenerateTextureMipmap(Context gl, int texture) {
    Texture object = Textures.named(gl, texture);
    if (object != null && (object.target.hasMipmaps() || Textures.wrongTarget(gl, object))) {
      generate(gl, object);
    }
  }

  private static void generate(Context gl, Texture texture) {
    TextureImage base = texture.image(0, texture.baseLevel());
    if (texture.target.isCube() && !texture.isCubeComplete(texture.baseLevel())) {
      gl.errors.invalidOperation(
          "the faces of the cube map are missing, or differ in size or format");
    } else if (base != null && !MipmapGenerator.accepts(base.format)) {
      gl.errors.invalidOperation("integers and stencil indices cannot be filtered");
    } else {
      gl.mipmaps.generate(texture, 0, texture.target.faces());
    }
  }
}
