package org.glazegl.shader.translate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.link.ResourceLimits;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Usage;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.print.StagePrinter;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Type;

/**
 * The values that pass from one stage to the next, at locations from 0.
 *
 * <p>Each value normally has locations of its own. GL counts components while Vulkan counts whole
 * locations, so when that does not fit, the values are split into scalars and packed four to a
 * location, with those that interpolate alike.
 */
final class Connection {
  private static final String FLAT = "flat ";

  /**
   * One value.
   *
   * @param value the producer's expression, of {@code producedType}
   * @param input the consumer's variable
   * @param element the element of the input that receives it, such as "[2]", or "" for all of it
   * @param type the consumer's type for it, which has the same shape
   */
  private record Channel(
      String value,
      Type producedType,
      Varying input,
      String element,
      Type type,
      String interpolation) {}

  private final StagePrinter producer;
  private final StagePrinter consumer;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Type> locatedTypes = new ArrayList<>();
  private int nextLocation;

  Connection(StagePrinter producer, StagePrinter consumer) {
    this.producer = producer;
    this.consumer = consumer;
  }

  /** Feeds an input from an output. One that cannot take the output's value stays zero. */
  void add(Varying output, Varying input, String interpolation) {
    String value = producer.nameOf(output);
    if (input.isBuiltIn()
        && input.type() instanceof ArrayType read
        && output.type() instanceof ArrayType written) {
      // The two sides size a built-in array for themselves, and often use a single element.
      int elements =
          producer.code.usage().elements(output.variable())
              & (input.perVertex()
                  ? Usage.ALL_ELEMENTS
                  : consumer.code.usage().elements(input.variable()));
      for (int i = 0; i < Math.min(read.length(), written.length()); i++) {
        if ((elements & (1 << i)) != 0) {
          channels.add(
              new Channel(
                  value + "[" + i + "]",
                  read.element(),
                  input,
                  "[" + i + "]",
                  read.element(),
                  interpolation));
        }
      }
    } else if (Types.sameShape(output.type(), input.type())) {
      channels.add(new Channel(value, output.type(), input, "", input.type(), interpolation));
    } else if (isPrefix(input.type(), output.type())) {
      add(input.type() + "(" + value + ")", input, interpolation);
    }
  }

  /** Feeds an input of a numeric type with the value of one of the producer's expressions. */
  void add(String value, Varying input, String interpolation) {
    channels.add(new Channel(value, input.type(), input, "", input.type(), interpolation));
  }

  /** Matching by location lets a vector feed a shorter one. */
  private static boolean isPrefix(Type input, Type output) {
    return input instanceof Numeric read
        && output instanceof Numeric written
        && !read.isMatrix()
        && written.isVector()
        && read.scalar() == written.scalar()
        && read.rows() < written.rows();
  }

  /**
   * Declares both sides, and returns the first location that is left.
   *
   * @param reservedOutputs the producer's locations that built-ins and transform feedback need
   * @param reservedInputs the consumer's locations that built-ins need
   */
  int declare(int reservedOutputs, int reservedInputs) {
    Limits limits = producer.linked.limits();
    int available =
        Math.min(
            limits.get(ResourceLimits.outputLimit(producer.stage())) / 4 - reservedOutputs,
            limits.get(ResourceLimits.inputLimit(consumer.stage())) / 4 - reservedInputs);
    int needed = 0;
    for (Channel channel : channels) {
      needed += Types.locationCount(channel.type);
    }
    Map<String, List<Channel>> packed = new LinkedHashMap<>();
    for (Channel channel : channels) {
      if (needed <= available || fillsItsLocations(channel.type)) {
        declareWhole(channel);
      } else {
        String group = consumer.stage() == Stage.FRAGMENT ? channel.interpolation : FLAT;
        packed.putIfAbsent(group, new ArrayList<>());
        Objects.requireNonNull(packed.get(group)).add(channel);
      }
    }
    for (Map.Entry<String, List<Channel>> group : packed.entrySet()) {
      declarePacked(group.getKey(), group.getValue());
    }
    return nextLocation;
  }

  /** The type of each variable that was declared, under the consumer's types, by location. */
  List<Type> locatedTypes() {
    return locatedTypes;
  }

  private static boolean fillsItsLocations(Type type) {
    return Types.wordCount(type) == 4 * Types.locationCount(type);
  }

  private void declareWhole(Channel channel) {
    Varying input = channel.input;
    boolean direct = channel.element.isEmpty() && !consumer.text.names.has(input.variable());
    String name = direct ? consumer.text.names.of(input.variable()) : "in_" + nextLocation;
    declareVariable(channel.value, channel.producedType, name, channel.type, channel.interpolation);
    if (direct) {
      consumer.expressions.markInterpolant(input.variable());
    } else {
      assign(consumer, input, channel.element, name + vertexIndex());
    }
  }

  private void declarePacked(String interpolation, List<Channel> group) {
    boolean bits = interpolation.startsWith(FLAT);
    List<String> sent = new ArrayList<>();
    for (Channel channel : group) {
      if (bits) {
        sent.addAll(Words.bitsOf(channel.value, channel.producedType, producer.text.names));
      } else {
        for (Words.Part part : Words.partsOf(channel.producedType, producer.text.names)) {
          sent.add(channel.value + part.selector());
        }
      }
    }
    List<String> received = new ArrayList<>();
    for (int first = 0; first < sent.size(); first += 4) {
      List<String> four = sent.subList(first, Math.min(first + 4, sent.size()));
      Numeric type = Numeric.of(bits ? Scalar.UINT : Scalar.FLOAT, four.size());
      String name = "in_" + nextLocation;
      declareVariable(type + "(" + String.join(", ", four) + ")", type, name, type, interpolation);
      for (int i = 0; i < four.size(); i++) {
        received.add(name + vertexIndex() + "." + "xyzw".charAt(i));
      }
    }
    int at = 0;
    for (Channel channel : group) {
      for (Words.Part part : Words.partsOf(channel.type, consumer.text.names)) {
        assign(
            consumer,
            channel.input,
            channel.element + part.selector(),
            bits ? Words.fromBits(part.scalar(), received, at) : received.get(at));
        at += part.words();
      }
    }
  }

  private void declareVariable(
      String value, Type producedType, String name, Type type, String interpolation) {
    String layout = "layout(location = " + nextLocation + ") ";
    String output = "out_" + nextLocation;
    boolean fragment = consumer.stage() == Stage.FRAGMENT;
    String qualifiers = fragment ? interpolation : "";
    producer.text.declare(
        layout
            + qualifiers.replace("sample ", "")
            + "out "
            + producer.text.type(producedType)
            + " "
            + output);
    producer.text.after(output + " = " + value + ";");
    consumer.text.declare(
        layout
            + qualifiers
            + "in "
            + consumer.text.type(type)
            + " "
            + name
            + (fragment ? "" : "[]"));
    locatedTypes.add(type);
    nextLocation += Types.locationCount(type);
  }

  private String vertexIndex() {
    return consumer.stage() == Stage.FRAGMENT ? "" : "[v]";
  }

  /**
   * Copies a value, which names the vertex as {@code v} if there are several, to a private input.
   */
  static void assign(StagePrinter consumer, Varying input, String selector, String value) {
    String name = consumer.nameOf(input);
    if (input.perVertex()) {
      String count = consumer.stage() == Stage.GEOMETRY ? name + ".length()" : "gl_PatchVerticesIn";
      consumer.text.before(
          "for (int v = 0; v < "
              + count
              + "; v++) "
              + name
              + "[v]"
              + selector
              + " = "
              + value
              + ";");
    } else {
      consumer.text.before(name + selector + " = " + value + ";");
    }
  }
}
