package org.glazegl.frontend.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds commands by name or id. The table is read at first use, which most C programs never reach.
 */
public final class CommandTable {
  private static final int FIRST_ALIAS_COLUMN = 7;
  private static final Map<String, CommandInfo> BY_NAME = new HashMap<>(4096);
  private static final Map<Integer, CommandInfo> BY_ID = new LinkedHashMap<>(4096);

  static {
    try (InputStream in =
        Objects.requireNonNull(CommandTable.class.getResourceAsStream("commands.tsv"))) {
      for (String line :
          new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).split("\n", 0)) {
        add(line.split("\t", -1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private CommandTable() {}

  private static void add(String[] columns) {
    CommandInfo command =
        new CommandInfo(
            Integer.parseInt(columns[0]),
            columns[1],
            columns[2],
            columns[3],
            Integer.parseInt(columns[4]),
            columns[5],
            Boolean.parseBoolean(columns[6]));
    BY_ID.put(command.id(), command);
    BY_NAME.put(command.name(), command);
    for (int i = FIRST_ALIAS_COLUMN; i < columns.length; i++) {
      BY_NAME.put(columns[i], command);
    }
  }

  /** The command with this name or alias, if it is built. */
  public static @Nullable CommandInfo named(String name) {
    return BY_NAME.get(name);
  }

  /** The main name of the command with this id. */
  public static String nameOf(int id) {
    CommandInfo command = BY_ID.get(id);
    return command == null ? "OpenGL" : command.name();
  }

  /** Every command, once. */
  public static List<CommandInfo> all() {
    return List.copyOf(BY_ID.values());
  }
}
