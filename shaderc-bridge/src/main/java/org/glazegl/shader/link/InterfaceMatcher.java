package org.glazegl.shader.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.language.Version;
import org.glazegl.shader.merge.StageCode;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.StageLayout;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/** Checks the inputs and outputs of each stage, and that adjacent stages agree about them. */
final class InterfaceMatcher {
  private final LinkOptions options;
  private final Limits limits;
  private final InfoLog log;

  InterfaceMatcher(LinkOptions options, InfoLog log) {
    this.options = options;
    limits = options.context().limits();
    this.log = log;
  }

  void check(List<LinkedStage> stages) {
    for (int i = 0; i < stages.size(); i++) {
      StageCode code = stages.get(i).code();
      checkBuiltInOutputs(code);
      if (code.stage() != Stage.VERTEX) {
        checkLocations(code, code.inputs(), ResourceLimits.inputLimit(code.stage()));
      }
      if (code.stage() != Stage.FRAGMENT) {
        checkLocations(code, code.outputs(), ResourceLimits.outputLimit(code.stage()));
      }
      if (i > 0) {
        checkPair(stages.get(i - 1).code(), code);
      }
    }
  }

  private void checkBuiltInOutputs(StageCode code) {
    if (code.stage() == Stage.VERTEX
        && !code.version().atLeast(140, 100)
        && !writes(code, "gl_Position")) {
      log.lenient("the vertex shader does not write gl_Position");
    }
    if (writes(code, "gl_ClipVertex")
        && (writes(code, "gl_ClipDistance") || writes(code, "gl_CullDistance"))) {
      log.error(
          "the "
              + code.stage().description
              + " shader writes both gl_ClipVertex and clip or cull distances");
    }
    if (code.usage().usesOtherStreams()
        && code.layout().outputPrimitive != StageLayout.Primitive.POINTS) {
      log.error("a geometry shader can use several vertex streams only if it outputs points");
    }
    int distances = 0;
    int kindsOfColor =
        (writes(code, "gl_FragColor") ? 1 : 0) + (writes(code, "gl_FragData") ? 1 : 0);
    boolean userOutput = false;
    for (Varying output : code.outputs()) {
      if (output.name().equals("gl_ClipDistance") || output.name().equals("gl_CullDistance")) {
        // An array that is neither sized nor written ends up with one element, which is not meant.
        int length = output.type().components();
        distances += output.variable().written || length > 1 ? length : 0;
      }
      userOutput |= !output.isBuiltIn() && output.variable().written;
    }
    if (distances > limits.get(Limit.MAX_COMBINED_CLIP_AND_CULL_DISTANCES)) {
      log.error("the " + code.stage().description + " shader has too many clip and cull distances");
    }
    if (kindsOfColor + (userOutput ? 1 : 0) > 1) {
      log.error(
          "the fragment shader writes more than one of gl_FragColor, gl_FragData and its own outputs");
    }
  }

  private static boolean writes(StageCode code, String name) {
    for (Varying output : code.outputs()) {
      if (output.variable().written && output.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  private void checkLocations(StageCode code, List<Varying> varyings, Limit components) {
    LocationSpace perVertex = new LocationSpace(limits.get(components) / 4);
    LocationSpace perPatch = new LocationSpace(limits.get(Limit.MAX_TESS_PATCH_COMPONENTS) / 4);
    for (Varying varying : varyings) {
      if (varying.location() == Layout.UNSET) {
        continue;
      }
      LocationSpace space = varying.isPatch() ? perPatch : perVertex;
      int count = Types.locationCount(varying.type());
      String subject = "'" + varying.name() + "' in the " + code.stage().description + " shader";
      if (!space.holds(varying.location(), count)) {
        log.error(subject + " lies past the last location");
      } else if (!space.claim(varying.location(), count)) {
        log.error(subject + " overlaps another variable at location " + varying.location());
      }
    }
  }

  private void checkPerVertex(StageCode producer, StageCode consumer) {
    boolean arrayed = consumer.stage() != Stage.FRAGMENT;
    List<String> written = producer.perVertexOutputs();
    List<String> read = arrayed ? consumer.perVertexInputs() : null;
    boolean implicit =
        (written == null && usesPerVertex(producer, producer.outputs()))
            || (read == null && arrayed && usesPerVertex(consumer, consumer.inputs()));
    boolean differ =
        (written != null && read != null)
            ? !written.equals(read)
            : (implicit && (written != null || read != null));
    if (implicit && options.separable() && producer.version().atLeast(150, 0)) {
      log.lenient(
          between(producer, consumer) + " are separable, so they must redeclare gl_PerVertex");
    } else if (differ) {
      log.lenient(between(producer, consumer) + " redeclare gl_PerVertex differently");
    }
  }

  private static boolean usesPerVertex(StageCode code, List<Varying> varyings) {
    for (Varying varying : varyings) {
      if (StageCode.PER_VERTEX_MEMBERS.contains(varying.name())
          && code.usage().uses(varying.variable())) {
        return true;
      }
    }
    return false;
  }

  private void checkPair(StageCode producer, StageCode consumer) {
    checkPerVertex(producer, consumer);
    Set<Variable> blocksChecked = new HashSet<>();
    for (Varying input : consumer.inputs()) {
      Variable instance = input.instance();
      if (instance != null && blocksChecked.add(instance)) {
        checkBlock(producer, consumer, input);
      }
      if (!input.isBuiltIn()) {
        checkInput(producer, consumer, input);
      }
    }
    checkColor(producer, consumer, "Color");
    checkColor(producer, consumer, "SecondaryColor");
    if (consumer.version().es() && consumer.version().number() == 100) {
      checkBuiltInInvariance(producer, "gl_Position", consumer, "gl_FragCoord");
      checkBuiltInInvariance(producer, "gl_PointSize", consumer, "gl_PointCoord");
    }
  }

  private void checkBlock(StageCode producer, StageCode consumer, Varying member) {
    Type inputType = Objects.requireNonNull(member.instanceType());
    Block block = (Block) inputType.withoutArrays();
    for (Varying output : producer.outputs()) {
      Type outputType = output.instanceType();
      if (outputType != null
          && outputType.withoutArrays() instanceof Block other
          && other.name().equals(block.name())) {
        if (!Types.withDimensionsOf(outputType, block).equals(inputType)
            || !memberNames(block).equals(memberNames(other))) {
          log.error(
              between(producer, consumer) + " declare block '" + block.name() + "' differently");
        }
        return;
      }
    }
  }

  private static List<String> memberNames(Block block) {
    List<String> names = new ArrayList<>();
    for (Variable member : block.members()) {
      names.add(member.name);
    }
    return names;
  }

  private void checkInput(StageCode producer, StageCode consumer, Varying input) {
    Varying output = input.sourceAmong(producer.outputs());
    boolean used = consumer.usage().uses(input.variable());
    String subject =
        "the " + consumer.stage().description + " shader's input '" + input.name() + "'";
    if (output == null) {
      if (used) {
        log.lenient(
            subject + " is not an output of the " + producer.stage().description + " shader");
      }
      return;
    }
    if (!Types.sameShape(input.type(), output.type())) {
      String message = subject + " is " + input.type() + ", but the output is " + output.type();
      if (used) {
        log.error(message);
      } else {
        log.lenient(message);
      }
    } else if (input.isPatch() != output.isPatch()) {
      log.error(
          between(producer, consumer) + " disagree on whether '" + input.name() + "' is per patch");
    }
    if (used && output.variable().layout.stream != 0) {
      log.error(subject + " is in a vertex stream that is not rasterised");
    }
    Version version = consumer.version();
    if (!version.atLeast(430, 0)) {
      compare(Qualifier.SAMPLE, input, output, subject);
    }
    if (used && !output.variable().written && !version.atLeast(130, 100)) {
      log.lenient(subject + " is not written by the " + producer.stage().description + " shader");
    }
    compare(Qualifier.FLAT, input, output, subject);
    compare(Qualifier.NOPERSPECTIVE, input, output, subject);
    if (!version.atLeast(420, 300) && !producer.layout().invariantAll && !options.separable()) {
      compare(Qualifier.INVARIANT, input, output, subject);
    }
  }

  private void compare(Qualifier qualifier, Varying input, Varying output, String subject) {
    if (input.variable().has(qualifier) != output.variable().has(qualifier)) {
      log.lenient(subject + " and its output are not both '" + qualifier.keyword() + "'");
    }
  }

  private void checkColor(StageCode producer, StageCode consumer, String color) {
    Varying input = consumer.usedInput("gl_" + color);
    for (String face : List.of("gl_Front", "gl_Back")) {
      Varying output = producer.usedOutput(face + color);
      if (input != null && output != null) {
        for (Qualifier qualifier :
            List.of(Qualifier.SMOOTH, Qualifier.FLAT, Qualifier.NOPERSPECTIVE)) {
          compare(qualifier, input, output, input.name());
        }
      }
    }
  }

  private void checkBuiltInInvariance(
      StageCode producer, String output, StageCode consumer, String input) {
    if (isInvariant(consumer, input) && !isInvariant(producer, output)) {
      log.lenient(input + " can be invariant only if " + output + " is");
    }
  }

  private static boolean isInvariant(StageCode code, String name) {
    for (Variable global : code.globals()) {
      if (global.name.equals(name)) {
        return global.has(Qualifier.INVARIANT);
      }
    }
    return false;
  }

  private static String between(StageCode producer, StageCode consumer) {
    return "the "
        + producer.stage().description
        + " and "
        + consumer.stage().description
        + " shaders";
  }
}
