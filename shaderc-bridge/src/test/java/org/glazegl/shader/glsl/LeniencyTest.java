package org.glazegl.shader.glsl;

import static org.glazegl.shader.glsl.Shaders.*;
import static org.junit.jupiter.api.Assertions.*;

import org.glazegl.shader.Stage;
import org.glazegl.shader.tree.CompiledShader;
import org.junit.jupiter.api.Test;

/** What lenient drivers accept works with a warning, and is refused when strict. */
class LeniencyTest {
  private static final String MAIN = "\nvoid main() {}";

  private static void assertOnlyWarned(String source, String cause) {
    CompiledShader shader = GlslCompiler.compile(Stage.FRAGMENT, source, LENIENT);
    assertTrue(
        shader.succeeded()
            && shader.infoLog().contains("warning: ")
            && shader.infoLog().contains(cause),
        shader.infoLog());
    assertTrue(linkAndTranslate(shader));
  }

  private static void assertTolerated(String source, String cause) {
    assertOnlyWarned(source, cause);
    CompiledShader strict = GlslCompiler.compile(Stage.FRAGMENT, source, STRICT);
    assertFalse(strict.succeeded(), source);
  }

  @Test
  void aLaterVersionCompilesAsTheLatestThatThereIs() {
    assertTolerated("#version 450" + MAIN, "GLSL 4.50 is not supported");
  }

  @Test
  void extensionsMayComeLateOrNotAtAll() {
    assertTolerated(
        "float x;\n#extension GL_EXT_gpu_shader4 : enable\nint y = 1 << 2;" + MAIN,
        "must come before");
    assertTolerated(
        "uniform sampler2D s; void main() { gl_FragColor = texture2DLod(s, vec2(0.0), 1.0); }",
        "GL_ARB_shader_texture_lod");
    assertTolerated(
        "#version 130\nlayout(location = 0) out vec4 c; void main() { c = vec4(1); }",
        "GL_ARB_explicit_attrib_location");
  }

  @Test
  void unversionedShadersMayUseLaterConveniences() {
    assertTolerated(
        "uniform float x; void main() { gl_FragColor = vec4(pow(x, 2) * 3); }",
        "conversion from int to float");
    assertTolerated("float x = 1.0f;" + MAIN, "suffix `f'");
    assertTolerated("precision mediump float; varying highp vec2 v;" + MAIN, "`precision'");
  }

  @Test
  void laterKeywordsAndBuiltInsMayBeNames() {
    assertTolerated(
        "#version 400\nsample in vec4 v; out vec4 c; void main() { vec4 sample = v; sample.x = 1; c = sample; }",
        "`sample' is a reserved word");
    assertTolerated(
        "#version 130\nuniform sampler2D texture; void main() { gl_FragColor = texture(texture, vec2(0)); }",
        "hidden by a variable");
    assertTolerated(
        "#version 120\nfloat noise2(int i) { return noise2(0.5).x; }" + MAIN,
        "hidden by the shader's own function");
    assertAccepted(
        Stage.FRAGMENT, "#version 120\nuniform sampler2D sampler; float sample, buffer, layout;");
  }

  @Test
  void coreShadersMayUseAndRedeclareCompatibilityBuiltIns() {
    assertTolerated(
        "#version 330 core\nout vec4 c; void main() { c = gl_Color * gl_Fog.color; }",
        "the compatibility profile");
    assertTolerated("uniform mat4 gl_ModelViewMatrix;" + MAIN, "cannot be redeclared");
    assertTolerated(
        "uniform int i; void main() { gl_FragColor = gl_TexCoord[i]; }", "needs a size");
    assertOnlyWarned("float x;;" + MAIN + ";", "stray `;'");
  }

  @Test
  void aConstThatCannotBeFoldedIsReadOnly() {
    String declarations = "uniform float u; const float c = u * 2.0;";
    assertTolerated(
        declarations + "void main() { gl_FragColor = vec4(c); }", "not a constant expression");
    assertRefused(Stage.FRAGMENT, declarations + "void main() { c = 1.0; }", "read-only");
  }

  @Test
  void directivesMayBeSloppy() {
    assertOnlyWarned(
        "#define X\n#define HAS_X defined(X)\n#if !HAS_X\n#error\n#endif" + MAIN,
        "expands to `defined'");
    assertTolerated("#ifdef X\n#endif X" + MAIN, "after #endif");
    assertTolerated("#if 1u != 1\n#error\n#endif" + MAIN, "unsigned literals");
  }

  @Test
  void textMayBeAsEditorsSaveIt() {
    assertTolerated("\u00ef\u00bb\u00bf#version 120" + MAIN, "byte-order mark");
    assertTolerated("\ufeff#version 120" + MAIN, "byte-order mark");
    assertTolerated(MAIN + "\0", "NUL");
    assertOnlyWarned("#define ONE \\\r\n 1.0\r\nfloat x = ONE;" + MAIN, "line continuation");
    assertAccepted(
        Stage.FRAGMENT,
        "#version 120\r// caf\u00e9 \0 \u00ff \"\rfloat x; /* \u4e16 */ // no final newline");
  }
}
