package org.glazegl.shader.link;

import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.variant.NumericType;
import org.glazegl.shader.variant.TextureShape;
import org.glazegl.shader.variant.TextureUse;

/**
 * One sampler, image or atomic counter that a stage uses.
 *
 * @param handle its number in the stage's code
 * @param uniform the uniform that is or holds it
 * @param source its index in the program's table of units, or a counter's index in its buffer
 */
public record OpaqueValue(int handle, Variable uniform, Opaque type, int source) {
  /** What a sampler or image expects to be bound. */
  public TextureUse textureUse() {
    return new TextureUse(source, shapeOf(type), numericType(type.scalar()), type.shadow());
  }

  /** The kind of number that the draw path must supply for a shader's scalar. */
  public static NumericType numericType(Scalar scalar) {
    return switch (scalar) {
      case INT -> NumericType.INT;
      case UINT, BOOL -> NumericType.UINT;
      case FLOAT -> NumericType.FLOAT;
      case DOUBLE -> NumericType.DOUBLE;
    };
  }

  public static TextureShape shapeOf(Opaque type) {
    if (type.multisample()) {
      return type.arrayed() ? TextureShape.MULTISAMPLE_ARRAY : TextureShape.MULTISAMPLE;
    }
    return switch (type.dimension()) {
      case ONE -> type.arrayed() ? TextureShape.ARRAY_1D : TextureShape.TEXTURE_1D;
      case TWO -> type.arrayed() ? TextureShape.ARRAY_2D : TextureShape.TEXTURE_2D;
      case THREE -> TextureShape.TEXTURE_3D;
      case CUBE -> type.arrayed() ? TextureShape.CUBE_MAP_ARRAY : TextureShape.CUBE_MAP;
      case RECTANGLE -> TextureShape.RECTANGLE;
      case BUFFER -> TextureShape.BUFFER;
    };
  }
}
