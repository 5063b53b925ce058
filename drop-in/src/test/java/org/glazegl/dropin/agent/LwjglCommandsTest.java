package org.glazegl.dropin.agent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.glazegl.frontend.command.CommandInfo;
import org.glazegl.frontend.command.CommandTable;
import org.glazegl.frontend.state.core.Extension;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Holds the table of commands against LWJGL's bindings, which are generated from the registry. */
class LwjglCommandsTest {
  private static final String PACKAGE = "org/lwjgl/opengl/";
  private static final int LAST_VERSION = 43;

  private static final List<Binding> bindings = new ArrayList<>();

  private record Binding(String className, String command, String descriptor) {}

  @BeforeAll
  static void readNativeMethods() throws IOException {
    URL member = LwjglCommandsTest.class.getResource("/" + PACKAGE + "GL11.class");
    JarFile jar = ((JarURLConnection) member.openConnection()).getJarFile();
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(PACKAGE) && entry.getName().endsWith(".class")) {
        ClassNode node = new ClassNode();
        try (InputStream in = jar.getInputStream(entry)) {
          new ClassReader(in).accept(node, ClassReader.SKIP_CODE);
        }
        for (MethodNode method : node.methods) {
          if ((method.access & Opcodes.ACC_NATIVE) != 0 && method.name.matches("n?gl[^X].*")) {
            String command = method.name.substring(method.name.indexOf("gl"));
            bindings.add(new Binding(node.name.substring(PACKAGE.length()), command, method.desc));
          }
        }
      }
    }
    assertTrue(bindings.size() > 2000, "LWJGL's classes were not found");
  }

  @Test
  void everyCommandOfEveryVersionAndOfImagingIsBuilt() {
    List<String> missing =
        bindings.stream()
            .filter(
                binding ->
                    isOfAVersion(binding.className()) || binding.className().equals("ARBImaging"))
            .map(Binding::command)
            .filter(command -> CommandTable.named(command) == null)
            .toList();
    assertEquals(List.of(), missing);
  }

  @Test
  void everyCommandOfAnAdvertisedExtensionIsBuilt() {
    List<String> missing = new ArrayList<>();
    for (Extension extension : Extension.values()) {
      String className = extension.glName().substring("GL_".length()).replace("_", "");
      for (Binding binding : bindings) {
        if (binding.className().equalsIgnoreCase(className)
            && CommandTable.named(binding.command()) == null
            && !belongsToDirectStateAccess(binding)) {
          missing.add(binding.command());
        }
      }
    }
    assertEquals(List.of(), missing);
  }

  @Test
  void everyBuiltCommandHasTheSignatureThatLwjglGivesIt() {
    List<String> mismatches = new ArrayList<>();
    for (Binding binding : bindings) {
      CommandInfo command = CommandTable.named(binding.command());
      if (command != null && !command.descriptor().equals(binding.descriptor())) {
        mismatches.add(binding + " is " + command.descriptor());
      }
    }
    assertEquals(List.of(), mismatches);
  }

  private static boolean isOfAVersion(String className) {
    return className.matches("GL\\d\\dC?")
        && Integer.parseInt(className.substring(2, 4)) <= LAST_VERSION;
  }

  /** ARB extensions list some commands that exist only together with EXT_direct_state_access. */
  private static boolean belongsToDirectStateAccess(Binding binding) {
    return binding.className().startsWith("ARB") && binding.command().endsWith("EXT");
  }
}
