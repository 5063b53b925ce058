package org.glazegl.frontend.draw.fixed;

import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL12.GL_SINGLE_COLOR;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD;
import static org.lwjgl.opengl.NVFogDistance.GL_EYE_PLANE_ABSOLUTE_NV;

import java.util.Arrays;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.fixed.FogParams;
import org.glazegl.frontend.state.fixed.LightingParams;
import org.glazegl.frontend.state.format.BaseFormat;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.shader.variant.TextureShape;
import org.jspecify.annotations.Nullable;

/** The state that shapes the generated fragment stage. */
final class FragmentKey {
  // The first word: these flags, and above them the fog mode.
  static final long CLAMP = 1;
  static final long CLAMP_INPUTS = 2;
  static final long COLOR_SUM = 4;
  static final long FOG_ABSOLUTE = 8;
  private static final int FOG_MODE_SHIFT = 16;

  // The second word has a byte for each unit: its shape and, for a comparison, its format.

  private static final TextureShape[] SHAPES = TextureShape.values();
  private static final BaseFormat[] SHADOW_FORMATS = {
    BaseFormat.LUMINANCE, BaseFormat.INTENSITY, BaseFormat.ALPHA, BaseFormat.RED
  };

  // Then a word for each unit, with its two combiners; 0 when it is out of use.
  private static final int FIRST_UNIT = 2;

  final StageKey packed = new StageKey(FIRST_UNIT + Capacity.FIXED_TEXTURE_UNITS);
  private final long[] words = packed.words;

  void fill(Values values, UnitTextures textures, boolean clamp, boolean fixedVertex) {
    Arrays.fill(words, 0);
    boolean lit = fixedVertex && values.on(LightingParams.LIGHTING);
    boolean colorSum =
        lit
            ? values.get(LightingParams.COLOR_CONTROL) != GL_SINGLE_COLOR
            : values.on(FogParams.COLOR_SUM);
    boolean clampInputs = clamp && values.get(RasterParams.CLAMP_VERTEX_COLOR) != GL_TRUE;
    words[0] = (clamp ? CLAMP : 0) | (clampInputs ? CLAMP_INPUTS : 0) | (colorSum ? COLOR_SUM : 0);
    if (values.on(FogParams.FOG)) {
      boolean absolute =
          fixedVertex
              && values.get(FogParams.COORD_SOURCE) != GL_FOG_COORD
              && values.get(FogParams.DISTANCE_MODE) == GL_EYE_PLANE_ABSOLUTE_NV;
      words[0] |=
          (long) values.get(FogParams.MODE) << FOG_MODE_SHIFT | (absolute ? FOG_ABSOLUTE : 0);
    }
    int enabled = 0;
    for (int unit = 0; unit < Capacity.FIXED_TEXTURE_UNITS; unit++) {
      TextureShape shape = textures.enabledShape(unit);
      if (shape != null) {
        enabled |= 1 << unit;
        words[1] |= (long) lookup(textures, unit, shape) << (8 * unit);
      }
    }
    for (int units = enabled; units != 0; units &= units - 1) {
      int unit = Integer.numberOfTrailingZeros(units);
      int color = Combiner.color(values, unit, textures.baseFormat(unit));
      // The dot product goes to alpha too, and the alpha function is ignored.
      int alpha =
          Combiner.operation(color) == Combiner.Operation.DOT3_RGBA
              ? color
              : Combiner.alpha(values, unit, textures.baseFormat(unit));
      // By GL_ARB_texture_env_crossbar, reading a disabled unit disables the reader.
      if (((Combiner.sources(color) | Combiner.sources(alpha)) & Varyings.TEX_COORDS & ~enabled)
          == 0) {
        words[FIRST_UNIT + unit] = 1L << 63 | (long) alpha << 32 | color;
      }
    }
  }

  private static int lookup(UnitTextures textures, int unit, TextureShape shape) {
    int comparison = 0;
    if (textures.shadow(unit)) {
      do {
        comparison++;
      } while (comparison < SHADOW_FORMATS.length
          && SHADOW_FORMATS[comparison - 1] != textures.baseFormat(unit));
    }
    return shape.ordinal() | comparison << 4;
  }

  boolean has(long flag) {
    return (words[0] & flag) != 0;
  }

  /** GL_NONE when there is no fog. */
  int fogMode() {
    return (int) (words[0] >>> FOG_MODE_SHIFT);
  }

  TextureShape shape(int unit) {
    return SHAPES[sampling(unit) & 15];
  }

  /** What a comparison's result counts as; null if the unit does not compare. */
  @Nullable BaseFormat shadowFormat(int unit) {
    int comparison = sampling(unit) >> 4 & 7;
    return comparison == 0 ? null : SHADOW_FORMATS[comparison - 1];
  }

  boolean combines(int unit) {
    return words[FIRST_UNIT + unit] != 0;
  }

  int color(int unit) {
    return (int) words[FIRST_UNIT + unit];
  }

  int alpha(int unit) {
    return (int) (words[FIRST_UNIT + unit] >>> 32) & Integer.MAX_VALUE;
  }

  private int sampling(int unit) {
    return (int) (words[1] >>> (8 * unit));
  }
}
