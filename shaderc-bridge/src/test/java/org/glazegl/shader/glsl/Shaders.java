package org.glazegl.shader.glsl;

import static org.junit.jupiter.api.Assertions.*;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.cache.BlobCache;
import org.glazegl.shader.language.CompileOptions;
import org.glazegl.shader.link.LinkOptions;
import org.glazegl.shader.link.LinkedProgram;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.link.Linker;
import org.glazegl.shader.spirv.SpirvCompiler;
import org.glazegl.shader.translate.Translator;
import org.glazegl.shader.tree.CompiledShader;
import org.glazegl.shader.tree.TranslationUnit;
import org.glazegl.shader.tree.Variable;

/** Claims about single shaders. */
public final class Shaders {
  public static final CompileOptions LENIENT = CompileOptions.defaults();
  static final CompileOptions STRICT = LENIENT.withStrict(true);

  private static final Translator TRANSLATOR =
      new Translator(new SpirvCompiler(BlobCache.disabled()));
  private static final String PLAIN_VERTEX = "void main() { gl_Position = gl_Vertex; }";

  private Shaders() {}

  static TranslationUnit assertAccepted(Stage stage, String source) {
    CompiledShader shader = GlslCompiler.compile(stage, source, STRICT);
    assertNotNull(shader.unit(), shader.infoLog());
    return shader.unit();
  }

  /** Holds that even a lenient compiler refuses a shader, and names the cause. */
  static void assertRefused(Stage stage, String source, String cause) {
    CompiledShader shader = GlslCompiler.compile(stage, source, LENIENT);
    assertFalse(shader.succeeded(), source);
    assertTrue(shader.infoLog().contains(cause), shader.infoLog());
  }

  /** The value of the constant named {@code value} in a vertex shader. */
  static double[] valueIn(String source) {
    for (Variable global : assertAccepted(Stage.VERTEX, source).globals()) {
      if (global.name.equals("value")) {
        return global.constantValue.values();
      }
    }
    throw new AssertionError("no constant is named value");
  }

  /** Links a shader alone, and tells whether that worked; if so, it must become SPIR-V. */
  static boolean linkAndTranslate(CompiledShader shader) {
    LinkedProgram program = Linker.link(List.of(shader), LinkOptions.of(LENIENT)).program();
    if (program != null) {
      translate(program);
    }
    return program != null;
  }

  /** Throws unless shaderc takes a program of one stage, behind a plain vertex stage if need be. */
  public static void translate(LinkedProgram program) {
    List<LinkedStage> stages = new ArrayList<>(program.stages());
    if (program.stage(Stage.FRAGMENT) != null) {
      CompiledShader vertex = GlslCompiler.compile(Stage.VERTEX, PLAIN_VERTEX, LENIENT);
      stages.addAll(0, Linker.link(List.of(vertex), LinkOptions.of(LENIENT)).program().stages());
    }
    assertNotEquals(0, TRANSLATOR.translate(stages, 0, 0, 0).stages().get(0).spirv().length);
  }
}
