package org.glazegl.shader.glsl;

import org.glazegl.shader.Stage;
import org.glazegl.shader.check.Compilation;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.CompileOptions;
import org.glazegl.shader.language.Dialect;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.preprocess.Preprocessor;
import org.glazegl.shader.tree.CompiledShader;
import org.glazegl.shader.tree.TranslationUnit;

/** Compiles the text of one shader to a typed tree. It is safe on any thread, and never throws. */
public final class GlslCompiler {
  private GlslCompiler() {}

  public static CompiledShader compile(Stage stage, String source, CompileOptions options) {
    InfoLog log = new InfoLog(options.strict());
    TranslationUnit tree = null;
    try {
      Dialect dialect = new Dialect(options, log);
      Preprocessor preprocessor = new Preprocessor(source, dialect, log);
      Tokens tokens = new Tokens(preprocessor);
      Compilation unit = new Compilation(stage, dialect, log);
      dialect.require(feature(stage), tokens.position(), "a " + stage.description + " shader");
      new Parser(tokens, unit).declarations.translationUnit();
      tree = unit.finish(tokens.position(), preprocessor.invariantAll());
    } catch (CompileError error) {
      error.reportTo(log);
    }
    return new CompiledShader(stage, log.hasErrors() ? null : tree, log.text(), log.leniencyUsed());
  }

  private static Feature feature(Stage stage) {
    return switch (stage) {
      case VERTEX, FRAGMENT -> Feature.BASE;
      case GEOMETRY -> Feature.DESKTOP;
      case TESS_CONTROL, TESS_EVALUATION -> Feature.TESSELLATION;
      case COMPUTE -> Feature.COMPUTE;
    };
  }
}
