package org.glazegl.frontend.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glazegl.frontend.command.CommandInfo;
import org.glazegl.frontend.command.CommandTable;
import org.glazegl.frontend.report.Findings.Call;
import org.glazegl.frontend.report.Findings.ExtensionUse;
import org.glazegl.frontend.report.Findings.Failure;
import org.glazegl.frontend.report.Findings.LenientShader;
import org.glazegl.frontend.report.Findings.Slowness;
import org.glazegl.frontend.state.core.Version;

/** The tallies of all of a process's contexts. Safe for any thread, and bounded in size. */
final class Usage {
  private static final int COMMAND_IDS = 1 << 16;
  private static final int MAX_LISTED = 200;

  /** Frames before this one count as loading. */
  private static final int FIRST_FRAME_OF_PLAY = 60;

  /** Render passes a frame that one command may start before it is worth a mention. */
  private static final int USUAL_PASSES = 8;

  private static final Pattern EXTENSION_DIRECTIVE =
      Pattern.compile(
          "^[ \\t]*#[ \\t]*extension[ \\t]+(GL_\\w+)[ \\t]*:[ \\t]*(?:enable|require|warn)",
          Pattern.MULTILINE);

  private record Site(int command, String caller, String kind) {}

  private final AtomicLongArray calls = new AtomicLongArray(COMMAND_IDS);
  private final Map<Integer, Long> waits = new TreeMap<>();
  private final Map<Integer, Long> passes = new TreeMap<>();
  private final Map<String, String> extensions = new TreeMap<>();
  private final Map<Site, Failure> errors = new LinkedHashMap<>();
  private final List<LenientShader> lenientShaders = new ArrayList<>();
  private String device = "";
  private boolean coreProfile = true;
  private long frames;
  private long draws;
  private long lateLinks;
  private int omitted;

  void called(int command) {
    calls.incrementAndGet(command);
  }

  synchronized void contextCreated(boolean core, String deviceName) {
    coreProfile &= core;
    device = deviceName;
  }

  synchronized void calledAs(String alias) {
    CommandInfo command = CommandTable.named(alias);
    if (command != null && !command.name().equals(alias)) {
      extensions.put(alias, "an extension's name for " + command.name());
    }
  }

  synchronized void frameEnded() {
    frames++;
  }

  synchronized void cost(int command, long newWaits, long newPasses, long newDraws) {
    draws += newDraws;
    if (command >= 0) {
      waits.merge(command, newWaits, Long::sum);
      passes.merge(command, newPasses, Long::sum);
    }
  }

  /** Errors that differ only in their numbers are one entry, with the first one's sentence. */
  synchronized void failed(int command, String sentence, String caller) {
    Site site = new Site(command, caller, sentence.replaceAll("(?<= )-?\\d[\\d.]*(?= )", ""));
    Failure earlier = errors.get(site);
    if (earlier != null) {
      errors.put(site, new Failure(earlier.message(), caller, earlier.count() + 1));
    } else if (errors.size() < MAX_LISTED) {
      errors.put(site, new Failure(sentence, caller, 1));
    } else {
      omitted++;
    }
  }

  synchronized void built(String what, String source, String infoLog, boolean leniencyUsed) {
    for (Matcher directive = EXTENSION_DIRECTIVE.matcher(source);
        directive.find() && extensions.size() < MAX_LISTED * 5; ) {
      extensions.putIfAbsent(directive.group(1), "#extension in " + what);
    }
    lateLinks += source.isEmpty() && frames >= FIRST_FRAME_OF_PLAY ? 1 : 0;
    if (leniencyUsed && lenientShaders.size() < MAX_LISTED) {
      lenientShaders.add(new LenientShader(what, infoLog));
    } else if (leniencyUsed) {
      omitted++;
    }
  }

  synchronized Findings findings() {
    List<Call> called = new ArrayList<>();
    Map<String, String> used = new TreeMap<>(extensions);
    int version = Version.GL_1_0;
    for (CommandInfo command : CommandTable.all()) {
      long count = calls.get(command.id());
      if (count > 0) {
        String origin =
            command.since() > 0
                ? "GL " + Version.text(command.since())
                : "GL_" + command.extension();
        called.add(new Call(command.name(), count, origin, command.legacy()));
        // Loaders such as LWJGL list the extensions with it, however old the program is.
        if (!command.name().equals("glGetStringi")) {
          version = Math.max(version, command.since());
        }
        if (command.since() == 0) {
          used.putIfAbsent(origin, "calls to " + command.name());
        }
      }
    }
    called.sort(Comparator.comparingLong(Call::count).reversed().thenComparing(Call::command));
    return new Findings(
        program(),
        device,
        coreProfile,
        frames,
        version,
        called,
        Replacements.of(called),
        used.entrySet().stream()
            .map(use -> new ExtensionUse(use.getKey(), use.getValue()))
            .toList(),
        List.copyOf(errors.values()),
        List.copyOf(lenientShaders),
        slowness(),
        omitted);
  }

  private List<Slowness> slowness() {
    List<Slowness> slow = new ArrayList<>();
    waits.forEach(
        (command, count) -> {
          if (count > 1) {
            slow.add(
                new Slowness(
                    CommandTable.nameOf(command) + " waited for the GPU " + count + " times",
                    "The CPU and the GPU then take turns. Read through a pixel buffer, a query or a fence, and use the result a frame later."));
          }
        });
    passes.forEach(
        (command, count) -> {
          if (frames > 0 && count > USUAL_PASSES * frames) {
            slow.add(
                new Slowness(
                    CommandTable.nameOf(command)
                        + " started "
                        + count / frames
                        + " render passes a frame",
                    "A pass ends when the framebuffer changes, or when something that it uses is read or rewritten. Group draws by framebuffer, and upload before drawing."));
          }
        });
    if (lateLinks > 0) {
      slow.add(
          new Slowness(
              lateLinks
                  + " programs were linked after the first "
                  + FIRST_FRAME_OF_PLAY
                  + " frames",
              "Each can hold up a frame. Link them, and draw with each once, while loading."));
    }
    if (frames > 0 && draws / frames >= 1000) {
      slow.add(
          new Slowness(
              draws / frames + " draws a frame reached Vulkan",
              "Neighbouring draws merge only while their state is the same. Sort by program and texture, and use an atlas or instancing."));
    }
    return slow;
  }

  /** The main class or jar of a Java program, or else the executable's name. */
  private static String program() {
    String java = System.getProperty("sun.java.command", "");
    String path =
        java.isEmpty()
            ? ProcessHandle.current().info().command().orElse("the program")
            : java.split(" ", 2)[0];
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
