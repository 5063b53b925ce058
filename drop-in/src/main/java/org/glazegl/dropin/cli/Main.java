package org.glazegl.dropin.cli;

import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The command line's entry point. */
@Command(
    name = "glaze",
    description = "Desktop OpenGL on Vulkan.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      RunCommand.class, // One to a line.
      DoctorCommand.class,
      ShaderCommand.class,
      ViewCommand.class,
    },
    footer = "%nA Java game on LWJGL 3 needs no command: java -javaagent:glaze.jar -jar game.jar")
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    CommandLine commandLine =
        new CommandLine(new Main())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    // What follows the program's name is the program's.
    Objects.requireNonNull(commandLine.getSubcommands().get("run")).setStopAtPositional(true);
    System.exit(commandLine.execute(arguments));
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Glaze " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
