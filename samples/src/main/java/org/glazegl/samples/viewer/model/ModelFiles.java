package org.glazegl.samples.viewer.model;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lwjgl.assimp.Assimp.aiOrigin_CUR;
import static org.lwjgl.assimp.Assimp.aiOrigin_END;
import static org.lwjgl.assimp.Assimp.aiReturn_FAILURE;
import static org.lwjgl.assimp.Assimp.aiReturn_SUCCESS;
import static org.lwjgl.system.MemoryUtil.memByteBuffer;
import static org.lwjgl.system.MemoryUtil.memByteBufferNT1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.lwjgl.assimp.AIFile;
import org.lwjgl.assimp.AIFileIO;
import org.lwjgl.system.Callback;

/**
 * The file system that Assimp reads one model through. It finds names leniently, hands text over as
 * UTF-8 with no byte-order mark, and reports how far the reading has got.
 */
final class ModelFiles implements AutoCloseable {
  private static final int UTF_8_MARK = 0xEFBBBF;
  private static final int UTF_16_MARK = 0xFEFF;

  private final Path model;
  private final Path folder;
  private final DoubleConsumer progress;
  private final AIFileIO system = AIFileIO.calloc();
  private final AIFile procedures = AIFile.calloc();
  private final Map<Long, ByteBuffer> openFiles = new HashMap<>();
  private final List<String> missingMaterials = new ArrayList<>();
  private boolean foundMaterials;

  ModelFiles(Path model, Path folder, DoubleConsumer progress) {
    this.model = model;
    this.folder = folder;
    this.progress = progress;
    system.OpenProc((io, name, mode) -> open(References.decode(memByteBufferNT1(name))))
        .CloseProc((io, file) -> closeFile(file));
    procedures.ReadProc(this::read)
        .WriteProc((file, source, size, count) -> 0)
        .TellProc(file -> contents(file).position())
        .FileSizeProc(file -> contents(file).limit())
        .SeekProc(this::seek)
        .FlushProc(file -> {});
  }

  AIFileIO system() {
    return system;
  }

  /** What Assimp calls the model. Its own path handling never sees the folder's name. */
  String modelName() {
    return String.valueOf(model.getFileName());
  }

  /** The name of a material library that was looked for in vain; Assimp goes on without a word. */
  List<String> missingMaterials() {
    return foundMaterials ? List.of() : missingMaterials.stream().limit(1).toList();
  }

  /** A whole file, without reading it all at once. */
  static ByteBuffer map(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      if (channel.size() > Integer.MAX_VALUE) {
        throw new IOException("it is larger than 2 GB");
      }
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
  }

  private long open(String name) {
    Path file = name.equals(modelName()) ? model : References.find(folder, name);
    if (name.toLowerCase(Locale.ROOT).endsWith(".mtl")) {
      foundMaterials |= file != null;
      missingMaterials.add(name);
    }
    if (file == null) {
      return 0;
    }
    try {
      ByteBuffer contents = withoutMark(map(file));
      long handle = AIFile.calloc().set(procedures).address();
      openFiles.put(handle, contents);
      return handle;
    } catch (IOException e) {
      // Assimp then fails with a message that names the file.
      return 0;
    }
  }

  private static ByteBuffer withoutMark(ByteBuffer bytes) {
    if (bytes.limit() < Integer.BYTES) {
      return bytes;
    }
    char start = bytes.getChar(0);
    if (start == UTF_16_MARK || Character.reverseBytes(start) == UTF_16_MARK) {
      return UTF_8.encode(UTF_16.decode(bytes));
    }
    return bytes.getInt(0) >>> Byte.SIZE == UTF_8_MARK ? bytes.position(3).slice() : bytes;
  }

  private void closeFile(long file) {
    openFiles.remove(file);
    AIFile.create(file).free();
  }

  private long read(long file, long destination, long size, long count) {
    ByteBuffer contents = contents(file);
    long items = size <= 0 ? 0 : Math.min(count, contents.remaining() / size);
    int bytes = (int) (items * size);
    if (bytes > 0) {
      memByteBuffer(destination, bytes).put(0, contents, contents.position(), bytes);
      contents.position(contents.position() + bytes);
      progress.accept((double) contents.position() / contents.limit());
    }
    return items;
  }

  private int seek(long file, long offset, int origin) {
    ByteBuffer contents = contents(file);
    long position =
        offset
            + (origin == aiOrigin_CUR
                ? contents.position()
                : origin == aiOrigin_END ? contents.limit() : 0);
    if (position < 0 || position > contents.limit()) {
      return aiReturn_FAILURE;
    }
    contents.position((int) position);
    return aiReturn_SUCCESS;
  }

  private ByteBuffer contents(long file) {
    return Objects.requireNonNull(openFiles.get(file));
  }

  @Override
  public void close() {
    List.of(
            system.OpenProc(),
            system.CloseProc(),
            procedures.ReadProc(),
            procedures.WriteProc(),
            procedures.TellProc(),
            procedures.FileSizeProc(),
            procedures.SeekProc(),
            procedures.FlushProc())
        .forEach(Callback::free);
    system.free();
    procedures.free();
  }
}
