package org.glazegl.codegen.processor;

import java.util.ArrayList;
import java.util.List;

/** Writes what spans all commands: the decoder's top level and the table of names. */
final class TableWriter {
  private TableWriter() {}

  static String decoder(List<Owner> owners) {
    StringBuilder cases = new StringBuilder();
    for (Owner owner : owners) {
      cases.append("        case ").append(owner.number()).append(" -> ");
      cases.append(owner.generatedName()).append(".decode(header & 0xFF, at);\n");
    }
    return """
        package org.glazegl.frontend.dispatch;

        /** Generated: runs the command records of a display list or of a C caller's buffer. */
        public final class CommandDecoder {
          private CommandDecoder() {}

          /** Runs the records from {@code at} up to {@code end}, and returns the last one's result. */
          public static long run(long at, long end) {
            long result = 0;
            while (at < end) {
              int header = org.lwjgl.system.MemoryUtil.memGetInt(at);
              result = switch ((header >> 8) & 0xFF) {
        %s        default -> throw new IllegalArgumentException();
              };
              at += header >>> 16;
            }
            return result;
          }
        }
        """
        .formatted(cases);
  }

  /**
   * For the fuzzer, one line a command: its name, and each parameter's, with a star for a pointer.
   */
  static String parameters(List<Owner> owners) {
    StringBuilder out = new StringBuilder();
    for (Owner owner : owners) {
      for (EntryPoint entry : owner.entryPoints()) {
        out.append(entry.name());
        for (Parameter parameter : entry.parameters()) {
          out.append('\t')
              .append(parameter.name())
              .append(parameter.role() == Parameter.Role.VALUE ? "" : "*");
        }
        out.append('\n');
      }
    }
    return out.toString();
  }

  /** One line a command: id, name, class, descriptor, version, extension, legacy, aliases. */
  static String table(List<Owner> owners) {
    StringBuilder out = new StringBuilder();
    for (Owner owner : owners) {
      for (EntryPoint entry : owner.entryPoints()) {
        List<String> columns =
            new ArrayList<>(
                List.of(
                    String.valueOf(entry.id()),
                    entry.name(),
                    owner.generatedName(),
                    entry.descriptor(),
                    String.valueOf(entry.declaration().since()),
                    entry.declaration().extension(),
                    String.valueOf(entry.declaration().legacy())));
        columns.addAll(entry.aliases());
        out.append(String.join("\t", columns)).append('\n');
      }
    }
    return out.toString();
  }
}
