package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_4_3;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.texture.ImageCopier;
import org.glazegl.frontend.state.core.NameTable;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.framebuffer.Renderbuffer;
import org.glazegl.frontend.state.texture.Box;
import org.glazegl.frontend.state.texture.Mipmap;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;

/** glCopyImageSubData. Its z counts the layers of any array, even a 1D one. */
final class CopyImageCommands {
  private static final int BLOCK_EXTENT = 4;

  private CopyImageCommands() {}

  @Command(since = GL_4_3)
  static void glCopyImageSubData(
      Context gl,
      int srcName,
      int srcTarget,
      int srcLevel,
      int srcX,
      int srcY,
      int srcZ,
      int dstName,
      int dstTarget,
      int dstLevel,
      int dstX,
      int dstY,
      int dstZ,
      int width,
      int height,
      int depth) {
    ImageCopier.End source = gl.imageCopier.source;
    ImageCopier.End destination = gl.imageCopier.destination;
    if (!find(gl, srcName, srcTarget, srcLevel, source)
        || !find(gl, dstName, dstTarget, dstLevel, destination)
        || !ImageRules.notNegative(gl, width, height, depth)) {
      return;
    }
    // Finding the destination may have moved the source.
    find(gl, srcName, srcTarget, srcLevel, source);
    InternalFormat from = source.plane.format;
    InternalFormat to = destination.plane.format;
    source.box.set(srcX, srcY, srcZ, width, height, depth);
    destination.box.set(
        dstX,
        dstY,
        dstZ,
        convert(width, from, to, destination.plane.width - dstX),
        convert(height, from, to, destination.plane.height - dstY),
        depth);
    if (!validBox(gl, source) || !validBox(gl, destination)) {
      return;
    }
    if (!areCompatible(from, to) || !gl.imageCopier.isPossible()) {
      gl.errors.invalidOperation("the internal formats are not compatible");
    } else if (source.plane.samples() != destination.plane.samples()) {
      gl.errors.invalidOperation("the images have different numbers of samples");
    } else if (!source.box.isEmpty()) {
      gl.imageCopier.copy();
    }
  }

  /** The destination's size along one axis: a block for each texel or block of the source. */
  private static int convert(int size, InternalFormat from, InternalFormat to, int room) {
    if (from.isCompressed() == to.isCompressed()) {
      return size;
    }
    if (from.isCompressed()) {
      return (size + BLOCK_EXTENT - 1) / BLOCK_EXTENT;
    }
    int whole = Math.min(size, Integer.MAX_VALUE / BLOCK_EXTENT) * BLOCK_EXTENT;
    return room > 0 && whole > room && whole - room < BLOCK_EXTENT ? room : whole;
  }

  private static boolean areCompatible(InternalFormat one, InternalFormat other) {
    if (one.isCompressed() != other.isCompressed()) {
      return one.texelBytes() == other.texelBytes()
          && (one.isCompressed() ? other : one).viewClass() != GL_NONE;
    }
    return one.isViewCompatible(other)
        || (one.base == other.base && one.preferred.linear() == other.preferred.linear());
  }

  private static boolean validBox(Context gl, ImageCopier.End end) {
    Box box = end.box;
    Plane plane = end.plane;
    if (box.x < 0
        || box.y < 0
        || box.z < 0
        || box.width > plane.width - box.x
        || box.height > plane.height - box.y
        || box.depth > plane.layers - box.z) {
      return gl.errors.invalidValue("the box does not lie inside the image");
    }
    return end.image == null
        || ImageRules.isAligned(end.image, box)
        || gl.errors.invalidValue("the box is not made of whole compressed blocks");
  }

  private static boolean find(Context gl, int name, int code, int level, ImageCopier.End end) {
    if (code == GL_RENDERBUFFER) {
      return findRenderbuffer(gl, name, level, end);
    }
    TextureTarget target = TextureTarget.of(code);
    Texture texture = gl.shared.textures.get(name);
    if (target == null
        || target == TextureTarget.BUFFER
        || (texture != null && texture.target != target)) {
      return gl.errors.invalidEnum("the target", code);
    }
    if (texture == null) {
      return missing(gl, gl.shared.textures, name);
    }
    Mipmap mipmap = texture.mipmap();
    TextureImage image = texture.image(0, level);
    if (mipmap.base == null || (!mipmap.complete && texture.settings.usesMipmaps())) {
      return gl.errors.invalidOperation("texture", name, "is not complete");
    }
    if (image == null || !texture.isCubeComplete(level)) {
      return gl.errors.invalidValue("level", level, "is not one that the texture has");
    }
    gl.textureStore.attach(texture, 0, level);
    gl.textureStore.plane(texture, image, end.plane).layers *= target.faces();
    end.image = image;
    return true;
  }

  private static boolean missing(Context gl, NameTable<?> names, int name) {
    return names.inUse(name)
        ? gl.errors.invalidOperation("the object", name, "has never been bound")
        : gl.errors.invalidValue("the name", name, "is not that of an object of the target's kind");
  }

  private static boolean findRenderbuffer(Context gl, int name, int level, ImageCopier.End end) {
    Renderbuffer renderbuffer = gl.shared.renderbuffers.get(name);
    if (renderbuffer == null) {
      return missing(gl, gl.shared.renderbuffers, name);
    }
    if (level != 0) {
      return gl.errors.invalidValue("level", level, "is not one that a renderbuffer has");
    }
    if (renderbuffer.isEmpty()) {
      return gl.errors.invalidOperation("renderbuffer", name, "has no storage");
    }
    gl.framebuffers.settle();
    gl.planes.of(renderbuffer, end.plane);
    end.image = null;
    return true;
  }
}
