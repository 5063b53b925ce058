package org.glazegl.codegen.processor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.glazegl.codegen.ByValue;
import org.glazegl.codegen.Captured;
import org.glazegl.codegen.Command;
import org.glazegl.codegen.Digit;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;

/** Expands one annotated method into the entry points that it stands for. */
final class Declaration {
  private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");
  private static final Pattern TYPED_NAME =
      Pattern.compile(".*?(\\d?)(N?)(u?i64|u?[bsi]|f|d)(v?)(?:ARB|EXT|NV|ATI|MESA)?");

  private final ExecutableElement method;
  private final Command command;

  Declaration(ExecutableElement method, Command command) {
    if (!method.getModifiers().contains(Modifier.STATIC) || method.getParameters().isEmpty()) {
      throw new IllegalArgumentException("a command is static and takes the context first");
    }
    if (command.since() == 0 && command.extension().isEmpty()) {
      throw new IllegalArgumentException("a command names its version or its extension");
    }
    this.method = method;
    this.command = command;
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (String pattern : command.name()) {
      expand(pattern, names);
    }
    return names.isEmpty() ? List.of(method.getSimpleName().toString()) : names;
  }

  private static void expand(String pattern, List<String> names) {
    Matcher braces = BRACES.matcher(pattern);
    if (!braces.find()) {
      names.add(pattern);
      return;
    }
    for (String choice : braces.group(1).split(",", -1)) {
      expand(
          pattern.substring(0, braces.start()) + choice + pattern.substring(braces.end()), names);
    }
  }

  EntryPoint entryPoint(int id, String name) {
    List<? extends VariableElement> declared = method.getParameters();
    int firstComponent = declared.size() - command.components();
    List<Parameter> parameters = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    Map<String, String> constants = new LinkedHashMap<>();
    String digits = name.replaceAll("i64|\\D", "");
    int digitsUsed = 0;
    for (VariableElement element : declared.subList(1, firstComponent)) {
      String argument = element.getSimpleName().toString();
      if (element.getAnnotation(Digit.class) != null) {
        String digit = String.valueOf(digits.charAt(digitsUsed++ == 0 ? 0 : digits.length() - 1));
        constants.put(argument, digit);
        arguments.add(digit);
      } else if (element.getAnnotation(Suffix.class) != null) {
        TypeLetters type = TypeLetters.of(typed(name).group(3));
        String constant = element.asType() + "." + type.name();
        constants.put(argument + ".bytes", String.valueOf(type.bytes));
        constants.put(argument, constant);
        arguments.add(constant);
      } else {
        parameters.add(parameter(element, constants));
        arguments.add(argument);
      }
    }
    String vector = "";
    if (command.components() > 0) {
      vector =
          addComponents(
              name, declared.subList(firstComponent, declared.size()), parameters, arguments);
    }
    List<String> aliases = new ArrayList<>();
    for (String alias : command.alias()) {
      aliases.add(alias.startsWith("gl") ? alias : name + alias);
    }
    Primitive result = Primitive.named(method.getReturnType().toString());
    return new EntryPoint(
        id,
        name,
        aliases,
        result,
        parameters,
        method.getSimpleName().toString(),
        arguments,
        vector,
        command);
  }

  private static Parameter parameter(VariableElement element, Map<String, String> constants) {
    String name = element.getSimpleName().toString();
    Primitive type = Primitive.named(element.asType().toString());
    Reads reads = element.getAnnotation(Reads.class);
    Captured captured = element.getAnnotation(Captured.class);
    if (reads != null) {
      return new Parameter(name, type, Parameter.Role.READS, substitute(reads.value(), constants));
    }
    if (captured != null) {
      return new Parameter(
          name, type, Parameter.Role.CAPTURED, substitute(captured.value(), constants));
    }
    boolean opaque = type == Primitive.LONG && element.getAnnotation(ByValue.class) == null;
    return opaque
        ? new Parameter(name, type, Parameter.Role.OPAQUE, "")
        : Parameter.value(name, type);
  }

  private static String substitute(String expression, Map<String, String> constants) {
    String result = expression;
    for (Map.Entry<String, String> constant : constants.entrySet()) {
      result =
          result.replaceAll(
              "(?<![\\w.])" + Pattern.quote(constant.getKey()) + "\\b", constant.getValue());
    }
    return result;
  }

  /** Returns the name of the pointer parameter if the command takes its components in an array. */
  private String addComponents(
      String name,
      List<? extends VariableElement> components,
      List<Parameter> parameters,
      List<String> arguments) {
    Matcher parts = typed(name);
    int size =
        parts.group(1).isEmpty()
            ? components.size()
            : Math.min(components.size(), Integer.parseInt(parts.group(1)));
    boolean normalize = command.normalized() || !parts.group(2).isEmpty();
    TypeLetters type = TypeLetters.of(parts.group(3));
    String vector = parts.group(4);
    if (!vector.isEmpty()) {
      parameters.add(
          new Parameter(
              vector, Primitive.LONG, Parameter.Role.READS, String.valueOf(size * type.bytes)));
    }
    for (int i = 0; i < components.size(); i++) {
      String component = components.get(i).getSimpleName().toString();
      Primitive target = Primitive.named(components.get(i).asType().toString());
      if (i >= size) {
        arguments.add(i == 3 ? "1" : "0");
      } else if (vector.isEmpty()) {
        parameters.add(Parameter.value(component, type.carrier));
        arguments.add(type.convert(component, target, normalize));
      } else {
        arguments.add(type.convert(type.element(vector, i), target, normalize));
      }
    }
    return vector;
  }

  private static Matcher typed(String name) {
    Matcher parts = TYPED_NAME.matcher(name);
    if (!parts.matches()) {
      throw new IllegalArgumentException(name + " does not end in type letters");
    }
    return parts;
  }
}
