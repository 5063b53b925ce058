package org.glazegl.shader.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.tree.VoidType;
import org.jspecify.annotations.Nullable;

/**
 * Builds the overloads of one function from a short notation: the result and then the parameters,
 * separated by spaces, with commas between signatures.
 *
 * <p>F, D, I, U and B stand for float, double, int, uint and bool in each size from 1 to 4; with a
 * following v, as in Fv, from 2 to 4. Any other word is a type's name. A parameter may start with
 * {@code >} for an output, {@code #} for a constant expression or {@code &} for a place in memory.
 */
final class Signatures {
  private static final String GENERIC_LETTERS = "BIUFD";

  private final List<Overload> overloads = new ArrayList<>();
  private String name;
  private @Nullable Stage onlyIn;
  private boolean widened;

  Signatures(String name) {
    this.name = name;
  }

  /** Gives the signatures that follow their GLSL 4.50 name. */
  Signatures named(String modernName) {
    name = modernName;
    return this;
  }

  /** Keeps the signatures that follow to one stage; null lifts that. */
  Signatures in(@Nullable Stage stage) {
    onlyIn = stage;
    return this;
  }

  /** Marks the signatures that follow as {@link Overload#widened}. */
  void widen() {
    widened = true;
  }

  Signatures add(Feature feature, String signatures) {
    int start = 0;
    while (start < signatures.length()) {
      int comma = signatures.indexOf(',', start);
      int end = comma < 0 ? signatures.length() : comma;
      expand(feature, words(signatures.substring(start, end)));
      start = end + 2;
    }
    return this;
  }

  List<Overload> build() {
    return List.copyOf(overloads);
  }

  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int space = text.indexOf(' ', start);
      int end = space < 0 ? text.length() : space;
      words.add(text.substring(start, end));
      start = end + 1;
    }
    return words;
  }

  private void expand(Feature feature, List<String> words) {
    int smallest = 4;
    for (String word : words) {
      if (GENERIC_LETTERS.indexOf(withoutMark(word).charAt(0)) >= 0) {
        smallest = word.endsWith("v") ? 2 : 1;
      }
    }
    for (int size = smallest; size <= 4; size++) {
      List<Variable> parameters = new ArrayList<>();
      for (String word : words.subList(1, words.size())) {
        parameters.add(parameter(word, size));
      }
      Function function = new Function(name, type(words.get(0), size), parameters);
      overloads.add(new Overload(function, feature, onlyIn, widened));
    }
  }

  private static Variable parameter(String word, int size) {
    Storage storage = word.startsWith(">") ? Storage.PARAMETER_OUT : Storage.PARAMETER_IN;
    Variable parameter = new Variable("", type(withoutMark(word), size), storage);
    if (word.startsWith("#")) {
      parameter.qualifiers.add(Qualifier.CONST);
    } else if (word.startsWith("&")) {
      parameter.storage = Storage.PARAMETER_INOUT;
      parameter.qualifiers.add(Qualifier.COHERENT);
    }
    return parameter;
  }

  private static String withoutMark(String word) {
    return Character.isLetter(word.charAt(0)) ? word : word.substring(1);
  }

  private static Type type(String word, int size) {
    int generic = GENERIC_LETTERS.indexOf(word.charAt(0));
    if (generic >= 0) {
      return Numeric.of(Scalar.values()[generic], size);
    }
    if (word.equals("void")) {
      return VoidType.VOID;
    }
    if (word.endsWith("[4]")) {
      return new ArrayType(type(word.substring(0, word.length() - 3), size), 4);
    }
    Type numeric = Numeric.named(word);
    return numeric != null ? numeric : Objects.requireNonNull(Opaque.named(word), word);
  }
}
