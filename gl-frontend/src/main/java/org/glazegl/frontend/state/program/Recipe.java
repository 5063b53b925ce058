package org.glazegl.frontend.state.program;

import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.link.LinkOptions;

/** All that went into a link, which is enough to make the same program again. */
public record Recipe(List<Source> sources, LinkOptions options) {
  /** The text of one shader. */
  public record Source(Stage stage, String text) {}

  /** A hash of the sources that is the same in every run. */
  public long fingerprint() {
    long hash = 0;
    for (Source source : sources) {
      hash =
          (hash + source.text.hashCode() + ((long) source.text.length() << 32))
              * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }
}
