package org.glazegl.frontend.api.program;

import static org.glazegl.frontend.state.core.Version.GL_4_1;
import static org.lwjgl.opengl.GL11.GL_RENDERER;
import static org.lwjgl.system.MemoryUtil.memByteBuffer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.program.Program;
import org.glazegl.frontend.state.program.Recipe;
import org.glazegl.shader.Stage;
import org.glazegl.shader.link.LinkOptions;
import org.glazegl.shader.link.LinkResult;
import org.jspecify.annotations.Nullable;

/**
 * Program binaries. One holds a program's sources and link options, under a checksum and the name
 * of the build and device. Loading links it again, which is quick, and finds the SPIR-V in the disk
 * cache.
 */
final class ProgramBinaries {
  /** The one binary format: "GZ", in a range that the registry has not given out. */
  static final int FORMAT = 0x475A;

  private static final int CHECKSUM_SIZE = Integer.BYTES;

  private ProgramBinaries() {}

  @Command(since = GL_4_1)
  static void glGetProgramBinary(
      Context gl, int name, int bufSize, long length, long binaryFormat, long binary) {
    Program program = Lookup.program(gl, name);
    if (program == null) {
      return;
    }
    Recipe recipe = program.recipe();
    byte[] bytes = recipe == null ? null : encode(gl, recipe);
    if (bufSize < 0) {
      gl.errors.negative("bufSize", bufSize);
    } else if (bytes == null || bytes.length > bufSize) {
      Lookup.put(length, 0);
      gl.errors.invalidOperation(
          bytes == null
              ? "the program has not been linked successfully"
              : "bufSize is below GL_PROGRAM_BINARY_LENGTH");
    } else if (binary == 0) {
      gl.errors.nullPointer("binary");
    } else {
      memByteBuffer(binary, bytes.length).put(bytes);
      Lookup.put(length, bytes.length);
      Lookup.put(binaryFormat, FORMAT);
    }
  }

  @Command(since = GL_4_1)
  static void glProgramBinary(Context gl, int name, int binaryFormat, long binary, int length) {
    Program program = Lookup.program(gl, name);
    if (program == null || !FeedbackGuard.allowsRelink(gl, program)) {
      return;
    } else if (length < 0) {
      gl.errors.negative("length", length);
      return;
    }
    if (binaryFormat != FORMAT) {
      gl.errors.invalidEnum("binaryFormat", binaryFormat);
    }
    Recipe recipe =
        binaryFormat == FORMAT && binary != 0 ? decode(gl, memByteBuffer(binary, length)) : null;
    if (recipe == null) {
      program.setLinked(
          new LinkResult(
              null, "error: the binary is damaged, or from another build or device\n", false),
          null);
    } else {
      program.separable = recipe.options().separable();
      program.feedbackVaryings = recipe.options().feedbackVaryings();
      program.interleavedFeedback = recipe.options().interleavedFeedback();
      ProgramCommands.build(gl, program, recipe);
    }
  }

  static byte[] encode(Context gl, Recipe recipe) {
    List<String> fields = new ArrayList<>(List.of(origin(gl)));
    LinkOptions options = recipe.options();
    fields.add(Boolean.toString(options.separable()));
    fields.add(Boolean.toString(options.interleavedFeedback()));
    fields.add(Integer.toString(options.feedbackVaryings().size()));
    fields.addAll(options.feedbackVaryings());
    for (Map<String, Integer> bound :
        List.of(options.attributeLocations(), options.outputLocations(), options.outputIndices())) {
      fields.add(Integer.toString(bound.size()));
      for (Map.Entry<String, Integer> entry : bound.entrySet()) {
        fields.add(entry.getKey());
        fields.add(entry.getValue().toString());
      }
    }
    for (Recipe.Source source : recipe.sources()) {
      fields.add(source.stage().name());
      fields.add(source.text());
    }
    int size = CHECKSUM_SIZE;
    for (String field : fields) {
      size += Integer.BYTES + field.length();
    }
    ByteBuffer buffer = ByteBuffer.allocate(size).putInt(0);
    for (String field : fields) {
      buffer.putInt(field.length()).put(field.getBytes(StandardCharsets.ISO_8859_1));
    }
    return buffer.putInt(0, checksum(buffer)).array();
  }

  private static @Nullable Recipe decode(Context gl, ByteBuffer binary) {
    binary.order(ByteOrder.BIG_ENDIAN);
    if (binary.capacity() < CHECKSUM_SIZE || binary.getInt() != checksum(binary)) {
      return null;
    }
    try {
      if (!field(binary).equals(origin(gl))) {
        return null;
      }
      boolean separable = Boolean.parseBoolean(field(binary));
      boolean interleaved = Boolean.parseBoolean(field(binary));
      List<String> varyings = new ArrayList<>();
      for (int i = Integer.parseInt(field(binary)); i > 0; i--) {
        varyings.add(field(binary));
      }
      LinkOptions options =
          new LinkOptions(
              gl.compileOptions,
              bindings(binary),
              bindings(binary),
              bindings(binary),
              varyings,
              interleaved,
              separable);
      List<Recipe.Source> sources = new ArrayList<>();
      while (binary.hasRemaining()) {
        sources.add(new Recipe.Source(Stage.valueOf(field(binary)), field(binary)));
      }
      return new Recipe(sources, options);
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  private static Map<String, Integer> bindings(ByteBuffer binary) {
    Map<String, Integer> bound = new HashMap<>();
    for (int i = Integer.parseInt(field(binary)); i > 0; i--) {
      bound.put(field(binary), Integer.valueOf(field(binary)));
    }
    return bound;
  }

  private static String field(ByteBuffer binary) {
    int length = binary.remaining() < Integer.BYTES ? -1 : binary.getInt();
    if (length < 0 || length > binary.remaining()) {
      throw new IllegalArgumentException("a field runs past the end");
    }
    byte[] bytes = new byte[length];
    binary.get(bytes);
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static int checksum(ByteBuffer binary) {
    CRC32 crc = new CRC32();
    crc.update(binary.slice(CHECKSUM_SIZE, binary.capacity() - CHECKSUM_SIZE));
    return (int) crc.getValue();
  }

  private static String origin(Context gl) {
    return Names.readString(gl.identity.string(GL_RENDERER), -1)
        + " "
        + ProgramBinaries.class.getPackage().getImplementationVersion();
  }
}
