package org.glazegl.samples.bench.scene;

import static org.lwjgl.opengl.GL11.*;

import java.nio.ByteBuffer;
import org.glazegl.samples.kit.Textures;

/** A glyph cache that keeps missing: a tile of the atlas is replaced, then drawn, over and over. */
final class AtlasUpdates implements Workload {
  private static final int TILE_TEXELS = 16;
  private static final int TILES_ACROSS = 16;
  private static final int TILES = TILES_ACROSS * TILES_ACROSS;
  private static final int SPRITES_PER_TILE = 6;
  private static final int IMAGES = 61;

  private final Swarm swarm = new Swarm(TILES * SPRITES_PER_TILE);
  private final ByteBuffer[] images = new ByteBuffer[IMAGES];

  AtlasUpdates() {
    for (int i = 0; i < IMAGES; i++) {
      images[i] = Textures.texels(TILE_TEXELS, TextureChanges.stripes((float) i / IMAGES));
    }
    Textures.plain(TILES_ACROSS * TILE_TEXELS, GL_NEAREST, (s, t, colour) -> colour.zero());
    Swarm.usePixelProjection();
    glEnable(GL_TEXTURE_2D);
  }

  @Override
  public void draw(int frame) {
    float span = 1f / TILES_ACROSS;
    for (int tile = 0; tile < TILES; tile++) {
      int column = tile % TILES_ACROSS;
      int row = tile / TILES_ACROSS;
      glTexSubImage2D(
          GL_TEXTURE_2D,
          0,
          column * TILE_TEXELS,
          row * TILE_TEXELS,
          TILE_TEXELS,
          TILE_TEXELS,
          GL_RGBA,
          GL_UNSIGNED_BYTE,
          images[(tile + 5 * frame) % IMAGES]);
      for (int i = 0; i < SPRITES_PER_TILE; i++) {
        Swarm.Member sprite = swarm.get(tile * SPRITES_PER_TILE + i);
        int x = (int) sprite.x(frame);
        Sprites.square(x, (int) sprite.y(), TILE_TEXELS, column * span, row * span, span);
      }
    }
  }
}
