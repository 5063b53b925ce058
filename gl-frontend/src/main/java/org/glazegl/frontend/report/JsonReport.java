package org.glazegl.frontend.report;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.StringJoiner;

/** Writes findings as JSON, with the names of their record components as keys. */
final class JsonReport {
  private JsonReport() {}

  static String render(Findings findings) {
    return value(findings, "\n") + "\n";
  }

  private static String value(Object value, String indent) {
    if (value instanceof String text) {
      return quote(text);
    }
    String inner = indent + "  ";
    if (value instanceof List<?> list) {
      StringJoiner items =
          new StringJoiner("," + inner, "[" + inner, indent + "]").setEmptyValue("[]");
      list.forEach(item -> items.add(value(item, inner)));
      return items.toString();
    }
    if (value instanceof Record) {
      StringJoiner fields = new StringJoiner("," + inner, "{" + inner, indent + "}");
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        try {
          fields.add(
              quote(component.getName())
                  + ": "
                  + value(component.getAccessor().invoke(value), inner));
        } catch (ReflectiveOperationException e) {
          throw new LinkageError(component.toString(), e);
        }
      }
      return fields.toString();
    }
    return value.toString();
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ') {
        quoted.append(c < 0x10 ? "\\u000" : "\\u00").append(Integer.toHexString(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
