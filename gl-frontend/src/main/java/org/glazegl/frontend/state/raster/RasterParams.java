package org.glazegl.frontend.state.raster;

import static org.glazegl.frontend.state.core.Param.Kind.BOOLEAN;
import static org.glazegl.frontend.state.core.Param.Kind.CAPABILITY;
import static org.glazegl.frontend.state.core.Param.Kind.FLOAT;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.glazegl.frontend.state.core.Param.capability;
import static org.glazegl.frontend.state.core.Param.row;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_CCW;
import static org.lwjgl.opengl.GL11.GL_CULL_FACE;
import static org.lwjgl.opengl.GL11.GL_CULL_FACE_MODE;
import static org.lwjgl.opengl.GL11.GL_ENABLE_BIT;
import static org.lwjgl.opengl.GL11.GL_FILL;
import static org.lwjgl.opengl.GL11.GL_FRONT_FACE;
import static org.lwjgl.opengl.GL11.GL_LIGHTING_BIT;
import static org.lwjgl.opengl.GL11.GL_LINE_BIT;
import static org.lwjgl.opengl.GL11.GL_LINE_SMOOTH;
import static org.lwjgl.opengl.GL11.GL_LINE_STIPPLE;
import static org.lwjgl.opengl.GL11.GL_LINE_STIPPLE_PATTERN;
import static org.lwjgl.opengl.GL11.GL_LINE_STIPPLE_REPEAT;
import static org.lwjgl.opengl.GL11.GL_LINE_WIDTH;
import static org.lwjgl.opengl.GL11.GL_POINT_BIT;
import static org.lwjgl.opengl.GL11.GL_POINT_SIZE;
import static org.lwjgl.opengl.GL11.GL_POINT_SMOOTH;
import static org.lwjgl.opengl.GL11.GL_POLYGON_BIT;
import static org.lwjgl.opengl.GL11.GL_POLYGON_MODE;
import static org.lwjgl.opengl.GL11.GL_POLYGON_OFFSET_FACTOR;
import static org.lwjgl.opengl.GL11.GL_POLYGON_OFFSET_FILL;
import static org.lwjgl.opengl.GL11.GL_POLYGON_OFFSET_LINE;
import static org.lwjgl.opengl.GL11.GL_POLYGON_OFFSET_POINT;
import static org.lwjgl.opengl.GL11.GL_POLYGON_OFFSET_UNITS;
import static org.lwjgl.opengl.GL11.GL_POLYGON_SMOOTH;
import static org.lwjgl.opengl.GL11.GL_POLYGON_STIPPLE;
import static org.lwjgl.opengl.GL11.GL_POLYGON_STIPPLE_BIT;
import static org.lwjgl.opengl.GL11.GL_SHADE_MODEL;
import static org.lwjgl.opengl.GL11.GL_SMOOTH;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL13.GL_MULTISAMPLE;
import static org.lwjgl.opengl.GL13.GL_MULTISAMPLE_BIT;
import static org.lwjgl.opengl.GL13.GL_SAMPLE_ALPHA_TO_COVERAGE;
import static org.lwjgl.opengl.GL13.GL_SAMPLE_ALPHA_TO_ONE;
import static org.lwjgl.opengl.GL13.GL_SAMPLE_COVERAGE;
import static org.lwjgl.opengl.GL13.GL_SAMPLE_COVERAGE_INVERT;
import static org.lwjgl.opengl.GL13.GL_SAMPLE_COVERAGE_VALUE;
import static org.lwjgl.opengl.GL14.GL_POINT_DISTANCE_ATTENUATION;
import static org.lwjgl.opengl.GL14.GL_POINT_FADE_THRESHOLD_SIZE;
import static org.lwjgl.opengl.GL14.GL_POINT_SIZE_MAX;
import static org.lwjgl.opengl.GL14.GL_POINT_SIZE_MIN;
import static org.lwjgl.opengl.GL20.GL_POINT_SPRITE;
import static org.lwjgl.opengl.GL20.GL_POINT_SPRITE_COORD_ORIGIN;
import static org.lwjgl.opengl.GL20.GL_UPPER_LEFT;
import static org.lwjgl.opengl.GL20.GL_VERTEX_PROGRAM_TWO_SIDE;
import static org.lwjgl.opengl.GL30.GL_CLAMP_VERTEX_COLOR;
import static org.lwjgl.opengl.GL30.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL32.GL_LAST_VERTEX_CONVENTION;
import static org.lwjgl.opengl.GL32.GL_PROGRAM_POINT_SIZE;
import static org.lwjgl.opengl.GL32.GL_PROVOKING_VERTEX;
import static org.lwjgl.opengl.GL32.GL_SAMPLE_MASK;
import static org.lwjgl.opengl.GL32.GL_SAMPLE_MASK_VALUE;
import static org.lwjgl.opengl.GL40.GL_MIN_SAMPLE_SHADING_VALUE;
import static org.lwjgl.opengl.GL40.GL_SAMPLE_SHADING;
import static org.lwjgl.opengl.GL46.GL_POLYGON_OFFSET_CLAMP;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;

/** How points, lines and polygons become fragments. */
public final class RasterParams {
  private static final long SHAPE = Dirty.RASTER | Dirty.VARIANT;

  public static final Param RASTERIZER_DISCARD =
      row(GL_RASTERIZER_DISCARD, CAPABILITY).dirties(Dirty.RASTER).initially(0);
  public static final Param SHADE_MODEL =
      row(GL_SHADE_MODEL, INT).legacy().saved(GL_LIGHTING_BIT).dirties(SHAPE).initially(GL_SMOOTH);
  public static final Param PROVOKING_VERTEX =
      row(GL_PROVOKING_VERTEX, INT)
          .saved(GL_LIGHTING_BIT)
          .dirties(Dirty.RASTER)
          .initially(GL_LAST_VERTEX_CONVENTION);
  public static final Param CLAMP_VERTEX_COLOR =
      row(GL_CLAMP_VERTEX_COLOR, INT)
          .legacy()
          .saved(GL_LIGHTING_BIT | GL_ENABLE_BIT)
          .dirties(Dirty.VARIANT)
          .initially(GL_TRUE);
  public static final Param VERTEX_PROGRAM_TWO_SIDE =
      capability(GL_VERTEX_PROGRAM_TWO_SIDE, 0).legacy().dirties(Dirty.VARIANT).initially(0);

  public static final Param POINT_SIZE =
      row(GL_POINT_SIZE, FLOAT).saved(GL_POINT_BIT).dirties(Dirty.POINT).initially(1);
  public static final Param POINT_SIZE_MIN =
      row(GL_POINT_SIZE_MIN, FLOAT).legacy().saved(GL_POINT_BIT).dirties(Dirty.POINT).initially(0);

  /** Starts at the device's greatest point size. */
  public static final Param POINT_SIZE_MAX =
      row(GL_POINT_SIZE_MAX, FLOAT).legacy().saved(GL_POINT_BIT).dirties(Dirty.POINT).initially(1);

  public static final Param POINT_FADE_THRESHOLD_SIZE =
      row(GL_POINT_FADE_THRESHOLD_SIZE, FLOAT)
          .saved(GL_POINT_BIT)
          .dirties(Dirty.POINT)
          .initially(1);
  public static final Param POINT_DISTANCE_ATTENUATION =
      row(GL_POINT_DISTANCE_ATTENUATION, FLOAT)
          .legacy()
          .saved(GL_POINT_BIT)
          .dirties(Dirty.POINT | Dirty.FIXED_VERTEX)
          .initially(1, 0, 0);
  public static final Param POINT_SMOOTH =
      capability(GL_POINT_SMOOTH, GL_POINT_BIT).legacy().dirties(Dirty.VARIANT).initially(0);
  public static final Param POINT_SPRITE =
      capability(GL_POINT_SPRITE, GL_POINT_BIT).legacy().dirties(Dirty.VARIANT).initially(0);
  public static final Param POINT_SPRITE_COORD_ORIGIN =
      row(GL_POINT_SPRITE_COORD_ORIGIN, INT)
          .saved(GL_POINT_BIT)
          .dirties(Dirty.VARIANT)
          .initially(GL_UPPER_LEFT);
  public static final Param COORD_REPLACE =
      row(Param.UNNAMED, BOOLEAN)
          .each(Param.Scope.TEXTURE_UNIT, Capacity.FIXED_TEXTURE_UNITS)
          .saved(GL_POINT_BIT)
          .dirties(Dirty.VARIANT)
          .initially(0);
  public static final Param PROGRAM_POINT_SIZE =
      capability(GL_PROGRAM_POINT_SIZE, 0).dirties(Dirty.VARIANT | Dirty.POINT).initially(0);

  public static final Param LINE_WIDTH =
      row(GL_LINE_WIDTH, FLOAT).saved(GL_LINE_BIT).dirties(Dirty.RASTER).initially(1);
  public static final Param LINE_SMOOTH =
      capability(GL_LINE_SMOOTH, GL_LINE_BIT).dirties(SHAPE).initially(0);
  public static final Param LINE_STIPPLE =
      capability(GL_LINE_STIPPLE, GL_LINE_BIT).legacy().dirties(Dirty.RASTER).initially(0);
  public static final Param LINE_STIPPLE_PATTERN =
      row(GL_LINE_STIPPLE_PATTERN, INT)
          .legacy()
          .saved(GL_LINE_BIT)
          .dirties(Dirty.RASTER)
          .initially(0xFFFF);
  public static final Param LINE_STIPPLE_REPEAT =
      row(GL_LINE_STIPPLE_REPEAT, INT)
          .legacy()
          .saved(GL_LINE_BIT)
          .dirties(Dirty.RASTER)
          .initially(1);

  public static final Param CULL_FACE =
      capability(GL_CULL_FACE, GL_POLYGON_BIT).dirties(SHAPE).initially(0);
  public static final Param CULL_FACE_MODE =
      row(GL_CULL_FACE_MODE, INT).saved(GL_POLYGON_BIT).dirties(SHAPE).initially(GL_BACK);
  public static final Param FRONT_FACE =
      row(GL_FRONT_FACE, INT).saved(GL_POLYGON_BIT).dirties(Dirty.RASTER).initially(GL_CCW);

  /** Front, then back. */
  public static final Param POLYGON_MODE =
      row(GL_POLYGON_MODE, INT).saved(GL_POLYGON_BIT).dirties(SHAPE).initially(GL_FILL, GL_FILL);

  public static final Param POLYGON_SMOOTH =
      capability(GL_POLYGON_SMOOTH, GL_POLYGON_BIT).initially(0);
  public static final Param POLYGON_STIPPLE =
      capability(GL_POLYGON_STIPPLE, GL_POLYGON_BIT).legacy().dirties(Dirty.VARIANT).initially(0);

  /** One word for each row from the bottom; bit 31 is the leftmost pixel. */
  public static final Param POLYGON_STIPPLE_ROWS =
      row(Param.UNNAMED, INT)
          .each(Param.Scope.INDEXED, 32)
          .saved(GL_POLYGON_STIPPLE_BIT)
          .dirties(Dirty.STIPPLE)
          .initially(-1);

  public static final Param POLYGON_OFFSET_POINT =
      offset(GL_POLYGON_OFFSET_POINT, CAPABILITY).saved(GL_ENABLE_BIT).initially(0);
  public static final Param POLYGON_OFFSET_LINE =
      offset(GL_POLYGON_OFFSET_LINE, CAPABILITY).saved(GL_ENABLE_BIT).initially(0);
  public static final Param POLYGON_OFFSET_FILL =
      offset(GL_POLYGON_OFFSET_FILL, CAPABILITY).saved(GL_ENABLE_BIT).initially(0);
  public static final Param POLYGON_OFFSET_FACTOR =
      offset(GL_POLYGON_OFFSET_FACTOR, FLOAT).initially(0);
  public static final Param POLYGON_OFFSET_UNITS =
      offset(GL_POLYGON_OFFSET_UNITS, FLOAT).initially(0);
  public static final Param POLYGON_OFFSET_CLAMP =
      offset(GL_POLYGON_OFFSET_CLAMP, FLOAT).initially(0);

  public static final Param MULTISAMPLE =
      capability(GL_MULTISAMPLE, GL_MULTISAMPLE_BIT)
          .dirties(Dirty.MULTISAMPLE | SHAPE)
          .initially(1);
  public static final Param SAMPLE_ALPHA_TO_COVERAGE =
      sampling(GL_SAMPLE_ALPHA_TO_COVERAGE).initially(0);
  public static final Param SAMPLE_ALPHA_TO_ONE = sampling(GL_SAMPLE_ALPHA_TO_ONE).initially(0);
  public static final Param SAMPLE_COVERAGE = sampling(GL_SAMPLE_COVERAGE).initially(0);
  public static final Param SAMPLE_COVERAGE_VALUE =
      row(GL_SAMPLE_COVERAGE_VALUE, FLOAT)
          .saved(GL_MULTISAMPLE_BIT)
          .dirties(Dirty.MULTISAMPLE)
          .initially(1);
  public static final Param SAMPLE_COVERAGE_INVERT =
      row(GL_SAMPLE_COVERAGE_INVERT, BOOLEAN)
          .saved(GL_MULTISAMPLE_BIT)
          .dirties(Dirty.MULTISAMPLE)
          .initially(0);
  public static final Param SAMPLE_MASK =
      row(GL_SAMPLE_MASK, CAPABILITY).dirties(Dirty.MULTISAMPLE).initially(0);
  public static final Param SAMPLE_MASK_VALUE =
      row(GL_SAMPLE_MASK_VALUE, INT)
          .each(Param.Scope.INDEXED, 1)
          .dirties(Dirty.MULTISAMPLE)
          .initially(-1);
  public static final Param SAMPLE_SHADING = sampling(GL_SAMPLE_SHADING).initially(0);
  public static final Param MIN_SAMPLE_SHADING_VALUE =
      row(GL_MIN_SAMPLE_SHADING_VALUE, FLOAT)
          .saved(GL_MULTISAMPLE_BIT)
          .dirties(Dirty.MULTISAMPLE)
          .initially(0);

  private RasterParams() {}

  private static Param.Row offset(int name, Param.Kind kind) {
    return row(name, kind).saved(GL_POLYGON_BIT).dirties(Dirty.RASTER);
  }

  private static Param.Row sampling(int name) {
    return capability(name, GL_MULTISAMPLE_BIT).dirties(Dirty.MULTISAMPLE);
  }
}
