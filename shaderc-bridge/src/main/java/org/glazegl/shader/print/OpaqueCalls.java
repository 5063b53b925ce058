package org.glazegl.shader.print;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.link.OpaqueValue;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Usage;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.VoidType;
import org.glazegl.shader.variant.SamplerFixup;
import org.glazegl.shader.variant.StateVariable;

/**
 * Prints the calls that take a sampler, image or atomic counter. Where only one can arrive the call
 * names it; otherwise a helper switches on its handle, which the driver folds away once it inlines.
 */
final class OpaqueCalls {
  private final ShaderText text;
  private final DefaultBlock block;
  private final Usage usage;
  private final Map<Integer, OpaqueValue> values = new HashMap<>();
  private final Map<Integer, Integer> fixups = new HashMap<>();

  OpaqueCalls(LinkedStage linked, ShaderText text, DefaultBlock block, long packedFixups) {
    this.text = text;
    this.block = block;
    usage = linked.code().usage();
    int sampler = 0;
    for (OpaqueValue value : linked.opaqueValues()) {
      values.put(value.handle(), value);
      if (value.type().kind() == Opaque.Kind.SAMPLER) {
        fixups.put(value.handle(), SamplerFixup.of(packedFixups, sampler++));
      }
    }
  }

  /** The handles of a uniform that holds nothing but opaque values, as a constant. */
  String handles(Type type, int first) {
    if (!(type instanceof ArrayType array)) {
      return Integer.toString(first);
    }
    List<String> elements = new ArrayList<>();
    for (int i = 0; i < array.length(); i++) {
      elements.add(handles(array.element(), first + i * Types.elementCount(array.element())));
    }
    return text.type(type) + "(" + String.join(", ", elements) + ")";
  }

  /** Whether a call needs its first argument's value, which is not so when only one is possible. */
  boolean needsHandle(Expression opaque) {
    return usage.handlesOf(opaque).cardinality() > 1;
  }

  /**
   * A call, given its printed arguments.
   *
   * @param legacyShadow whether the comparison's result is spread as GL_DEPTH_TEXTURE_MODE says
   */
  String call(Expression.BuiltInCall call, List<String> arguments, boolean legacyShadow) {
    BitSet handles = usage.handlesOf(call.arguments().get(0));
    Type result = legacyShadow ? Numeric.VEC4 : call.type();
    if (handles.cardinality() == 1) {
      return direct(call, valueOf(handles.nextSetBit(0)), arguments, legacyShadow);
    }
    List<String> parameters = new ArrayList<>();
    List<String> passed = new ArrayList<>();
    List<String> inner = new ArrayList<>(arguments);
    for (int i = 0; i < arguments.size(); i++) {
      // Offsets and the like must stay constant expressions.
      if (Constant.valueOf(call.arguments().get(i)) == null) {
        parameters.add(text.type(call.arguments().get(i).type()) + " p" + i);
        passed.add(arguments.get(i));
        inner.set(i, "p" + i);
      }
    }
    boolean returns = result != VoidType.VOID;
    StringBuilder body = new StringBuilder("  switch (p0) {\n");
    for (int handle = handles.nextSetBit(0); handle >= 0; handle = handles.nextSetBit(handle + 1)) {
      body.append("    case ").append(handle).append(returns ? ": return " : ": ");
      body.append(direct(call, valueOf(handle), inner, legacyShadow))
          .append(returns ? ";\n" : "; break;\n");
    }
    body.append("    default: break;\n  }\n")
        .append(returns ? "  return " + text.zero(result) + ";\n" : "");
    return text.helper(
            text.type(result),
            "select_" + call.name(),
            String.join(", ", parameters),
            body.toString())
        + "("
        + String.join(", ", passed)
        + ")";
  }

  private OpaqueValue valueOf(int handle) {
    return Objects.requireNonNull(values.get(handle));
  }

  private String direct(
      Expression.BuiltInCall call, OpaqueValue value, List<String> given, boolean legacyShadow) {
    if (value.type().kind() == Opaque.Kind.ATOMIC_COUNTER) {
      return counter(call.name(), value, String.join(", ", given.subList(1, given.size())));
    }
    List<String> arguments = new ArrayList<>(given);
    arguments.set(0, Resources.nameOf(value));
    if (value.type().kind() == Opaque.Kind.SAMPLER) {
      adaptLookup(call, value, arguments);
    }
    if (block.isPaged(value)) {
      return inLayer(call, arguments);
    }
    String lookup =
        filters(call, value)
            ? filtered(call, value, arguments)
            : call.name() + "(" + String.join(", ", arguments) + ")";
    if (Resources.hasOtherSign(value.type(), fixups.getOrDefault(value.handle(), 0))) {
      return text.type(call.type()) + "(" + lookup + ")";
    }
    if (value.type().dimension() == Opaque.Dimension.BUFFER && call.name().equals("texelFetch")) {
      return spreadComponents(lookup, call.type(), fixups.getOrDefault(value.handle(), 0));
    }
    if (!legacyShadow) {
      return lookup;
    }
    String spread =
        text.helper(
            "vec4",
            "spread_depth",
            "float r, vec4 mode",
            "  return vec4(r * mode.rgb, mode.a != 0.0 ? r : 1.0);\n");
    return spread
        + "("
        + lookup
        + ", "
        + block.state(StateVariable.DEPTH_TEXTURE_MODE, value.source())
        + ")";
  }

  /** A lookup in a 2D texture, made in the array layer that holds its copy. */
  private String inLayer(Expression.BuiltInCall call, List<String> arguments) {
    String name = call.name();
    if (!name.equals("textureSize") && !name.startsWith("textureQuery")) {
      Numeric type = (Numeric) call.arguments().get(1).type();
      String result = name.startsWith("texelFetch") ? "ivec3" : "vec3";
      String point = name.contains("Proj") ? "p.xy / p[" + (type.rows() - 1) + "]" : "p";
      String locate =
          text.helper(
              result,
              "in_layer",
              type + " p",
              "  return " + result + "(" + point + ", " + DefaultBlock.TEXTURE_LAYER + ");\n");
      arguments.set(1, locate + "(" + arguments.get(1) + ")");
    }
    return name.replace("Proj", "")
        + "("
        + String.join(", ", arguments)
        + ")"
        + (name.equals("textureSize") ? ".xy" : "");
  }

  private boolean filters(Expression.BuiltInCall call, OpaqueValue value) {
    String name = call.name();
    return (fixups.getOrDefault(value.handle(), 0) & SamplerFixup.FILTERED) != 0
        && value.type().scalar() == Scalar.FLOAT
        && name.startsWith("texture")
        && !name.equals("textureSize")
        && !name.startsWith("textureQuery")
        && !name.startsWith("textureGather");
  }

  /** Linear filtering from nearest lookups, which leaves wrapping to the sampler. */
  private String filtered(Expression.BuiltInCall call, OpaqueValue value, List<String> arguments) {
    List<String> parameters = new ArrayList<>();
    List<String> passed = new ArrayList<>();
    List<String> inner = new ArrayList<>(arguments);
    for (int i = 1; i < arguments.size(); i++) {
      if (i == 1 || Constant.valueOf(call.arguments().get(i)) == null) {
        parameters.add(text.type(call.arguments().get(i).type()) + " p" + i);
        passed.add(arguments.get(i));
        inner.set(i, "p" + i);
      }
    }
    boolean plane = value.type().dimension().coordinates() > 1;
    String axes = plane ? ".xy" : ".xx";
    String body =
        "  vec2 size = vec2(textureSize("
            + arguments.get(0)
            + ", 0)"
            + axes
            + ");\n"
            + "  vec2 at = p1"
            + axes
            + " * size - 0.5;\n"
            + "  "
            + call.type()
            + " sum = "
            + call.type()
            + "(0.0);\n"
            + "  for (int i = 0; i < 4; i++) {\n"
            + "    vec2 corner = vec2(i & 1, i >> 1);\n"
            + "    vec2 weight = mix(1.0 - fract(at), fract(at), corner);\n"
            + "    vec2 centre = (floor(at) + corner + 0.5) / size;\n"
            + (plane ? "    p1.xy = centre;\n" : "    p1.x = centre.x;\n")
            + "    sum += weight.x * weight.y * "
            + call.name()
            + "("
            + String.join(", ", inner)
            + ");\n"
            + "  }\n  return sum;\n";
    return text.helper(text.type(call.type()), "filtered", String.join(", ", parameters), body)
        + "("
        + String.join(", ", passed)
        + ")";
  }

  /** A buffer texture in one of the old formats has its components in the first channels. */
  private String spreadComponents(String lookup, Type type, int fixup) {
    String channels =
        switch (fixup) {
          case SamplerFixup.ALPHA -> "0, 0, 0, t.r";
          case SamplerFixup.LUMINANCE -> "t.rrr, 1";
          case SamplerFixup.LUMINANCE_ALPHA -> "t.rrrg";
          case SamplerFixup.INTENSITY -> "t.rrrr";
          default -> "";
        };
    String name = text.type(type);
    return channels.isEmpty()
        ? lookup
        : text.helper(
                name,
                "spread_components",
                name + " t",
                "  return " + name + "(" + channels + ");\n")
            + "("
            + lookup
            + ")";
  }

  private String counter(String function, OpaqueValue value, String operands) {
    String bias = block.state(StateVariable.ATOMIC_COUNTER_BIAS, Resources.bindingOf(value));
    String word = Resources.nameOf(value) + "[" + bias + " + " + value.source() + "]";
    return switch (function) {
      case "atomicCounterIncrement" -> "atomicAdd(" + word + ", 1u)";
      case "atomicCounterDecrement" -> "(atomicAdd(" + word + ", 0xFFFFFFFFu) - 1u)";
      case "atomicCounter" -> "atomicAdd(" + word + ", 0u)";
      case "atomicCounterSubtractARB" -> "atomicAdd(" + word + ", 0u - (" + operands + "))";
      default ->
          function.replace("Counter", "").replace("ARB", "") + "(" + word + ", " + operands + ")";
    };
  }

  /**
   * A rectangle is bound as a 2D texture, and GL_CLAMP is a border sampler with clamped
   * coordinates.
   */
  private void adaptLookup(Expression.BuiltInCall call, OpaqueValue value, List<String> arguments) {
    String name = call.name();
    boolean rectangle = value.type().dimension() == Opaque.Dimension.RECTANGLE;
    if (name.equals("textureSize") || name.startsWith("texelFetch")) {
      if (rectangle) {
        arguments.add(name.equals("textureSize") ? 1 : 2, "0");
      }
      return;
    }
    int fixup = fixups.getOrDefault(value.handle(), 0);
    int axes = fixup & ((1 << value.type().dimension().coordinates()) - 1);
    if (value.type().dimension() == Opaque.Dimension.CUBE || name.startsWith("textureQuery")) {
      axes = 0;
    }
    if (arguments.size() < 2 || (!rectangle && axes == 0 && !filters(call, value))) {
      return;
    }
    String size = "vec2(textureSize(" + arguments.get(0) + ", 0))";
    Numeric type = (Numeric) call.arguments().get(1).type();
    StringBuilder body = new StringBuilder();
    if (name.contains("Proj") && fixup != 0) {
      body.append("  p /= p[").append(type.rows() - 1).append("];\n");
    }
    if (rectangle) {
      body.append("  p.xy /= ").append(size).append(";\n");
    }
    for (int axis = 0; axis < 3; axis++) {
      if ((axes & (1 << axis)) != 0) {
        String component = "p." + "xyz".charAt(axis);
        String side = "float(textureSize(" + arguments.get(0) + ", 0)." + "xyz".charAt(axis) + ")";
        String wrapped = component;
        if ((fixup & SamplerFixup.MIRRORED) != 0) {
          wrapped = "max(abs(" + component + "), 0.5 / " + side + ")";
        }
        if ((fixup & SamplerFixup.UNBOUNDED) == 0) {
          wrapped = "clamp(" + wrapped + ", 0.0, 1.0)";
        }
        body.append("  ").append(component).append(" = ").append(wrapped).append(";\n");
      }
    }
    String adapt = text.helper(type.toString(), "coordinates", type + " p", body + "  return p;\n");
    arguments.set(1, adapt + "(" + arguments.get(1) + ")");
    if (rectangle && name.contains("Grad")) {
      arguments.set(2, "(" + arguments.get(2) + ") / " + size);
      arguments.set(3, "(" + arguments.get(3) + ") / " + size);
    }
  }
}
