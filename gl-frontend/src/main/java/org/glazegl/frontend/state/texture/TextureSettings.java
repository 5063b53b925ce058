package org.glazegl.frontend.state.texture;

import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_NEAREST_MIPMAP_NEAREST;

import java.util.Arrays;

/** A value for each {@link Setting}. */
public final class TextureSettings {
  private static final int SAMPLER_WORDS = Setting.BORDER_ALPHA.index + 1;

  private final int[] words = new int[Setting.ALL.size()];

  /** A sum over the sampler state, so that a change updates it in one step. */
  private int samplerHash;

  public TextureSettings() {
    for (int i = 0; i < words.length; i++) {
      words[i] = Setting.ALL.get(i).initial;
    }
  }

  public int get(Setting setting) {
    return words[setting.index];
  }

  public float getFloat(Setting setting) {
    return Float.intBitsToFloat(get(setting));
  }

  /** Stores an integer or a float's bits, and returns whether that changed anything. */
  public boolean set(Setting setting, int word) {
    int previous = words[setting.index];
    words[setting.index] = word;
    if (setting.isSamplerState()) {
      samplerHash += mix(setting, word) - mix(setting, previous);
    }
    return word != previous;
  }

  private static int mix(Setting setting, int word) {
    return Integer.rotateLeft(word * 0x9E3779B1, 2 * setting.index + 1);
  }

  /** Returns whether anything changed. */
  public boolean copyFrom(TextureSettings other) {
    boolean changed = !Arrays.equals(words, other.words);
    System.arraycopy(other.words, 0, words, 0, words.length);
    samplerHash = other.samplerHash;
    return changed;
  }

  public int samplerHash() {
    return samplerHash;
  }

  public boolean hasSamplerStateOf(TextureSettings other) {
    return Arrays.equals(words, 0, SAMPLER_WORDS, other.words, 0, SAMPLER_WORDS);
  }

  /** Whether the minification filter reads more than the base level. */
  public boolean usesMipmaps() {
    return get(Setting.MIN_FILTER) != GL_NEAREST && get(Setting.MIN_FILTER) != GL_LINEAR;
  }

  /** Whether no lookup ever blends texels, as integer textures demand. */
  public boolean neverBlends() {
    int min = get(Setting.MIN_FILTER);
    return get(Setting.MAG_FILTER) == GL_NEAREST
        && (min == GL_NEAREST || min == GL_NEAREST_MIPMAP_NEAREST);
  }
}
