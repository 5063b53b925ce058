package org.glazegl.samples.viewer.model;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files that a model names, though it was saved on another system or has been moved. */
final class References {
  private References() {}

  /**
   * The file that a name means, from the model's folder. Backslashes, letter case and URL escapes
   * are forgiven, and the leading folders of a path that does not exist here are dropped one by
   * one.
   */
  static @Nullable Path find(Path folder, String name) {
    for (String spelling : spellings(name.strip().replace('\\', '/').replace("\"", ""))) {
      List<String> steps = List.of(spelling.split("/+", -1));
      Path found = spelling.startsWith("/") ? walk(folder.getRoot(), steps) : null;
      for (int first = 0; found == null && first < steps.size(); first++) {
        found = walk(folder, steps.subList(first, steps.size()));
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** A name's bytes as text: UTF-8, or else the code page in which Windows exporters write. */
  static String decode(ByteBuffer name) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(name.duplicate()).toString();
    } catch (CharacterCodingException e) {
      return Charset.forName("windows-1252").decode(name.duplicate()).toString();
    }
  }

  private static List<String> spellings(String name) {
    List<String> spellings = new ArrayList<>(List.of(name));
    if (name.matches("([^%]|%\\p{XDigit}{2})*+")) {
      spellings.add(URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8));
    }
    return spellings;
  }

  private static @Nullable Path walk(@Nullable Path start, List<String> steps) {
    Path at = start;
    for (int i = 0; at != null && i < steps.size(); i++) {
      at = child(at, steps.get(i));
    }
    return at != null && Files.isRegularFile(at) ? at : null;
  }

  private static @Nullable Path child(Path folder, String name) {
    try {
      Path exact = folder.resolve(name);
      if (Files.exists(exact)) {
        return exact;
      }
      try (Stream<Path> entries = Files.list(folder)) {
        return entries
            .filter(entry -> alike(String.valueOf(entry.getFileName()), name))
            .findFirst()
            .orElse(null);
      }
    } catch (IOException | IllegalArgumentException e) {
      // Not a folder, not readable, or not a name that this system can have.
      return null;
    }
  }

  /** macOS spells accented letters in two code points. */
  private static boolean alike(String one, String other) {
    return Normalizer.normalize(one, Normalizer.Form.NFC)
        .equalsIgnoreCase(Normalizer.normalize(other, Normalizer.Form.NFC));
  }
}
