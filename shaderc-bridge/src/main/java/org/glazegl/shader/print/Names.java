package org.glazegl.shader.print;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.glazegl.shader.tree.Variable;

/**
 * The names in printed code. Each of the user's is unique in the stage and starts with an
 * underscore, so it can meet neither a keyword, nor a built-in, nor a generated name, nor one that
 * it shadowed.
 */
public final class Names {
  private static final int MAX_STEM_LENGTH = 200;

  private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();

  /** The name of a variable, function or structure, which is chosen on first use. */
  String of(Object declared, String userName) {
    String name = names.get(declared);
    if (name == null) {
      name = unique("_" + stem(userName));
      names.put(declared, name);
    }
    return name;
  }

  public String of(Variable variable) {
    return of(variable, variable.name);
  }

  /** Makes a variable print as the given expression. */
  public void bind(Variable variable, String text) {
    names.put(variable, text);
  }

  public boolean has(Variable variable) {
    return names.containsKey(variable);
  }

  /** The given name, with a number after it if it has been used. */
  public String unique(String wanted) {
    String name = wanted;
    while (uses.putIfAbsent(name, 1) != null) {
      int count = uses.getOrDefault(wanted, 1) + 1;
      uses.put(wanted, count);
      name = wanted + "_" + count;
    }
    return name;
  }

  /** Leaves out the underscores that would make a reserved pair, and what is not plain ASCII. */
  private static String stem(String userName) {
    StringBuilder stem = new StringBuilder();
    boolean separate = false;
    for (int i = 0; i < Math.min(userName.length(), MAX_STEM_LENGTH); i++) {
      char c = userName.charAt(i);
      if (c < 128 && Character.isLetterOrDigit(c)) {
        stem.append(separate ? "_" : "").append(c);
        separate = false;
      } else {
        separate = !stem.isEmpty();
      }
    }
    return stem.isEmpty() ? "unnamed" : stem.toString();
  }
}
