package org.glazegl.shader.glsl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Damages source text. For a longer run set FUZZ_ROUNDS and FUZZ_SEED; FUZZ_CORPUS names a folder
 * of more shaders to start from.
 */
public final class Mutants {
  private static final Pattern TOKEN =
      Pattern.compile("!?!?\\w+(\\.\\d+\\w*)?[ \\t]*|\\S[ \\t]*|\\n");
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*");
  private static final List<String> EXTREMES =
      List.of(
          "0 ", "-1 ", "65536 ", "2147483647 ", "4294967295u ", "99999999999999999999 ", "1e999 ");

  private Mutants() {}

  /** Runs a check once, or as often as the environment asks. */
  public static void repeat(long seed, Consumer<Random> check) {
    Random random = new Random(seed + setting("FUZZ_SEED", 0));
    for (int round = setting("FUZZ_ROUNDS", 1); round > 0; round--) {
      check.accept(random);
    }
  }

  private static int setting(String name, int otherwise) {
    String value = System.getenv(name);
    return value == null ? otherwise : Integer.parseInt(value);
  }

  /** The corpus's files whose names end in a suffix, without comments. */
  public static List<String> corpus(String suffix) {
    String folder = System.getenv("FUZZ_CORPUS");
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = folder == null ? Stream.empty() : Files.walk(Path.of(folder))) {
      for (Path file : files.filter(path -> path.toString().endsWith(suffix)).sorted().toList()) {
        texts.add(COMMENT.matcher(Files.readString(file, ISO_8859_1)).replaceAll(" ").strip());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts;
  }

  /** Drops, adds or replaces tokens, in one place or a few. */
  public static String ofTokens(String text, String donor, Random random) {
    List<String> tokens = new ArrayList<>(tokens(text));
    List<String> spare = random.nextInt(4) == 0 ? tokens(donor) : List.copyOf(tokens);
    do {
      int at = random.nextInt(tokens.size());
      String other = spare.get(random.nextInt(spare.size())) + " ";
      switch (random.nextInt(5)) {
        case 0 -> tokens.subList(at, Math.min(at + 1 + random.nextInt(4), tokens.size())).clear();
        case 1 -> tokens.add(at, other);
        case 2 -> replaceNumber(tokens, at, EXTREMES.get(random.nextInt(EXTREMES.size())));
        default -> tokens.set(at, other);
      }
    } while (random.nextInt(4) == 0 && !tokens.isEmpty());
    return String.join("", tokens);
  }

  private static List<String> tokens(String text) {
    return TOKEN.matcher(text + "\n").results().map(MatchResult::group).toList();
  }

  private static void replaceNumber(List<String> tokens, int from, String number) {
    int at = from;
    while (at < tokens.size() - 1 && !Character.isDigit(tokens.get(at).charAt(0))) {
      at++;
    }
    tokens.set(at, number);
  }

  /** Replaces three characters, which are likelier to be near the start. */
  public static String ofCharacters(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text).append('\n');
    for (int i = 0; i < 3; i++) {
      int reach = random.nextBoolean() ? Math.min(96, damaged.length()) : damaged.length();
      damaged.setCharAt(random.nextInt(reach), (char) random.nextInt(130));
    }
    return damaged.toString();
  }
}
