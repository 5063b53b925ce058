package org.glazegl.frontend.draw.device;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.glazegl.vk.Device;
import org.glazegl.vk.pipeline.Descriptor;
import org.glazegl.vk.pipeline.Program;
import org.glazegl.vk.pipeline.ShaderCode;

/**
 * The backend programs of a device, by their code. GL programs that translate alike share one, and
 * the last few to fall idle are kept, so that deleting and relinking a program compiles no
 * pipeline.
 */
public final class SharedPrograms {
  private static final int MAX_IDLE = 32;

  private static final class Entry {
    /** Compared by identity: the compiler gives the same array for the same text. */
    final List<byte[]> code;

    final Program program;
    int users;

    Entry(List<byte[]> code, Program program) {
      this.code = code;
      this.program = program;
    }
  }

  private final Device device;
  private final Map<List<byte[]>, Entry> byCode = new HashMap<>();
  private final Map<Program, Entry> byProgram = new HashMap<>();
  private final ArrayDeque<Entry> idle = new ArrayDeque<>();

  SharedPrograms(Device device) {
    this.device = device;
  }

  /** The program of some stages, whose code also decides their descriptors. */
  public synchronized Program acquire(List<ShaderCode> stages, List<Descriptor> descriptors) {
    List<byte[]> code = new ArrayList<>();
    for (ShaderCode stage : stages) {
      code.add(stage.spirv());
    }
    Entry entry = byCode.get(code);
    if (entry == null) {
      entry = new Entry(code, device.createProgram(stages, descriptors));
      byCode.put(code, entry);
      byProgram.put(entry.program, entry);
    } else if (entry.users == 0) {
      idle.remove(entry);
    }
    entry.users++;
    return entry.program;
  }

  public synchronized void release(Program program) {
    Entry entry = Objects.requireNonNull(byProgram.get(program));
    if (--entry.users == 0) {
      idle.addLast(entry);
    }
    if (idle.size() > MAX_IDLE) {
      Entry oldest = idle.removeFirst();
      byCode.remove(oldest.code);
      byProgram.remove(oldest.program);
      oldest.program.release();
    }
  }
}
