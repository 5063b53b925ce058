package org.glazegl.frontend.state.texture;

import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_PROXY_TEXTURE_1D;
import static org.lwjgl.opengl.GL11.GL_PROXY_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_1D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BINDING_1D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL12.GL_PROXY_TEXTURE_3D;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_BINDING_3D;
import static org.lwjgl.opengl.GL13.GL_PROXY_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_BINDING_CUBE_MAP;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_CUBE_MAP_POSITIVE_X;
import static org.lwjgl.opengl.GL30.GL_PROXY_TEXTURE_1D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_PROXY_TEXTURE_2D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_1D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_2D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_BINDING_1D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_BINDING_2D_ARRAY;
import static org.lwjgl.opengl.GL31.GL_PROXY_TEXTURE_RECTANGLE;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_BINDING_BUFFER;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_BINDING_RECTANGLE;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_RECTANGLE;
import static org.lwjgl.opengl.GL32.GL_PROXY_TEXTURE_2D_MULTISAMPLE;
import static org.lwjgl.opengl.GL32.GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY;
import static org.lwjgl.opengl.GL32.GL_TEXTURE_2D_MULTISAMPLE;
import static org.lwjgl.opengl.GL32.GL_TEXTURE_2D_MULTISAMPLE_ARRAY;
import static org.lwjgl.opengl.GL32.GL_TEXTURE_BINDING_2D_MULTISAMPLE;
import static org.lwjgl.opengl.GL32.GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY;
import static org.lwjgl.opengl.GL40.GL_PROXY_TEXTURE_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL40.GL_TEXTURE_BINDING_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL40.GL_TEXTURE_CUBE_MAP_ARRAY;

import java.util.List;
import org.glazegl.shader.variant.TextureShape;
import org.glazegl.vk.type.ImageType;
import org.glazegl.vk.type.ViewType;
import org.jspecify.annotations.Nullable;

/** The kinds of texture, in the order of the shapes that shaders name. */
public enum TextureTarget {
  TEXTURE_1D(GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, GL_TEXTURE_BINDING_1D, 1, ViewType.TYPE_1D),
  TEXTURE_2D(GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, GL_TEXTURE_BINDING_2D, 2, ViewType.TYPE_2D),
  TEXTURE_3D(GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, GL_TEXTURE_BINDING_3D, 3, ViewType.TYPE_3D),
  CUBE_MAP(
      GL_TEXTURE_CUBE_MAP,
      GL_PROXY_TEXTURE_CUBE_MAP,
      GL_TEXTURE_BINDING_CUBE_MAP,
      2,
      ViewType.CUBE),
  RECTANGLE(
      GL_TEXTURE_RECTANGLE,
      GL_PROXY_TEXTURE_RECTANGLE,
      GL_TEXTURE_BINDING_RECTANGLE,
      2,
      ViewType.TYPE_2D),
  ARRAY_1D(
      GL_TEXTURE_1D_ARRAY,
      GL_PROXY_TEXTURE_1D_ARRAY,
      GL_TEXTURE_BINDING_1D_ARRAY,
      2,
      ViewType.TYPE_1D_ARRAY),
  ARRAY_2D(
      GL_TEXTURE_2D_ARRAY,
      GL_PROXY_TEXTURE_2D_ARRAY,
      GL_TEXTURE_BINDING_2D_ARRAY,
      3,
      ViewType.TYPE_2D_ARRAY),
  CUBE_MAP_ARRAY(
      GL_TEXTURE_CUBE_MAP_ARRAY,
      GL_PROXY_TEXTURE_CUBE_MAP_ARRAY,
      GL_TEXTURE_BINDING_CUBE_MAP_ARRAY,
      3,
      ViewType.CUBE_ARRAY),
  BUFFER(GL_TEXTURE_BUFFER, GL_NONE, GL_TEXTURE_BINDING_BUFFER, 1, ViewType.TYPE_1D),
  MULTISAMPLE(
      GL_TEXTURE_2D_MULTISAMPLE,
      GL_PROXY_TEXTURE_2D_MULTISAMPLE,
      GL_TEXTURE_BINDING_2D_MULTISAMPLE,
      2,
      ViewType.TYPE_2D),
  MULTISAMPLE_ARRAY(
      GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
      GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY,
      GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY,
      3,
      ViewType.TYPE_2D_ARRAY);

  public static final List<TextureTarget> ALL = List.of(values());
  public static final int COUNT = ALL.size();
  public static final int CUBE_FACES = 6;

  private static final TextureShape[] SHAPES = TextureShape.values();

  public final int code;
  public final int proxyCode;

  /** The glGet name of the binding. */
  public final int bindingName;

  /** How many sizes the commands that define an image take; a count of layers is one of them. */
  public final int dimensions;

  public final ViewType viewType;
  public final ImageType imageType;

  /** Its position in {@link #ALL}, for tables with an entry for each target. */
  public final int index = ordinal();

  TextureTarget(int code, int proxyCode, int bindingName, int dimensions, ViewType viewType) {
    this.code = code;
    this.proxyCode = proxyCode;
    this.bindingName = bindingName;
    this.dimensions = dimensions;
    this.viewType = viewType;
    boolean line = viewType == ViewType.TYPE_1D || viewType == ViewType.TYPE_1D_ARRAY;
    imageType =
        line
            ? ImageType.TYPE_1D
            : viewType == ViewType.TYPE_3D ? ImageType.TYPE_3D : ImageType.TYPE_2D;
  }

  /** The target that glBindTexture knows by this value. */
  public static @Nullable TextureTarget of(int code) {
    return switch (code) {
      case GL_TEXTURE_1D -> TEXTURE_1D;
      case GL_TEXTURE_2D -> TEXTURE_2D;
      case GL_TEXTURE_3D -> TEXTURE_3D;
      case GL_TEXTURE_CUBE_MAP -> CUBE_MAP;
      case GL_TEXTURE_RECTANGLE -> RECTANGLE;
      case GL_TEXTURE_1D_ARRAY -> ARRAY_1D;
      case GL_TEXTURE_2D_ARRAY -> ARRAY_2D;
      case GL_TEXTURE_CUBE_MAP_ARRAY -> CUBE_MAP_ARRAY;
      case GL_TEXTURE_BUFFER -> BUFFER;
      case GL_TEXTURE_2D_MULTISAMPLE -> MULTISAMPLE;
      case GL_TEXTURE_2D_MULTISAMPLE_ARRAY -> MULTISAMPLE_ARRAY;
      default -> null;
    };
  }

  public static TextureTarget of(TextureShape shape) {
    return ALL.get(shape.ordinal());
  }

  /** The target whose proxy this value is. */
  public static @Nullable TextureTarget ofProxy(int code) {
    for (int i = 0; i < COUNT && code != GL_NONE; i++) {
      if (ALL.get(i).proxyCode == code) {
        return ALL.get(i);
      }
    }
    return null;
  }

  /** The target of a value that names one image: a cube's face does, and a whole cube does not. */
  public static @Nullable TextureTarget ofImage(int code) {
    return isFace(code) ? CUBE_MAP : code == GL_TEXTURE_CUBE_MAP ? null : of(code);
  }

  public static boolean isFace(int code) {
    return code >= GL_TEXTURE_CUBE_MAP_POSITIVE_X && code <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
  }

  /** The number of the cube face that a value names; 0 for any other target. */
  public static int faceOf(int code) {
    return isFace(code) ? code - GL_TEXTURE_CUBE_MAP_POSITIVE_X : 0;
  }

  public TextureShape shape() {
    return SHAPES[index];
  }

  /** The images that each level has. The faces of a cube array are layers of one image. */
  public int faces() {
    return this == CUBE_MAP ? CUBE_FACES : 1;
  }

  public boolean isCube() {
    return this == CUBE_MAP || this == CUBE_MAP_ARRAY;
  }

  public boolean isMultisample() {
    return this == MULTISAMPLE || this == MULTISAMPLE_ARRAY;
  }

  /** Whether its last dimension counts layers. */
  public boolean isArray() {
    return this == ARRAY_1D
        || this == ARRAY_2D
        || this == CUBE_MAP_ARRAY
        || this == MULTISAMPLE_ARRAY;
  }

  /** Whether a level has slices, layers or faces to choose from. */
  public boolean isLayered() {
    return isArray() || this == TEXTURE_3D || this == CUBE_MAP;
  }

  public boolean hasMipmaps() {
    return this != RECTANGLE && this != BUFFER && !isMultisample();
  }

  /** How many dimensions have a border, and halve from level to level. */
  public int axes() {
    return isArray() ? dimensions - 1 : dimensions;
  }

  /** The levels of a whole mipmap whose first level has this size. */
  public int fullLevels(int width, int height, int depth) {
    int largest = Math.max(width, Math.max(axes() > 1 ? height : 1, axes() > 2 ? depth : 1));
    return hasMipmaps() ? Integer.SIZE - Integer.numberOfLeadingZeros(largest) : 1;
  }
}
