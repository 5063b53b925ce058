package org.glazegl.codegen.processor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.glazegl.codegen.Command;

/**
 * Gathers every command declaration, numbers the entry points and writes all that follows from
 * them.
 */
@SupportedAnnotationTypes("*")
public final class CommandProcessor extends AbstractProcessor {
  private static final int MAX_PER_BYTE = 256;

  private final Set<String> declaredNames = new HashSet<>();

  /** Called by javac. */
  public CommandProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  // Claiming every annotation keeps javac from warning about those that no processor wants.
  @SuppressWarnings("DoNotClaimAnnotations")
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Map<String, List<Element>> methodsByClass = new TreeMap<>();
    for (Element method : round.getElementsAnnotatedWith(Command.class)) {
      methodsByClass
          .computeIfAbsent(String.valueOf(method.getEnclosingElement()), name -> new ArrayList<>())
          .add(method);
    }
    List<Owner> owners = new ArrayList<>();
    methodsByClass.forEach((name, methods) -> owners.add(owner(owners.size(), name, methods)));
    if (!owners.isEmpty()) {
      try {
        write(owners);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return true;
  }

  private Owner owner(int number, String className, List<Element> methods) {
    List<EntryPoint> entries = new ArrayList<>();
    for (Element method : methods) {
      try {
        Declaration declaration =
            new Declaration(
                (ExecutableElement) method,
                Objects.requireNonNull(method.getAnnotation(Command.class)));
        for (String name : declaration.names()) {
          if (number >= MAX_PER_BYTE || entries.size() >= MAX_PER_BYTE) {
            throw new IllegalArgumentException("an id has room for 256 classes of 256 commands");
          }
          EntryPoint entry = declaration.entryPoint(number << 8 | entries.size(), name);
          claim(name);
          entry.aliases().forEach(this::claim);
          entries.add(entry);
        }
      } catch (IllegalArgumentException e) {
        processingEnv
            .getMessager()
            .printMessage(Diagnostic.Kind.ERROR, String.valueOf(e.getMessage()), method);
      }
    }
    int dot = className.lastIndexOf('.');
    return new Owner(number, className.substring(0, dot), className.substring(dot + 1), entries);
  }

  private void claim(String name) {
    if (!declaredNames.add(name)) {
      throw new IllegalArgumentException(name + " is declared twice");
    }
  }

  private void write(List<Owner> owners) throws IOException {
    for (Owner owner : owners) {
      source(owner.generatedName(), new EntriesWriter(owner).write());
    }
    source("org.glazegl.frontend.dispatch.CommandDecoder", TableWriter.decoder(owners));
    resource("org.glazegl.frontend.dispatch", "commands.inc", new StubWriter().write(owners));
    resource("org.glazegl.frontend.command", "commands.tsv", TableWriter.table(owners));
    resource("org.glazegl.frontend.command", "parameters.tsv", TableWriter.parameters(owners));
  }

  private void source(String className, String text) throws IOException {
    save(processingEnv.getFiler().createSourceFile(className), text);
  }

  private void resource(String packageName, String file, String text) throws IOException {
    save(
        processingEnv.getFiler().createResource(StandardLocation.CLASS_OUTPUT, packageName, file),
        text);
  }

  private static void save(FileObject file, String text) throws IOException {
    try (Writer writer = file.openWriter()) {
      writer.write(text);
    }
  }
}
