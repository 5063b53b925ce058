package org.glazegl.shader.arb;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Counts what a program uses, and refuses it as soon as it passes a limit. */
final class Usage {
  private final Cursor in;
  private final int[] counts = new int[AssemblyResource.values().length];
  private final Set<String> parameters = new HashSet<>();
  private final Set<String> indexedState = new HashSet<>();

  // The temporaries that the current phase of texture and then arithmetic instructions has touched.
  private final Set<String> writtenInPhase = new HashSet<>();
  private final Set<String> usedByArithmetic = new HashSet<>();

  Usage(Cursor in) {
    this.in = in;
    counts[AssemblyResource.TEXTURE_INDIRECTIONS.ordinal()] = 1;
  }

  int[] counts() {
    return counts;
  }

  /** Adds to a count, and returns its former value. */
  int add(AssemblyResource resource, int amount) throws AssemblyException {
    int before = counts[resource.ordinal()];
    counts[resource.ordinal()] += amount;
    int limit = resource.limit(in.stage);
    if (before + amount > limit) {
      throw in.errorInWhole(
          "the number of " + resource.description + " exceeds the limit of " + limit);
    }
    return before;
  }

  /** Counts a vector unless it is bound already. */
  void bind(Parameter parameter) throws AssemblyException {
    add(AssemblyResource.PARAMETERS, parameters.add(parameter.glsl()) ? 1 : 0);
  }

  /**
   * Counts the repeated constants in an array that is addressed relatively, as each needs a place
   * of its own.
   */
  void index(List<Parameter> elements) throws AssemblyException {
    Set<String> distinct = new HashSet<>();
    for (Parameter element : elements) {
      distinct.add(element.glsl());
      if (!element.constant() && !indexedState.add(element.glsl())) {
        throw in.errorInWhole("relatively addressed arrays bind the same state twice");
      }
    }
    add(AssemblyResource.PARAMETERS, elements.size() - distinct.size());
  }

  /**
   * Counts an instruction. A texture instruction starts a new phase, or indirection, if it depends
   * on the current one.
   *
   * @param written the temporary that it writes, or ""
   */
  void instruction(boolean texture, List<String> read, String written) throws AssemblyException {
    add(AssemblyResource.INSTRUCTIONS, 1);
    add(texture ? AssemblyResource.TEXTURE_INSTRUCTIONS : AssemblyResource.ALU_INSTRUCTIONS, 1);
    if (!texture) {
      usedByArithmetic.addAll(read);
      usedByArithmetic.add(written);
    } else if (!Collections.disjoint(writtenInPhase, read)
        || (!written.isEmpty() && usedByArithmetic.contains(written))) {
      add(AssemblyResource.TEXTURE_INDIRECTIONS, 1);
      writtenInPhase.clear();
      usedByArithmetic.clear();
    }
    writtenInPhase.add(written);
  }
}
