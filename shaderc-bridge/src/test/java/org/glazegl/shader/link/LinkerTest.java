package org.glazegl.shader.link;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.glazegl.shader.reflect.Feedback;
import org.glazegl.shader.reflect.Reflection;
import org.glazegl.shader.reflect.ResourceNames;
import org.glazegl.shader.reflect.Uniform;
import org.glazegl.shader.variant.TextureUse;
import org.junit.jupiter.api.Test;

class LinkerTest {
  private static Uniform named(List<Uniform> uniforms, String name) {
    return uniforms.get(new ResourceNames(uniforms).indexOf(name));
  }

  @Test
  void shadersOfOneStageShareFunctionsAndSizeAnArrayTogether() {
    LinkedProgram program =
        Sources.strict()
            .vertex("uniform float a[]; float f(); void main() { gl_Position = vec4(a[1] + f()); }")
            .vertex("uniform float a[]; float f() { return a[6]; }")
            .program();
    assertEquals(7, named(program.reflection().uniforms(), "a").size());
  }

  @Test
  void linkingLeavesACompiledShaderFitToLinkAgain() {
    Sources sources =
        Sources.strict().vertex("uniform float a[]; void main() { gl_Position = vec4(a[1]); }");
    assertEquals(2, named(sources.program().reflection().uniforms(), "a").size());
    sources.fragment("uniform float a[9]; void main() { gl_FragColor = vec4(a[8]); }");
    assertEquals(9, named(sources.program().reflection().uniforms(), "a").size());
  }

  @Test
  void recursionAcrossShadersAndMissingDefinitionsAreRefused() {
    Sources.strict()
        .vertex("void g(); void f() { g(); } void main() { f(); }")
        .vertex("void f(); void g() { f(); }")
        .assertRefused("is recursive");
    Sources.strict().vertex("void f(); void main() { f(); }").assertRefused("'f()' is called");
  }

  @Test
  void aChainOfThousandsOfCallsLinks() {
    StringBuilder text = new StringBuilder("void f0() { gl_Position = vec4(0); }\n");
    for (int i = 1; i <= 5000; i++) {
      text.append("void f" + i + "() { f" + (i - 1) + "(); }\n");
    }
    LinkedProgram program = Sources.strict().vertex(text + "void main() { f5000(); }").program();
    assertEquals(5002, program.stages().get(0).code().functions().size());
  }

  @Test
  void stagesMustAgreeOnTheTypesOfUniformsAndVaryings() {
    Sources.lenient()
        .vertex("uniform vec3 u; void main() {}")
        .fragment("uniform vec4 u; void main() {}")
        .assertRefused("'u' is declared both as vec3 and as vec4");
    Sources.lenient()
        .vertex("out vec3 v; void main() {}")
        .fragment("in vec4 v; void main() { gl_FragColor = v; }")
        .assertRefused("input 'v' is vec4");
  }

  @Test
  void anInputThatNothingWritesIsAWarningUnlessStrict() {
    String fragment = "in vec4 v; void main() { gl_FragColor = v; }";
    LinkResult lenient = Sources.lenient().vertex("void main() {}").fragment(fragment).link();
    assertNotNull(lenient.program());
    assertTrue(lenient.infoLog().startsWith("warning: "), lenient.infoLog());
    Sources.strict()
        .vertex("void main() {}")
        .fragment(fragment)
        .assertRefused("'v' is not an output");
  }

  @Test
  void onlyWhatMainCanReachIsActive() {
    LinkedProgram program =
        Sources.strict()
            .fragment(
                "uniform vec4 dead; uniform sampler2D s[4]; vec4 unused() { return dead; }\nvoid main() { gl_FragColor = texture(s[2], vec2(0)); }")
            .program();
    assertEquals(
        List.of("s[0]"), program.reflection().uniforms().stream().map(Uniform::name).toList());
    assertEquals(
        List.of(2), program.stages().get(0).samplers().stream().map(TextureUse::source).toList());
  }

  @Test
  void blocksFollowTheStandardLayouts() {
    String members =
        "{ float a; vec2 b; vec3 c; S s; float e[2]; layout(row_major) mat2x3 m; dvec3 d; }";
    Reflection reflection =
        Sources.strict()
            .vertex(
                "struct S { int i; bvec2 v; }; layout(std140) uniform U "
                    + members
                    + " u; layout(std430) buffer B "
                    + members
                    + " b;\nvoid main() { b.a = u.a; }")
            .program()
            .reflection();
    assertEquals(
        List.of(0, 8, 16, 32, 40, 48, 80, 128),
        reflection.uniforms().stream().map(u -> u.placement().offset()).toList());
    assertEquals(
        List.of(0, 8, 16, 32, 40, 48, 56, 96),
        reflection.bufferVariables().stream().map(u -> u.placement().offset()).toList());
    assertEquals(16, named(reflection.uniforms(), "U.e").placement().arrayStride());
    assertEquals(8, named(reflection.bufferVariables(), "B.m").placement().matrixStride());
    assertEquals(160, reflection.uniformBlocks().get(0).dataSize());
  }

  @Test
  void locationsAreHandedOutAroundTheExplicitOnes() {
    Reflection reflection =
        Sources.strict()
            .vertex(
                "layout(location = 2) in vec4 a; in mat3 m; in float f; layout(location = 1) uniform float unused; uniform float u[2];\nvoid main() { gl_Position = gl_Vertex + a + vec4(m[0], f + u[1]); }")
            .program()
            .reflection();
    ResourceNames inputs = new ResourceNames(reflection.inputs());
    assertEquals(
        List.of(2, 3, 1),
        List.of(inputs.locationOf("a"), inputs.locationOf("m"), inputs.locationOf("f")));
    ResourceNames uniforms = new ResourceNames(reflection.uniforms());
    assertEquals(
        List.of(2, 3, -1, -1),
        List.of(
            uniforms.locationOf("u"),
            uniforms.locationOf("u[1]"),
            uniforms.locationOf("u[2]"),
            uniforms.locationOf("u[01]")));
  }

  @Test
  void feedbackIsLaidOutWithItsGapsAndBuffers() {
    Sources sources =
        Sources.strict()
            .vertex(
                "out vec3 a[2]; out B { dvec2 d; } b; void main() { a[1] = vec3(1); b.d = dvec2(2); }");
    Feedback feedback =
        sources
            .program("a[1]", "gl_SkipComponents2", "gl_Position", "gl_NextBuffer", "B.d")
            .reflection()
            .feedback();
    assertArrayEquals(new int[] {36, 16}, feedback.strides());
    assertEquals(20, feedback.varyings().get(2).offset());
    sources.assertRefused("captured twice", "a", "a[0]");
    sources.assertRefused("'a[2]' is not", "a[2]");
  }

  @Test
  void aBranchThatAConstantRulesOutNeedsNoDefinitions() {
    assertNotNull(
        Sources.strict()
            .vertex("void f(); void main() { if (sqrt(4.0) != 2.0) f(); }")
            .link()
            .program());
  }

  @Test
  void aUniformWithAnInitialiserIsActiveEvenIfUnused() {
    LinkedProgram program =
        Sources.strict().vertex("uniform float u = 2.0; void main() {}").program();
    assertEquals(0, named(program.reflection().uniforms(), "u").location());
  }

  @Test
  void aLimitThatIsPassedIsNamed() {
    Sources.strict()
        .fragment(
            "uniform sampler2D s[40]; uniform int i; void main() { gl_FragColor = texture(s[i], vec2(0)); }")
        .assertRefused("GL_MAX_TEXTURE_IMAGE_UNITS");
  }

  @Test
  void clipAndCullDistancesCountTogetherEvenUnwritten() {
    String header = "#version 130\n#extension GL_ARB_cull_distance : require\n";
    String main = "void main() { gl_Position = vec4(0); }";
    Sources.strict().vertex(header + "out float gl_ClipDistance[8];" + main).program();
    Sources.strict()
        .vertex(header + "out float gl_ClipDistance[5]; out float gl_CullDistance[4];" + main)
        .assertRefused("too many clip and cull distances");
  }

  @Test
  void theCounterExtensionTakesDefaultsAndTheLastOfRepeatedQualifiers() {
    Reflection reflection =
        Sources.strict()
            .fragment(
                """
                #version 140
                #extension GL_ARB_shader_atomic_counters : require
                layout(binding = 1, binding = 3, offset = 4) uniform;
                uniform atomic_uint first;
                layout(binding = 3) uniform atomic_uint second;
                out uint sum;
                void main() { sum = atomicCounter(first) + atomicCounter(second); }
                """)
            .program()
            .reflection();
    assertEquals(4, named(reflection.uniforms(), "first").placement().offset());
    assertEquals(8, named(reflection.uniforms(), "second").placement().offset());
  }
}
