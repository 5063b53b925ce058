package org.glazegl.shader.check;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glazegl.shader.Stage;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.SubroutineType;
import org.jspecify.annotations.Nullable;

/** The qualifiers in front of one declaration, as written. */
public final class Qualifiers {
  /** The storage keyword or parameter direction, or "" if there is none. */
  public String storage = "";

  public final Set<Qualifier> flags = EnumSet.noneOf(Qualifier.class);

  /** Layout identifiers in order, with {@link Layout#UNSET} for those without a value. */
  public final Map<String, Integer> layout = new LinkedHashMap<>();

  /** Null without {@code subroutine}; empty when that has no list of types. */
  public @Nullable List<SubroutineType> subroutine;

  public boolean has(Qualifier qualifier) {
    return flags.contains(qualifier);
  }

  public boolean isEmpty() {
    return flags.isEmpty() && hasOnlyFlags();
  }

  public boolean hasOnlyFlags() {
    return storage.isEmpty() && layout.isEmpty() && subroutine == null;
  }

  /** Whether there is anything here but a precision. */
  boolean goesBeyondPrecision() {
    for (Qualifier flag : flags) {
      if (!flag.isPrecision()) {
        return true;
      }
    }
    return !hasOnlyFlags();
  }

  /** Where a global with these qualifiers lives in the given stage. */
  Storage globalStorage(Stage stage) {
    return switch (storage) {
      case "in", "attribute" -> Storage.IN;
      case "out" -> Storage.OUT;
      case "varying" -> stage == Stage.FRAGMENT ? Storage.IN : Storage.OUT;
      case "uniform" -> Storage.UNIFORM;
      case "buffer" -> Storage.BUFFER;
      case "shared" -> Storage.SHARED;
      default -> Storage.PRIVATE;
    };
  }
}
