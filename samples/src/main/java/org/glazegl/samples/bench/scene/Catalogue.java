package org.glazegl.samples.bench.scene;

import java.util.Locale;
import java.util.function.Supplier;

/** The scenes, in the order of the report. */
public enum Catalogue {
  SPRITES(Sprites::new),
  CHUNKS(Chunks::new),
  ARRAYS(ClientArrays::new),
  UNIFORMS(Uniforms::new),
  TEXTURES(TextureChanges::new),
  STATES(StateChanges::new),
  STREAMING(Streaming::new),
  ATLAS(AtlasUpdates::new),
  FILL(Fill::new),
  PASSES(Passes::new),
  BRANCHES(Branches::new),
  STUTTER(NewCombinations::new);

  /** How many frames {@link #STUTTER} keeps bringing new combinations for. */
  public static final int STUTTER_FRAMES = NewCombinations.FRAMES;

  private final Supplier<Workload> constructor;

  Catalogue(Supplier<Workload> constructor) {
    this.constructor = constructor;
  }

  public Workload create() {
    return constructor.get();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
