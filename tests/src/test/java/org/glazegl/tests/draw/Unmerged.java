package org.glazegl.tests.draw;

import java.util.function.Supplier;

/** Runs code whose new contexts merge no draws, which is what merged pictures are held against. */
final class Unmerged {
  private static final String SETTING = "glaze.disable";

  private Unmerged() {}

  static <T> T run(Supplier<T> code) {
    String disabled = System.getProperty(SETTING);
    System.setProperty(SETTING, disabled == null ? "merging" : disabled + ",merging");
    try {
      return code.get();
    } finally {
      if (disabled == null) {
        System.clearProperty(SETTING);
      } else {
        System.setProperty(SETTING, disabled);
      }
    }
  }
}
