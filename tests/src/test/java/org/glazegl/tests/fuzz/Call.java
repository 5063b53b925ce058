package org.glazegl.tests.fuzz;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One GL command, with the LWJGL method that takes its C arguments.
 *
 * @param parameters their names; a pointer's ends in a star
 */
record Call(String name, List<String> parameters, boolean hasPointer, Method method) {
  /** Every command of the build's table that LWJGL has a binding for, by name. */
  static List<Call> all() throws IOException, ClassNotFoundException {
    Map<String, Method> bindings = bindings();
    List<Call> calls = new ArrayList<>();
    Path table =
        Path.of("../gl-frontend/target/classes/org/glazegl/frontend/command/parameters.tsv");
    for (String line : Files.readAllLines(table).stream().sorted().toList()) {
      List<String> columns = List.of(line.split("\t", -1));
      Method method = bindings.getOrDefault("n" + columns.get(0), bindings.get(columns.get(0)));
      if (method != null && method.getParameterCount() == columns.size() - 1) {
        calls.add(
            new Call(
                columns.get(0), columns.subList(1, columns.size()), line.contains("*"), method));
      }
    }
    return calls;
  }

  private static Map<String, Method> bindings() throws ClassNotFoundException {
    Map<String, Method> bindings = new HashMap<>();
    String classes =
        "GL11 GL12 GL13 GL14 GL15 GL20 GL21 GL30 GL31 GL32 GL33 GL40 GL41 GL42 GL43 GL44 GL45 GL46 ARBImaging ARBVertexProgram ARBShaderObjects ARBRobustness EXTFramebufferObject EXTStencilTwoSide NVPrimitiveRestart"
            + " EXTGPUProgramParameters EXTTransformFeedback EXTTextureInteger EXTCompiledVertexArray";
    for (String binding : classes.split(" ", -1)) {
      for (Method method : Class.forName("org.lwjgl.opengl." + binding).getMethods()) {
        if (Arrays.stream(method.getParameterTypes()).allMatch(Class::isPrimitive)) {
          // Conveniences only ever drop parameters.
          bindings.merge(
              method.getName(),
              method,
              (a, b) -> a.getParameterCount() >= b.getParameterCount() ? a : b);
        }
      }
    }
    return bindings;
  }

  void invoke(Object[] arguments) {
    try {
      method.invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(describe(arguments) + " threw", e);
    }
  }

  String describe(Object[] arguments) {
    return name + parameters + Arrays.toString(arguments);
  }
}
