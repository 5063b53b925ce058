package org.glazegl.frontend.draw.fixed;

import static org.lwjgl.opengl.GL11.GL_EYE_LINEAR;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_OBJECT_LINEAR;
import static org.lwjgl.opengl.GL11.GL_SPHERE_MAP;
import static org.lwjgl.opengl.GL12.GL_SINGLE_COLOR;
import static org.lwjgl.opengl.GL13.GL_NORMAL_MAP;
import static org.lwjgl.opengl.GL13.GL_REFLECTION_MAP;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD;
import static org.lwjgl.opengl.NVFogDistance.GL_EYE_PLANE_ABSOLUTE_NV;
import static org.lwjgl.opengl.NVFogDistance.GL_EYE_RADIAL_NV;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.fixed.FixedState;
import org.glazegl.frontend.state.fixed.FogParams;
import org.glazegl.frontend.state.fixed.LightingParams;
import org.glazegl.frontend.state.fixed.Lights;
import org.glazegl.frontend.state.fixed.TextureGenerationParams;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.frontend.state.raster.ViewportParams;
import org.glazegl.frontend.state.transform.TransformParams;
import org.glazegl.frontend.state.vertex.CurrentAttributes;
import org.glazegl.frontend.state.vertex.Slot;

/**
 * The state that shapes the generated vertex stage. What cannot reach a wanted output is left out.
 */
final class VertexKey {
  // The first word: the wanted varyings, these flags, and two sets of materials.
  static final long LIGHTING = 1L << 12;
  static final long TWO_SIDED = 1L << 13;
  static final long LOCAL_VIEWER = 1L << 14;
  static final long SEPARATE_SPECULAR = 1L << 15;
  static final long NORMALIZE = 1L << 16;
  static final long RESCALE = 1L << 17;
  static final long CLIP_VERTEX = 1L << 18;
  static final long POINT_ATTENUATION = 1L << 19;
  static final long FOG_FROM_COORDINATE = 1L << 20;
  static final long FOG_RADIAL = 1L << 21;
  static final long FOG_ABSOLUTE = 1L << 22;

  /** Materials that vary keep their slots' bits; the tracked ones are this much lower. */
  private static final int TRACKED_SHIFT = 16;

  private static final long LIT_MATERIALS = (1L << Slot.COLOR_INDEXES) - (1L << Slot.MATERIAL_0);
  private static final long FRONT_MATERIALS = LIT_MATERIALS & 0x5555555555555555L;

  // The second word: a byte for each light.
  static final int ENABLED = 1;
  static final int POSITIONAL = 2;
  static final int SPOT = 4;
  static final int ATTENUATED = 8;
  static final int SPECULAR = 16;

  // Two more words: 16 bits for each unit, with three for each coordinate's mode.
  private static final int TEXTURE_MATRIX = 1 << 12;
  private static final int[] GENERATION_MODES = {
    GL_NONE, GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP, GL_REFLECTION_MAP, GL_NORMAL_MAP
  };

  final StageKey packed = new StageKey(4);
  private final long[] words = packed.words;

  void fill(FixedState state, int wanted, long varyingSlots, boolean points) {
    Values values = state.values;
    words[0] = wanted;
    words[1] = 0;
    words[2] = 0;
    words[3] = 0;
    boolean usesNormal =
        values.on(LightingParams.LIGHTING)
            && (wanted & (Varyings.COLOR | Varyings.SECONDARY_COLOR)) != 0;
    if (usesNormal) {
      fillLighting(state, varyingSlots);
    }
    for (int sets = wanted & Varyings.TEX_COORDS; sets != 0; sets &= sets - 1) {
      usesNormal |= fillUnit(state, Integer.numberOfTrailingZeros(sets));
    }
    if (usesNormal) {
      words[0] |=
          values.on(TransformParams.NORMALIZE)
              ? NORMALIZE
              : when(values.on(TransformParams.RESCALE_NORMAL), RESCALE);
    }
    if (wants(Varyings.FOG)) {
      words[0] |= fogSource(values);
    }
    words[0] |=
        when(values.mask(ViewportParams.CLIP_DISTANCE) != 0, CLIP_VERTEX)
            | when(points && attenuatesPoints(values), POINT_ATTENUATION);
  }

  private void fillLighting(FixedState state, long varyingSlots) {
    Values values = state.values;
    boolean twoSided = values.on(LightingParams.TWO_SIDE);
    long used = twoSided ? LIT_MATERIALS : FRONT_MATERIALS;
    long tracked = state.materials.tracked() & used;
    long varying = varyingSlots & used & ~tracked;
    boolean shiny =
        ((tracked | varying) & 3L << Slot.SPECULAR) != 0
            || !isBlack(state.current, Slot.SPECULAR)
            || (twoSided && !isBlack(state.current, Slot.SPECULAR + 1));
    boolean anySpecular = false;
    for (int light = 0; light < Capacity.LIGHTS; light++) {
      if (values.on(LightingParams.LIGHT, light)) {
        Lights lights = state.lights;
        boolean specular = shiny && lights.hasSpecular(light);
        long kind =
            ENABLED
                | when(lights.isPositional(light), POSITIONAL)
                | when(lights.isSpot(light), SPOT)
                | when(lights.isAttenuated(light), ATTENUATED)
                | when(specular, SPECULAR);
        words[1] |= kind << (8 * light);
        anySpecular |= specular;
      }
    }
    words[0] |=
        LIGHTING
            | varying
            | tracked >>> TRACKED_SHIFT
            | when(twoSided, TWO_SIDED)
            | when(anySpecular && values.on(LightingParams.LOCAL_VIEWER), LOCAL_VIEWER)
            | when(
                anySpecular && values.get(LightingParams.COLOR_CONTROL) != GL_SINGLE_COLOR,
                SEPARATE_SPECULAR);
  }

  /** Returns whether the unit's coordinates need the normal. */
  private boolean fillUnit(FixedState state, int unit) {
    long bits = when(!state.transforms.texture(unit).isIdentity(), TEXTURE_MATRIX);
    boolean usesNormal = false;
    for (int coordinate = 0; coordinate < TextureGenerationParams.COORDINATES; coordinate++) {
      int mode = TextureGenerationParams.activeMode(state.values, unit, coordinate);
      int code = 0;
      while (GENERATION_MODES[code] != mode) {
        code++;
      }
      bits |= (long) code << (3 * coordinate);
      usesNormal |= mode == GL_SPHERE_MAP || mode == GL_REFLECTION_MAP || mode == GL_NORMAL_MAP;
    }
    words[2 + unit / 4] |= bits << (16 * (unit % 4));
    return usesNormal;
  }

  private long fogSource(Values values) {
    if (values.get(FogParams.COORD_SOURCE) == GL_FOG_COORD) {
      return FOG_FROM_COORDINATE;
    }
    int mode = values.get(FogParams.DISTANCE_MODE);
    return when(mode == GL_EYE_RADIAL_NV, FOG_RADIAL)
        | when(mode == GL_EYE_PLANE_ABSOLUTE_NV && !wants(Varyings.SIGNED_FOG), FOG_ABSOLUTE);
  }

  private static boolean attenuatesPoints(Values values) {
    Param factors = RasterParams.POINT_DISTANCE_ATTENUATION;
    return values.getFloat(factors, 0) != 1
        || values.getFloat(factors, 1) != 0
        || values.getFloat(factors, 2) != 0;
  }

  private static boolean isBlack(CurrentAttributes current, int slot) {
    return current.get(slot, 0) == 0 && current.get(slot, 1) == 0 && current.get(slot, 2) == 0;
  }

  private static long when(boolean condition, long bits) {
    return condition ? bits : 0;
  }

  boolean wants(int varyings) {
    return has(varyings);
  }

  boolean has(long flag) {
    return (words[0] & flag) != 0;
  }

  boolean varies(int materialSlot) {
    return has(1L << materialSlot);
  }

  boolean tracksColor(int materialSlot) {
    return has(1L << (materialSlot - TRACKED_SHIFT));
  }

  /** Whether a light has any of these properties. */
  boolean light(int light, int properties) {
    return (words[1] >>> (8 * light) & properties) != 0;
  }

  boolean anyLight(int properties) {
    return (words[1] & 0x0101010101010101L * properties) != 0;
  }

  int generationMode(int unit, int coordinate) {
    return GENERATION_MODES[unit(unit) >> (3 * coordinate) & 7];
  }

  boolean hasTextureMatrix(int unit) {
    return (unit(unit) & TEXTURE_MATRIX) != 0;
  }

  private int unit(int unit) {
    return (int) (words[2 + unit / 4] >>> (16 * (unit % 4)));
  }
}
