package org.glazegl.dropin.glvnd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The filtering and sorting of configs that GLX and EGL both define, by each one's own rules. */
abstract class ConfigChoice<T> implements Comparator<T> {
  /** {@code GLX_DONT_CARE} and {@code EGL_DONT_CARE}. */
  static final int DONT_CARE = -1;

  /** What an attribute query gives for a name that does not exist. */
  static final int UNKNOWN = Integer.MIN_VALUE;

  /** How a config's value must relate to the one asked for. */
  enum Rule {
    AT_LEAST,
    EXACT,
    MASK,
    IGNORED
  }

  final Attributes wanted;

  ConfigChoice(Attributes wanted) {
    this.wanted = wanted;
  }

  abstract int value(T config, int name);

  abstract Rule rule(int name);

  /** The values that order configs, most significant first; smaller is better. */
  abstract int[] rank(T config);

  final List<T> choose(List<T> configs, int idName) {
    int id = wanted.get(idName, DONT_CARE);
    List<T> chosen = new ArrayList<>();
    for (T config : configs) {
      if (id == DONT_CARE ? suits(config) : value(config, idName) == id) {
        chosen.add(config);
      }
    }
    chosen.sort(this);
    return chosen;
  }

  /** A config's bits in a component, if the program asked for any. */
  final int bitsIfWanted(T config, int name) {
    return wanted.get(name, 0) > 0 ? value(config, name) : 0;
  }

  @Override
  public final int compare(T a, T b) {
    return Arrays.compare(rank(a), rank(b));
  }

  private boolean suits(T config) {
    for (int name : wanted.names()) {
      int asked = wanted.get(name, DONT_CARE);
      int has = value(config, name);
      boolean met =
          switch (rule(name)) {
            case AT_LEAST -> has >= asked;
            case EXACT -> has == asked;
            case MASK -> (has & asked) == asked;
            case IGNORED -> true;
          };
      if (!met && asked != DONT_CARE) {
        return false;
      }
    }
    return true;
  }
}
