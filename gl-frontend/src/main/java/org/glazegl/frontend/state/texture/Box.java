package org.glazegl.frontend.state.texture;

/**
 * Some texels of one level, which the caller fills and may reuse. In a cube map, z counts faces.
 */
public final class Box {
  public int x;
  public int y;
  public int z;
  public int width;
  public int height;
  public int depth;

  public Box set(int x, int y, int z, int width, int height, int depth) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.width = width;
    this.height = height;
    this.depth = depth;
    return this;
  }

  /** All of an image with its border, which lies at -1. */
  public Box setWhole(TextureImage image) {
    return set(
        -image.border(0),
        -image.border(1),
        image.face - image.border(2),
        image.outerSize(0),
        image.outerSize(1),
        image.outerSize(2));
  }

  /** The part of a box that one image has, with z counting the layers of that image's storage. */
  public Box setStored(Box box, TextureTarget target) {
    return switch (target) {
      case CUBE_MAP -> set(box.x, box.y, 0, box.width, box.height, 1);
      case ARRAY_1D -> set(box.x, 0, box.y, box.width, 1, box.height);
      default -> set(box.x, box.y, box.z, box.width, box.height, box.depth);
    };
  }

  /** Keeps the part that lies between the origin and these sizes. */
  public Box clip(int maxWidth, int maxHeight, int maxDepth) {
    int left = Math.max(x, 0);
    int bottom = Math.max(y, 0);
    int front = Math.max(z, 0);
    return set(
        left,
        bottom,
        front,
        Math.min(x + width, maxWidth) - left,
        Math.min(y + height, maxHeight) - bottom,
        Math.min(z + depth, maxDepth) - front);
  }

  public int firstFace(TextureTarget target) {
    return target == TextureTarget.CUBE_MAP ? z : 0;
  }

  public int endFace(TextureTarget target) {
    return target == TextureTarget.CUBE_MAP ? z + depth : 1;
  }

  public boolean isEmpty() {
    return width <= 0 || height <= 0 || depth <= 0;
  }
}
