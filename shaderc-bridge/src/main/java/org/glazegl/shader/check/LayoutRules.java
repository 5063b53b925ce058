package org.glazegl.shader.check;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/** Applies layout qualifiers to variables, blocks and members, and keeps the defaults for them. */
final class LayoutRules {
  private static final String IMAGE_FORMATS =
      " rgba32f rgba16f rg32f rg16f r11f_g11f_b10f r32f r16f rgba16 rgb10_a2 rgba8 rg16 rg8 r16 r8"
          + " rgba16_snorm rgba8_snorm rg16_snorm rg8_snorm r16_snorm r8_snorm"
          + " rgba32i rgba16i rgba8i rg32i rg16i rg8i r32i r16i r8i"
          + " rgba32ui rgba16ui rgb10_a2ui rgba8ui rg32ui rg16ui rg8ui r32ui r16ui r8ui ";

  private static final int COUNTER_BYTES = 4;

  private final Compilation unit;
  private final Layout uniformDefaults = new Layout();
  private final Layout bufferDefaults = new Layout();
  private final Map<Integer, Integer> nextCounterOffsets = new HashMap<>();
  private int defaultCounterBinding = Layout.UNSET;
  int defaultStream;

  LayoutRules(Compilation unit) {
    this.unit = unit;
  }

  /** Lays out a global that is not a block. */
  void variable(Variable variable, Qualifiers qualifiers) {
    LayoutIdentifiers ids = new LayoutIdentifiers(unit, qualifiers, variable.position);
    if (variable.storage == Storage.UNIFORM) {
      uniform(variable, ids);
    } else if (variable.storage == Storage.IN || variable.storage == Storage.OUT) {
      boolean outward = unit.interfaces.facesApplication(variable.storage);
      Feature feature = outward ? Feature.ATTRIBUTE_LOCATIONS : Feature.VARYING_LOCATIONS;
      variable.layout.location = location(ids, feature);
      if (outward && variable.storage == Storage.OUT) {
        variable.layout.index = ids.value("index", Feature.BLEND_INDEX, 0, 1);
        if (variable.layout.index != Layout.UNSET && variable.layout.location == Layout.UNSET) {
          unit.log.error(variable.position, "layout qualifier `index' needs a location");
        }
      }
      stream(variable, ids, defaultStream);
    }
    ids.refuseRest();
  }

  /** A location that is too high is the linker's to refuse; it only must not overflow there. */
  private static int location(LayoutIdentifiers ids, Feature feature) {
    return Math.min(ids.value("location", feature, 0, Integer.MAX_VALUE), Short.MAX_VALUE);
  }

  private void uniform(Variable variable, LayoutIdentifiers ids) {
    Type element = variable.type.withoutArrays();
    int count = elementCount(variable.type);
    if (!element.equals(Opaque.ATOMIC_UINT)) {
      Limit locations =
          element instanceof SubroutineType
              ? Limit.MAX_SUBROUTINE_UNIFORM_LOCATIONS
              : Limit.MAX_UNIFORM_LOCATIONS;
      variable.layout.location =
          ids.value("location", Feature.UNIFORM_LOCATIONS, 0, unit.limit(locations) - count);
    }
    if (!(element instanceof Opaque opaque)) {
      return;
    }
    switch (opaque.kind()) {
      case SAMPLER ->
          binding(variable, ids, Feature.PACK_420, Limit.MAX_COMBINED_TEXTURE_IMAGE_UNITS);
      case IMAGE -> {
        binding(variable, ids, Feature.PACK_420, Limit.MAX_IMAGE_UNITS);
        format(variable, opaque, ids);
      }
      case ATOMIC_COUNTER -> counter(variable, ids, count);
    }
  }

  private void binding(Variable variable, LayoutIdentifiers ids, Feature feature, Limit limit) {
    variable.layout.binding =
        ids.value("binding", feature, 0, unit.limit(limit) - elementCount(variable.type));
  }

  private static int elementCount(Type type) {
    return type instanceof ArrayType array
        ? Math.max(array.length(), 1) * elementCount(array.element())
        : 1;
  }

  private void format(Variable image, Opaque type, LayoutIdentifiers ids) {
    for (String name : ids.names()) {
      if (IMAGE_FORMATS.contains(" " + name + " ") && ids.flag(name, Feature.IMAGES)) {
        image.layout.format = name;
        Scalar scalar =
            name.endsWith("ui") ? Scalar.UINT : name.endsWith("i") ? Scalar.INT : Scalar.FLOAT;
        if (scalar != type.scalar()) {
          unit.log.error(image.position, "format `" + name + "' does not suit " + type);
        }
      }
    }
    if (image.layout.format == null && !image.has(Qualifier.WRITEONLY)) {
      unit.log.error(image.position, "image `" + image.name + "' needs a format or `writeonly'");
    }
  }

  /** The extension, unlike GLSL 4.20, says where counters go with {@code layout(...) uniform;}. */
  void counterDefaults(LayoutIdentifiers ids, Position at) {
    if (!unit.version().atLeast(420, 310)
        && unit.dialect.has(Feature.ATOMIC_COUNTERS)
        && ids.names().contains("offset")) {
      Variable none = new Variable("", Opaque.ATOMIC_UINT, Storage.UNIFORM);
      none.position = at;
      counter(none, ids, 0);
      defaultCounterBinding = none.layout.binding;
    }
  }

  /** Places {@code count} atomic counters, and moves their binding's next offset past them. */
  void counter(Variable counter, LayoutIdentifiers ids, int count) {
    int size = unit.limit(Limit.MAX_ATOMIC_COUNTER_BUFFER_SIZE);
    int bindings = unit.limit(Limit.MAX_ATOMIC_COUNTER_BUFFER_BINDINGS);
    int binding = ids.value("binding", Feature.ATOMIC_COUNTERS, 0, bindings - 1);
    binding = binding == Layout.UNSET ? defaultCounterBinding : binding;
    int offset = ids.value("offset", Feature.ATOMIC_COUNTERS, 0, size);
    if (offset == Layout.UNSET) {
      offset = nextCounterOffsets.getOrDefault(binding, 0);
    }
    if (binding == Layout.UNSET) {
      unit.log.error(counter.position, "an atomic counter needs a binding");
    } else if (offset % COUNTER_BYTES != 0) {
      unit.log.error(counter.position, "the offset of an atomic counter must be a multiple of 4");
    } else if (offset + count * COUNTER_BYTES > size) {
      unit.log.error(counter.position, "an atomic counter must end within " + size + " bytes");
    }
    counter.layout.binding = binding;
    counter.layout.offset = offset;
    nextCounterOffsets.put(binding, offset + count * COUNTER_BYTES);
  }

  /** Sets the stream of a geometry shader's output. */
  void stream(Variable variable, LayoutIdentifiers ids, int inherited) {
    if (unit.stage == Stage.GEOMETRY && variable.storage == Storage.OUT) {
      int stream = stream(ids);
      variable.layout.stream = stream == Layout.UNSET ? inherited : stream;
    }
  }

  int stream(LayoutIdentifiers ids) {
    return ids.value("stream", Feature.GPU_SHADER5, 0, unit.limit(Limit.MAX_VERTEX_STREAMS) - 1);
  }

  void block(Variable instance, Qualifiers qualifiers) {
    LayoutIdentifiers ids = new LayoutIdentifiers(unit, qualifiers, instance.position);
    if (instance.storage == Storage.UNIFORM || instance.storage == Storage.BUFFER) {
      instance.layout.set(defaults(instance.storage));
      memory(instance.layout, instance.storage, ids);
      if (instance.storage == Storage.UNIFORM) {
        binding(instance, ids, Feature.PACK_420, Limit.MAX_UNIFORM_BUFFER_BINDINGS);
      } else {
        binding(instance, ids, Feature.STORAGE_BLOCKS, Limit.MAX_SHADER_STORAGE_BUFFER_BINDINGS);
      }
    } else {
      instance.layout.location = location(ids, Feature.VARYING_LOCATIONS);
      stream(instance, ids, defaultStream);
    }
    ids.refuseRest();
  }

  void member(Variable member, Qualifiers qualifiers, Variable instance) {
    LayoutIdentifiers ids = new LayoutIdentifiers(unit, qualifiers, member.position);
    member.layout.packing = instance.layout.packing;
    member.layout.rowMajor = instance.layout.rowMajor;
    if (member.storage == Storage.UNIFORM || member.storage == Storage.BUFFER) {
      matrixOrder(member.layout, ids);
    }
    stream(member, ids, instance.layout.stream);
    if (member.layout.stream != instance.layout.stream) {
      unit.log.error(member.position, "`" + member.name + "' must be in its block's stream");
    }
    ids.refuseRest();
  }

  Layout defaults(Storage storage) {
    return storage == Storage.UNIFORM ? uniformDefaults : bufferDefaults;
  }

  /** Takes the packing and matrix order of a block; of several, the last counts. */
  void memory(Layout layout, Storage storage, LayoutIdentifiers ids) {
    for (String name : ids.names()) {
      boolean packing =
          name.equals("shared")
              || name.equals("packed")
              || name.equals("std140")
              || (name.equals("std430") && storage == Storage.BUFFER);
      if (packing && ids.flag(name, Feature.BASE)) {
        layout.packing = Layout.Packing.valueOf(name.toUpperCase(Locale.ROOT));
      }
    }
    matrixOrder(layout, ids);
  }

  private static void matrixOrder(Layout layout, LayoutIdentifiers ids) {
    for (String name : ids.names()) {
      if ((name.equals("row_major") || name.equals("column_major"))
          && ids.flag(name, Feature.BASE)) {
        layout.rowMajor = name.equals("row_major");
      }
    }
  }
}
