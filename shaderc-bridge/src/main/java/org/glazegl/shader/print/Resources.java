package org.glazegl.shader.print;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.link.OpaqueValue;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.variant.Binding;
import org.glazegl.shader.variant.SamplerFixup;
import org.glazegl.shader.variant.TextureShape;
import org.glazegl.shader.variant.TextureUse;
import org.jspecify.annotations.Nullable;

/**
 * Declares what a stage binds in sets 2 and 3. Every sampler and image has a binding of its own, so
 * arrays of them need no device feature, and atomic counters live in storage buffers.
 */
final class Resources {
  private final LinkedStage linked;
  private final ShaderText text;
  private final DefaultBlock ownBlock;
  private final BindingNumbers numbers;
  private final List<Binding> bindings;
  private final Set<Integer> counterBuffers = new HashSet<>();

  Resources(
      LinkedStage linked,
      ShaderText text,
      DefaultBlock ownBlock,
      BindingNumbers numbers,
      List<Binding> bindings) {
    this.linked = linked;
    this.text = text;
    this.ownBlock = ownBlock;
    this.numbers = numbers;
    this.bindings = bindings;
  }

  static String nameOf(OpaqueValue value) {
    return switch (value.type().kind()) {
      case SAMPLER -> "sampler_" + value.handle();
      case IMAGE -> "image_" + value.handle();
      case ATOMIC_COUNTER -> "counters_" + bindingOf(value);
    };
  }

  static int bindingOf(OpaqueValue counter) {
    return Math.max(counter.uniform().layout.binding, 0);
  }

  void declare(long fixups) {
    int sampler = 0;
    for (OpaqueValue value : linked.opaqueValues()) {
      if (value.type().kind() != Opaque.Kind.ATOMIC_COUNTER) {
        declareTexture(
            value,
            value.type().kind() == Opaque.Kind.SAMPLER ? SamplerFixup.of(fixups, sampler++) : 0);
      } else if (counterBuffers.add(bindingOf(value))) {
        String place = bind(Binding.Kind.ATOMIC_COUNTERS, 1, bindingOf(value), null, true);
        text.declare(
            "layout("
                + place
                + ", std430) coherent buffer Counters_"
                + bindingOf(value)
                + " { uint "
                + nameOf(value)
                + "[]; }");
      }
    }
    for (Map.Entry<Variable, Integer> block : linked.blockIndices().entrySet()) {
      declareBlock(block.getKey(), block.getValue());
    }
  }

  static boolean hasOtherSign(Opaque type, int fixup) {
    return type.scalar() != Scalar.FLOAT && (fixup & SamplerFixup.OTHER_SIGN) != 0;
  }

  private void declareTexture(OpaqueValue value, int fixup) {
    Opaque type = value.type();
    if (hasOtherSign(type, fixup)) {
      type =
          new Opaque(
              type.kind(),
              type.scalar() == Scalar.INT ? Scalar.UINT : Scalar.INT,
              type.dimension(),
              type.arrayed(),
              type.multisample(),
              false);
    }
    Variable uniform = value.uniform();
    boolean buffer = type.dimension() == Opaque.Dimension.BUFFER;
    String declaration =
        "uniform "
            + type.toString().replace("Rect", "")
            + (ownBlock.isPaged(value) ? "Array " : " ")
            + nameOf(value);
    if (type.kind() == Opaque.Kind.SAMPLER) {
      Binding.Kind kind = buffer ? Binding.Kind.SAMPLER_BUFFER : Binding.Kind.SAMPLER;
      TextureUse declared = value.textureUse();
      TextureUse use =
          ownBlock.isPaged(value)
              ? new TextureUse(declared.source(), TextureShape.ARRAY_2D, declared.type(), false)
              : declared;
      text.declare("layout(" + bind(kind, 1, value.source(), use, false) + ") " + declaration);
      return;
    }
    Binding.Kind kind = buffer ? Binding.Kind.IMAGE_BUFFER : Binding.Kind.IMAGE;
    String place =
        bind(kind, 1, value.source(), value.textureUse(), !uniform.has(Qualifier.READONLY));
    String format = uniform.layout.format;
    if (format == null && !uniform.has(Qualifier.WRITEONLY)) {
      text.requireExtension("GL_EXT_shader_image_load_formatted");
    }
    text.declare(
        "layout("
            + place
            + (format == null ? "" : ", " + format)
            + ") "
            + memoryQualifiers(uniform)
            + declaration);
  }

  private void declareBlock(Variable instance, int index) {
    Block block = (Block) instance.type.withoutArrays();
    boolean storage = instance.storage == Storage.BUFFER;
    boolean written = instance.written;
    StringBuilder members = new StringBuilder();
    for (Variable member : block.members()) {
      written |= member.written;
      members.append(member.layout.rowMajor ? "  layout(row_major) " : "  ");
      members.append(storage ? memoryQualifiers(member) : "");
      members
          .append(text.type(member.type))
          .append(' ')
          .append(text.names.of(member))
          .append(";\n");
    }
    int count = Types.elementCount(instance.type);
    text.declare(
        "layout("
            + bind(
                storage ? Binding.Kind.STORAGE_BLOCK : Binding.Kind.UNIFORM_BLOCK,
                count,
                index,
                null,
                storage && written)
            + (instance.layout.packing == Layout.Packing.STD430 ? ", std430) " : ", std140) ")
            + (!storage ? "uniform " : written ? "buffer " : "readonly buffer ")
            + text.names.of(block, block.name())
            + " {\n"
            + members
            + "} "
            + text.names.of(instance)
            + (instance.type instanceof ArrayType ? "[" + count + "]" : ""));
  }

  private static String memoryQualifiers(Variable variable) {
    StringBuilder keywords = new StringBuilder();
    for (Qualifier qualifier : variable.qualifiers) {
      if (qualifier.isMemory()) {
        keywords.append(qualifier.keyword()).append(' ');
      }
    }
    return keywords.toString();
  }

  private String bind(
      Binding.Kind kind, int count, int source, @Nullable TextureUse texture, boolean written) {
    Binding binding = numbers.next(kind, count, source, texture, written);
    bindings.add(binding);
    return "set = " + binding.set() + ", binding = " + binding.binding();
  }
}
