package org.glazegl.shader.merge;

import java.util.List;
import java.util.Objects;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.tree.StageLayout;
import org.glazegl.shader.tree.TranslationUnit;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Combines what the shaders of one stage declare about the stage, and checks that it is complete.
 */
final class LayoutMerger {
  private final Stage stage;
  private final InfoLog log;
  private final StageLayout merged = new StageLayout();

  private LayoutMerger(Stage stage, InfoLog log) {
    this.stage = stage;
    this.log = log;
  }

  static StageLayout merge(Stage stage, List<TranslationUnit> units, InfoLog log) {
    LayoutMerger merger = new LayoutMerger(stage, log);
    for (TranslationUnit unit : units) {
      merger.add(unit.layout());
    }
    if (stage == Stage.FRAGMENT) {
      merger.checkFragmentConventions(units);
    }
    merger.checkComplete();
    return merger.merged;
  }

  private void add(StageLayout layout) {
    merged.inputPrimitive = agreed("input primitive", merged.inputPrimitive, layout.inputPrimitive);
    merged.outputPrimitive =
        agreed("output primitive", merged.outputPrimitive, layout.outputPrimitive);
    merged.spacing = agreed("spacing", merged.spacing, layout.spacing);
    merged.winding = agreed("vertex order", merged.winding, layout.winding);
    merged.depth = agreed("depth layout", merged.depth, layout.depth);
    merged.localSize = agreed("work group size", merged.localSize, layout.localSize);
    merged.maxVertices = agreedNumber("max_vertices", merged.maxVertices, layout.maxVertices);
    merged.invocations = agreedNumber("invocations", merged.invocations, layout.invocations);
    merged.patchVertices = agreedNumber("vertices", merged.patchVertices, layout.patchVertices);
    merged.pointMode |= layout.pointMode;
    merged.earlyFragmentTests |= layout.earlyFragmentTests;
    merged.originUpperLeft |= layout.originUpperLeft;
    merged.pixelCenterInteger |= layout.pixelCenterInteger;
    merged.invariantAll |= layout.invariantAll;
  }

  /** A shader that uses gl_FragCoord or gl_FragDepth must declare it as the others do. */
  private void checkFragmentConventions(List<TranslationUnit> units) {
    for (TranslationUnit unit : units) {
      StageLayout layout = unit.layout();
      for (Variable global : unit.globals()) {
        if (global.name.equals("gl_FragCoord")
            && (layout.originUpperLeft != merged.originUpperLeft
                || layout.pixelCenterInteger != merged.pixelCenterInteger
                || (!global.redeclared && isRedeclared(units, global.name)))) {
          conflict("gl_FragCoord layout");
        } else if (global.name.equals("gl_FragDepth")
            && global.written
            && layout.depth != merged.depth) {
          conflict("depth layout");
        }
      }
    }
  }

  private static boolean isRedeclared(List<TranslationUnit> units, String name) {
    for (TranslationUnit unit : units) {
      for (Variable global : unit.globals()) {
        if (global.redeclared && global.name.equals(name)) {
          return true;
        }
      }
    }
    return false;
  }

  private void checkComplete() {
    switch (stage) {
      case TESS_CONTROL ->
          require(merged.patchVertices != StageLayout.UNSET, "number of output vertices");
      case TESS_EVALUATION -> require(merged.inputPrimitive != null, "primitive mode");
      case GEOMETRY -> {
        require(merged.inputPrimitive != null, "input primitive");
        require(merged.outputPrimitive != null, "output primitive");
        require(merged.maxVertices != StageLayout.UNSET, "max_vertices");
      }
      case COMPUTE -> require(merged.localSize != null, "work group size");
      case VERTEX, FRAGMENT -> {}
    }
  }

  private <T> @Nullable T agreed(String what, @Nullable T a, @Nullable T b) {
    if (a != null && b != null && !Objects.deepEquals(a, b)) {
      conflict(what);
    }
    return a == null ? b : a;
  }

  private int agreedNumber(String what, int a, int b) {
    if (a != StageLayout.UNSET && b != StageLayout.UNSET && a != b) {
      conflict(what);
    }
    return a == StageLayout.UNSET ? b : a;
  }

  private void conflict(String what) {
    log.error("the " + stage.description + " shaders disagree about their " + what);
  }

  private void require(boolean declared, String what) {
    if (!declared) {
      log.error("no " + stage.description + " shader declares its " + what);
    }
  }
}
