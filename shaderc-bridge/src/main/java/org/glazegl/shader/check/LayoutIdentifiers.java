package org.glazegl.shader.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.Layout;
import org.jspecify.annotations.Nullable;

/**
 * The layout identifiers of one declaration. Each rule takes those that it understands, and
 * whatever is left in the end does not belong there.
 */
final class LayoutIdentifiers {
  private final Compilation unit;
  private final Map<String, Integer> remaining;
  private final Position at;

  LayoutIdentifiers(Compilation unit, Qualifiers qualifiers, Position at) {
    this.unit = unit;
    this.remaining = new LinkedHashMap<>(qualifiers.layout);
    this.at = at;
  }

  /** The identifiers that are left, in the order written. */
  List<String> names() {
    return new ArrayList<>(remaining.keySet());
  }

  /** Takes an identifier that has no value, and tells whether it was there. */
  boolean flag(String name, Feature feature) {
    Integer value = take(name, feature);
    if (value != null && value != Layout.UNSET) {
      unit.log.error(at, "layout qualifier `" + name + "' does not take a value");
    }
    return value != null;
  }

  /** Takes the value of an identifier; UNSET if it is absent or outside the range. */
  int value(String name, Feature feature, int least, int greatest) {
    Integer value = take(name, feature);
    if (value == null) {
      return Layout.UNSET;
    }
    if (value < least || value > greatest) {
      unit.log.error(
          at, "layout qualifier `" + name + "' needs a value from " + least + " to " + greatest);
      return Layout.UNSET;
    }
    return value;
  }

  /** Takes the identifiers that name one of the constants, and gives the one that they agree on. */
  <E extends Enum<E>> @Nullable E choice(List<E> constants, Feature feature) {
    E chosen = null;
    for (E constant : constants) {
      String name = constant.name().toLowerCase(Locale.ROOT);
      if (flag(name, feature)) {
        if (chosen != null) {
          unit.log.error(at, "layout qualifier `" + name + "' conflicts with another one");
        }
        chosen = constant;
      }
    }
    return chosen;
  }

  private @Nullable Integer take(String name, Feature feature) {
    Integer value = remaining.remove(name);
    if (value != null) {
      unit.dialect.require(feature, at, "layout qualifier `" + name + "' here");
    }
    return value;
  }

  void refuseRest() {
    for (String name : remaining.keySet()) {
      unit.log.error(at, "`" + name + "' is not a layout qualifier of this declaration");
    }
  }
}
