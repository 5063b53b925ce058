package org.glazegl.tests.fuzz;

import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.nmemCallocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.lwjgl.opengl.ARBFragmentProgram;
import org.lwjgl.opengl.ARBImaging;
import org.lwjgl.opengl.ARBVertexProgram;
import org.lwjgl.opengl.EXTTextureCompressionS3TC;
import org.lwjgl.opengl.GL46;

/**
 * Makes arguments. It is told which parameters are enums and which values each takes, so that later
 * calls get past validation with only one thing wrong.
 */
final class Arguments implements AutoCloseable {
  private static final int AREA_BYTES = 4 << 20;
  private static final int HEAD_BYTES = 1024;
  private static final int STOCK_BYTES = 8192;
  private static final int[] SMALL = {
    0, 0, 0, 1, 1, 1, 2, 2, 3, 4, 4, 5, 6, 7, 8, 8, 12, 15, 16, 17, 32, -1
  };
  private static final int[] EXTREME = {
    Integer.MAX_VALUE,
    Integer.MAX_VALUE - 3,
    Integer.MIN_VALUE,
    1 << 30,
    -2,
    255,
    256,
    0x4100,
    0x8D00
  };
  private static final long[] EXTREME_LONGS = {
    -1, 64, 256, 4096, Long.MAX_VALUE, Long.MAX_VALUE - 7, Long.MIN_VALUE, 1L << 60
  };
  private static final double[] REALS = {
    0, 1, -1, 0.5, 2, 0.25, 17, 1e30, -1e30, 1e-40, Double.NaN, Double.POSITIVE_INFINITY
  };

  /** A great number here is a promise of much memory, or asks for much honest work. */
  private static final Pattern EXTENT =
      Pattern.compile(
          "(?i)n|len|.*(count|size|length|stride|order|range|groups.*)|[ij][12]|timeout");

  private static final Pattern IMAGE_EXTENT = Pattern.compile("width|height|depth");
  private static final Pattern POINTERS = Pattern.compile("(?i)strings?\\*|varyings\\*|names\\*");
  private static final Pattern NUMBERS =
      Pattern.compile(
          "(?i)(indices|indirect|first|count|lengths?|basevertex|sizes|offsets|strides)\\*");

  private record Parameter(String command, int index) {}

  private final SplittableRandom random;
  private final int[] enums;
  private final Map<Parameter, List<Integer>> accepted = new HashMap<>();

  /**
   * Enums that some command takes as a setting's value, which its vector form reads from memory.
   */
  private final List<Integer> settings = new ArrayList<>(List.of(0));

  private final long numbers = nmemCallocChecked(3, AREA_BYTES);
  private final long mixed = numbers + AREA_BYTES;
  private final long pointers = mixed + AREA_BYTES;
  private final long stock = nmemCallocChecked(5, STOCK_BYTES);

  Arguments(SplittableRandom random) throws IllegalAccessException {
    this.random = random;
    List<Integer> values = new ArrayList<>();
    for (Class<?> binding :
        List.of(
            GL46.class,
            ARBImaging.class,
            ARBVertexProgram.class,
            ARBFragmentProgram.class,
            EXTTextureCompressionS3TC.class)) {
      for (Field field : binding.getFields()) {
        if (field.getType() == int.class) {
          values.add(field.getInt(null));
        }
      }
    }
    enums = values.stream().mapToInt(Integer::intValue).distinct().sorted().toArray();
  }

  int[] enums() {
    return enums;
  }

  Object[] fresh(Call call) {
    Object[] arguments = new Object[call.parameters().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = make(call, i);
    }
    return arguments;
  }

  Object make(Call call, int index) {
    String name = call.parameters().get(index);
    Class<?> type = call.method().getParameterTypes()[index];
    if (call.name().startsWith("glDebugMessageCallback")) {
      return 0L;
    } else if (type == long.class
        && name.startsWith("pointer")
        && !call.name().startsWith("glGet")) {
      // An array's extent is not known until a draw, so it only ever gets an offset.
      return (long) Math.max(pick(SMALL), 0);
    } else if (name.endsWith("*")) {
      return pointer(call, name);
    } else if (type == int.class) {
      return integer(call, index);
    } else if (name.equals("sync")) {
      return (long) pick(SMALL);
    } else if (type == long.class) {
      return random.nextInt(5) == 0 && !name.equals("timeout")
          ? EXTREME_LONGS[random.nextInt(EXTREME_LONGS.length)]
          : Math.max(4L * pick(SMALL), 0);
    } else if (type == boolean.class) {
      return random.nextBoolean();
    } else if (type == float.class) {
      return (float) real(call, index);
    } else if (type == double.class) {
      return real(call, index);
    }
    return type == short.class
        ? (Object) (short) random.nextInt()
        : (Object) (byte) random.nextInt();
  }

  private double real(Call call, int index) {
    if (isStorage(call, call.parameters().get(index))) {
      return pick(SMALL);
    }
    boolean named =
        accepted.containsKey(new Parameter(call.name(), index))
            || call.parameters().get(index).equals("param");
    return named && random.nextBoolean()
        ? enumeration(call, index)
        : REALS[random.nextInt(REALS.length)];
  }

  private int integer(Call call, int index) {
    String name = call.parameters().get(index);
    if (isStorage(call, name)) {
      return pick(SMALL);
    } else if (accepted.containsKey(new Parameter(call.name(), index))
        && !(name.equals("param") && random.nextBoolean())) {
      return enumeration(call, index);
    } else if (random.nextInt(8) != 0 || EXTENT.matcher(name).matches()) {
      return random.nextInt(3) == 0 ? random.nextInt(2) : pick(SMALL);
    }
    return IMAGE_EXTENT.matcher(name).matches()
        ? (call.hasPointer() ? 64 : EXTREME[random.nextInt(3)])
        : pick(EXTREME);
  }

  private static boolean isStorage(Call call, String name) {
    return call.name().startsWith("glPixelStore") && !name.equals("pname");
  }

  private int enumeration(Call call, int index) {
    List<Integer> known = accepted.getOrDefault(new Parameter(call.name(), index), List.of());
    return known.isEmpty() || random.nextInt(5) == 0
        ? pick(enums)
        : known.get(random.nextInt(known.size()));
  }

  private long pointer(Call call, String name) {
    if (name.startsWith("ind")
        && call.name().contains("Draw")
        && !call.name().startsWith("glMultiDrawElements")
        && random.nextBoolean()) {
      return Math.max(pick(SMALL), 0);
    } else if (random.nextInt(6) == 0) {
      return 0;
    } else if (POINTERS.matcher(name).matches()
        || (call.name().startsWith("glMultiDrawElements") && name.equals("indices*"))) {
      return pointers;
    }
    return NUMBERS.matcher(name).matches() ? numbers : mixed;
  }

  /** Makes new contents for {@link #refill} to choose from. */
  void restock() {
    for (int at = 0; at < STOCK_BYTES; at += 4) {
      memPutInt(stock + at, random.nextInt(8));
      memPutFloat(stock + STOCK_BYTES + at, (float) REALS[random.nextInt(REALS.length)]);
      memPutInt(stock + 2 * STOCK_BYTES + at, settings.get(random.nextInt(settings.size())));
      memPutInt(stock + 3 * STOCK_BYTES + at, pick(SMALL));
    }
    for (int at = 0; at < HEAD_BYTES; at += Long.BYTES) {
      memPutAddress(stock + 4 * STOCK_BYTES + at, numbers + at / 2);
    }
  }

  /** Writes over what earlier calls returned. */
  void refill() {
    long start = stock + 4L * random.nextInt((STOCK_BYTES - HEAD_BYTES) / 4);
    memCopy(start, numbers, HEAD_BYTES);
    memCopy(start + (long) STOCK_BYTES * Math.min(1 + random.nextInt(4), 3), mixed, HEAD_BYTES);
    memCopy(stock + 4 * STOCK_BYTES, pointers, HEAD_BYTES);
  }

  /** Whether any value is known that a command takes for an enum. */
  boolean knows(Call call, int index) {
    return !accepted
        .computeIfAbsent(new Parameter(call.name(), index), unused -> new ArrayList<>())
        .isEmpty();
  }

  void learn(Call call, int index, int value) {
    List<Integer> known = accepted.get(new Parameter(call.name(), index));
    if (!known.contains(value)) {
      known.add(value);
      if (call.parameters().get(index).startsWith("param")) {
        settings.add(value);
      }
    }
  }

  private int pick(int[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Override
  public void close() {
    nmemFree(numbers);
    nmemFree(stock);
  }
}
