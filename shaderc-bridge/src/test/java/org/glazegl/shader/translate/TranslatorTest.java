package org.glazegl.shader.translate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glazegl.shader.Stage;
import org.glazegl.shader.cache.BlobCache;
import org.glazegl.shader.link.LinkedProgram;
import org.glazegl.shader.link.Sources;
import org.glazegl.shader.spirv.SpirvCompiler;
import org.glazegl.shader.spirv.TranslationException;
import org.glazegl.shader.variant.Batch;
import org.glazegl.shader.variant.NumericType;
import org.glazegl.shader.variant.StateSlot;
import org.glazegl.shader.variant.StateVariable;
import org.glazegl.shader.variant.TranslatedStage;
import org.glazegl.shader.variant.Translation;
import org.glazegl.shader.variant.VariantKey;
import org.glazegl.shader.variant.VertexInput;
import org.junit.jupiter.api.Test;

class TranslatorTest {
  private static final Translator TRANSLATOR =
      new Translator(new SpirvCompiler(BlobCache.disabled()));

  private static final LinkedProgram LEGACY =
      Sources.strict()
          .vertex(
              """
              #version 120
              void main() {
                gl_Position = ftransform();
                gl_FrontColor = gl_Color * gl_LightSource[3].diffuse;
                gl_BackColor = gl_SecondaryColor;
                gl_TexCoord[1] = gl_MultiTexCoord1;
                gl_PointSize = 3.0;
              }
              """)
          .fragment(
              """
              #version 120
              #extension GL_ARB_texture_rectangle : require
              uniform sampler2DRect rectangle;
              uniform sampler2DShadow sample;
              void main() {
                gl_FragColor = gl_Color * texture2DRectProj(rectangle, gl_TexCoord[1]) * shadow2D(sample, noise3(1.5 * gl_FragCoord.xy));
              }
              """)
          .program("gl_Position");

  private static Translation translate(LinkedProgram program, long key) {
    return TRANSLATOR.translate(program.stages(), key, 0, 0);
  }

  @Test
  void onlyTheStateAndAttributesThatAreReadGetSlots() {
    Translation translation = translate(LEGACY, 0);
    assertEquals(
        List.of(
            new StateSlot(StateVariable.MODELVIEW_PROJECTION, 0, 0),
            new StateSlot(StateVariable.LIGHT_DIFFUSE, 3, 64)),
        translation.stages().get(0).stateSlots());
    assertEquals(
        List.of(
            VertexInput.POSITION,
            VertexInput.COLOR,
            VertexInput.SECONDARY_COLOR,
            VertexInput.TEX_COORD_0 + 1),
        translation.vertexInputs().stream().map(VertexInput::slot).toList());
  }

  @Test
  void batchedMatricesMoveToRecordsThatAVertexInputSelects() {
    Translation translation = translate(LEGACY, VariantKey.BATCHED_TRANSFORMS);
    TranslatedStage vertex = translation.stages().get(0);
    assertEquals(
        new Batch(
            Batch.MAX_SIZE,
            64,
            false,
            -1,
            List.of(new StateSlot(StateVariable.MODELVIEW_PROJECTION, 0, 0))),
        vertex.batch());
    assertEquals(16, vertex.blockSize());
    assertEquals(
        new VertexInput(VertexInput.BATCH_RECORD, 4, NumericType.UINT, 1),
        translation.vertexInputs().get(4));
  }

  @Property(tries = 25, seed = "4300")
  void everyKeyCompilesAndItsIrrelevantBitsChangeNothing(@ForAll long seed) {
    Random random = new Random(seed);
    long key = random.nextLong() & ~VariantKey.DUAL_SOURCE_BLEND;
    long clamps = random.nextLong();
    long relevant =
        LEGACY.stages().get(0).relevantKeyBits() | LEGACY.stages().get(1).relevantKeyBits();
    Translation whole = TRANSLATOR.translate(LEGACY.stages(), key, 0, clamps);
    Translation masked = TRANSLATOR.translate(LEGACY.stages(), key & relevant, 0, clamps);
    for (int i = 0; i < 2; i++) {
      assertEquals(whole.stages().get(i).glsl(), masked.stages().get(i).glsl());
    }
  }

  @Test
  void stagesThatVulkanNeedsAreSupplied() {
    LinkedProgram program =
        Sources.strict()
            .vertex("out vec2 v; void main() { v = vec2(1); }")
            .add(
                Stage.TESS_EVALUATION,
                "layout(triangles) in; in vec2 v[]; void main() { gl_Position = v[2].xyxy; }")
            .program();
    assertEquals(
        List.of(Stage.VERTEX, Stage.TESS_CONTROL, Stage.TESS_EVALUATION, Stage.FRAGMENT),
        translate(program, VariantKey.patchVertices(3)).stages().stream()
            .map(TranslatedStage::stage)
            .toList());
  }

  @Test
  void controlOutputsPastTheLastLocationNeverReachTheDevice() {
    LinkedProgram program =
        Sources.strict()
            .vertex("void main() {}")
            .add(
                Stage.TESS_CONTROL,
                "layout(vertices = 1) out; out vec4 v[][20]; patch out vec4 p[20]; void main() { v[gl_InvocationID][0] = p[0] = vec4(1); }")
            .add(Stage.TESS_EVALUATION, "layout(quads) in; void main() {}")
            .program();
    assertTrue(
        assertThrows(TranslationException.class, () -> translate(program, 0))
            .getMessage()
            .contains("40 locations"));
  }

  @Test
  void varyingsThatWouldNotFitApartArePacked() {
    LinkedProgram program =
        Sources.strict()
            .vertex(
                "out float v[100]; flat out ivec3 n[7]; void main() { v[3] = 1.0; n[1] = ivec3(2); }")
            .fragment(
                "in float v[100]; flat in ivec3 n[7]; void main() { gl_FragColor = vec4(v[3], n[1]); }")
            .program();
    String fragment = translate(program, 0).stages().get(1).glsl();
    assertTrue(fragment.contains("location = 30") && !fragment.contains("location = 31"), fragment);
  }

  @Test
  void bindingsAreDistinctAcrossStages() {
    String shared =
        "uniform sampler2D s; uniform U { vec4 u; }; layout(binding = 1) uniform atomic_uint c;\n";
    String value = "texture(s, vec2(0)) + u + float(atomicCounterIncrement(c))";
    LinkedProgram program =
        Sources.strict()
            .vertex(shared + "void main() { gl_Position = " + value + "; }")
            .fragment(shared + "void main() { gl_FragColor = " + value + "; }")
            .program();
    List<String> places =
        translate(program, 0).stages().stream()
            .flatMap(stage -> stage.bindings().stream())
            .map(b -> b.set() + "." + b.binding())
            .sorted()
            .toList();
    assertEquals(List.of("0.0", "1.0", "2.0", "2.1", "3.0", "3.1", "3.2", "3.3"), places);
  }

  @Test
  void textThatShadercRefusesIsReportedAsOurFault() {
    SpirvCompiler compiler = new SpirvCompiler(BlobCache.disabled());
    String message =
        assertThrows(
                TranslationException.class,
                () -> compiler.compile(Stage.VERTEX, "#version 450\nnonsense"))
            .getMessage();
    assertTrue(message.contains("bug in Glaze"), message);
  }
}
