package org.glazegl.shader.link;

import java.util.List;
import java.util.Map;
import org.glazegl.shader.language.CompileOptions;

/**
 * What a program object tells the linker.
 *
 * @param attributeLocations from glBindAttribLocation
 * @param outputLocations from glBindFragDataLocation
 * @param outputIndices from glBindFragDataLocationIndexed
 */
public record LinkOptions(
    CompileOptions context,
    Map<String, Integer> attributeLocations,
    Map<String, Integer> outputLocations,
    Map<String, Integer> outputIndices,
    List<String> feedbackVaryings,
    boolean interleavedFeedback,
    boolean separable) {

  /** Options with nothing bound and nothing captured. */
  public static LinkOptions of(CompileOptions context) {
    return new LinkOptions(context, Map.of(), Map.of(), Map.of(), List.of(), true, false);
  }
}
