package org.glazegl.frontend.state.core;

import static org.lwjgl.opengl.GL11.GL_EXTENSIONS;
import static org.lwjgl.opengl.GL11.GL_RENDERER;
import static org.lwjgl.opengl.GL11.GL_VENDOR;
import static org.lwjgl.opengl.GL11.GL_VERSION;
import static org.lwjgl.opengl.GL20.GL_SHADING_LANGUAGE_VERSION;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memUTF8;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The version, the extensions and the strings that describe them. Programs keep the strings'
 * addresses after a context is gone, so there is one of these for each profile, and it is never
 * freed.
 */
public final class Identity {
  private static final int[] LANGUAGES = {110, 120, 130, 140, 150, 330, 400, 410, 420, 430};

  public final int version;
  private final Set<Extension> extensions;
  private final long[] extensionNames;
  private final long[] languages;
  private final long vendor;
  private final long renderer;
  private final long versionText;
  private final long languageText;
  private final long extensionText;

  /** Describes a profile; {@code lastYear} shortens only the single GL_EXTENSIONS string. */
  public Identity(
      int version, boolean core, Set<Extension> extensions, String device, int lastYear) {
    this.version = version;
    this.extensions = EnumSet.copyOf(extensions);
    vendor = permanent("Glaze");
    renderer = permanent("Glaze (" + device + ")");
    String profile =
        version < Version.GL_3_2 ? "" : core ? " (Core Profile)" : " (Compatibility Profile)";
    versionText = permanent(Version.text(version) + ".0" + profile + " Glaze");
    languageText = permanent(languageVersion() / 100 + "." + languageVersion() % 100 / 10 + "0");

    // Oldest first, so that a program that cuts the string short still finds those that it knows.
    StringBuilder text = new StringBuilder();
    extensionNames = new long[extensions.size()];
    for (int count = 0, year = 1990; count < extensionNames.length; year++) {
      for (Extension extension : this.extensions) {
        if (extension.year == year) {
          extensionNames[count++] = permanent(extension.glName());
          text.append(year <= lastYear ? extension.glName() + " " : "");
        }
      }
    }
    extensionText = permanent(text.toString());

    List<String> names = languageNames(core);
    languages = new long[names.size()];
    for (int i = 0; i < languages.length; i++) {
      languages[i] = permanent(names.get(i));
    }
  }

  private List<String> languageNames(boolean core) {
    List<String> names = new ArrayList<>(List.of("100", "300 es"));
    for (int language : LANGUAGES) {
      if (language <= languageVersion() && (!core || language >= 140)) {
        names.add(language < 150 ? Integer.toString(language) : language + " core");
        if (language >= 150 && !core) {
          names.add(language + " compatibility");
        }
      }
    }
    if (!core) {
      // Stands for shaders with no #version.
      names.add("");
    }
    return names;
  }

  private static long permanent(String text) {
    return memAddress(memUTF8(text));
  }

  /** The highest GLSL version, such as 430. */
  public int languageVersion() {
    return version >= Version.GL_3_3
        ? 10 * version
        : version >= Version.GL_3_0 ? 10 * version - 170 : version == Version.GL_2_1 ? 120 : 110;
  }

  public boolean has(Extension extension) {
    return extensions.contains(extension);
  }

  /** The answer to glGetString; 0 for a name that is not valid. */
  public long string(int name) {
    return switch (name) {
      case GL_VENDOR -> vendor;
      case GL_RENDERER -> renderer;
      case GL_VERSION -> versionText;
      case GL_SHADING_LANGUAGE_VERSION -> languageText;
      case GL_EXTENSIONS -> extensionText;
      default -> 0;
    };
  }

  public int extensionCount() {
    return extensionNames.length;
  }

  public long extension(int index) {
    return extensionNames[index];
  }

  public int languageCount() {
    return languages.length;
  }

  public long language(int index) {
    return languages[index];
  }
}
