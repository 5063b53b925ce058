package org.glazegl.codegen.processor;

import java.util.List;

/** A class that declares commands, and the entry points generated beside it. */
record Owner(int number, String packageName, String simpleName, List<EntryPoint> entryPoints) {
  String generatedSimpleName() {
    return simpleName + "Entries";
  }

  String generatedName() {
    return packageName + "." + generatedSimpleName();
  }
}
