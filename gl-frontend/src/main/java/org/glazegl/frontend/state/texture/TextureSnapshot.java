package org.glazegl.frontend.state.texture;

import static org.lwjgl.opengl.GL11.GL_TEXTURE_BIT;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.frontend.state.core.NameTable;
import org.glazegl.frontend.state.core.Snapshot;

/** Saves, with GL_TEXTURE_BIT, every unit's textures and their parameters. */
public final class TextureSnapshot implements Snapshot {
  private final TextureUnits units;
  private final NameTable<Texture> names;

  /** By unit and target. */
  private final List<Texture> textures = new ArrayList<>();

  private final List<TextureSettings> settings = new ArrayList<>();

  public TextureSnapshot(TextureUnits units, NameTable<Texture> names) {
    this.units = units;
    this.names = names;
  }

  @Override
  public void save(long groups) {
    if ((groups & GL_TEXTURE_BIT) == 0) {
      return;
    }
    for (int slot = 0; slot < units.unitsUsed() * TextureTarget.COUNT; slot++) {
      Texture texture =
          units.bound(
              slot / TextureTarget.COUNT, TextureTarget.ALL.get(slot % TextureTarget.COUNT));
      texture.retain();
      textures.add(texture);
      if (slot == settings.size()) {
        settings.add(new TextureSettings());
      }
      settings.get(slot).copyFrom(texture.settings);
    }
  }

  @Override
  public void restore(long groups) {
    if ((groups & GL_TEXTURE_BIT) == 0) {
      return;
    }
    for (int slot = 0; slot < textures.size(); slot++) {
      Texture texture = textures.get(slot);
      // A texture that was deleted in the meantime stays deleted.
      boolean named = names.get(texture.name) == texture;
      units.bind(slot / TextureTarget.COUNT, texture.target, named ? texture : null);
      if (texture.settings.copyFrom(settings.get(slot))) {
        units.settingsChanged(texture);
      }
      texture.release();
    }
    for (int unit = textures.size() / TextureTarget.COUNT; unit < units.unitsUsed(); unit++) {
      units.reset(unit);
    }
    textures.clear();
  }
}
