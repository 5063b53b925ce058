package org.glazegl.shader.glsl;

import static org.glazegl.shader.glsl.Shaders.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.glazegl.shader.Stage;
import org.glazegl.shader.tree.CompiledShader;
import org.junit.jupiter.api.Test;

/**
 * Damages valid shaders a token at a time: the compiler refuses the result or makes SPIR-V of it.
 */
class MutationTest {
  private record Sample(Stage stage, String version, String text) {}

  private static final List<Sample> SAMPLES =
      List.of(
          new Sample(
              Stage.VERTEX,
              "120",
              """
              uniform mat4 bones [ 2 ] ; uniform float scale = 2.0 ; attribute vec2 weights ;
              varying vec3 normal ; struct Light { vec3 way ; float power [ 2 ] ; } ; uniform Light sun ;
              float lit ( in vec3 n , out float back ) { back = - n . z ;
                return max ( dot ( n , sun . way ) , 0.0 ) * sun . power [ 1 ] ; }
              void main ( ) { vec4 p = vec4 ( 0 ) ; float back ;
                for ( int i = 0 ; i < 2 ; i ++ ) { p += bones [ i ] * gl_Vertex * weights [ i ] ; }
                normal = gl_NormalMatrix * gl_Normal ; gl_TexCoord [ 1 ] = gl_MultiTexCoord0 ;
                gl_FrontColor = gl_LightSource [ 0 ] . diffuse * lit ( normal , back ) ;
                gl_Position = scale > 1.0 ? ftransform ( ) : p ; }
              """),
          new Sample(
              Stage.FRAGMENT,
              "330",
              """
              uniform sampler2D maps [ 2 ] ; uniform sampler2DShadow depth ; in vec2 uv ; flat in int kind ;
              layout ( std140 ) uniform Block { mat3 turn ; uint mask ; } block ;
              layout ( location = 0 ) out vec4 color ; const float taps [ ] = float [ ] ( 0.25 , 0.75 ) ;
              vec4 fetch ( sampler2D map , vec2 at ) { return textureOffset ( map , at , ivec2 ( 1 , 0 ) ) ; }
              void main ( ) { color = fetch ( maps [ 1 ] , uv ) ; int n = 0 ;
                switch ( kind ) { case 1 : color . rgb *= block . turn ; break ; case 2 : discard ;
                  default : n = int ( block . mask >> 2u ) % 3 ; }
                do { color . a += taps [ n & 1 ] ; } while ( -- n > 0 && ! ( uv == vec2 ( 0 ) ) ) ;
                if ( kind != 0 ) color *= texture ( depth , vec3 ( uv , 0.5 ) ) ; else return ; }
              """),
          new Sample(
              Stage.COMPUTE,
              "430",
              """
              layout ( local_size_x = 4 ) in ; layout ( binding = 0 ) uniform atomic_uint counter ;
              layout ( std430 ) buffer Data { dvec2 total ; uint items [ ] ; } ; shared uint tile [ 2 ] [ 4 ] ;
              layout ( r32ui ) coherent uniform uimage2D image ; subroutine uint Step ( uint x ) ;
              subroutine ( Step ) uint twice ( uint x ) { return x << 1 ; } subroutine uniform Step next ;
              void main ( ) { uint i = gl_LocalInvocationIndex ; vec2 pair = { 1 , 2 } ;
                tile [ 1 ] [ i ] = next ( atomicCounterIncrement ( counter ) ) ; barrier ( ) ;
                atomicAdd ( items [ i ] , items . length ( ) ) ; total += pair ;
                imageAtomicMax ( image , ivec2 ( gl_WorkGroupID ) , tile [ 0 ] [ 3 ] ) ; }
              """));

  private static CompiledShader compile(Sample sample, String text) {
    String version = sample.version.isEmpty() ? "" : "#version " + sample.version + "\n";
    return GlslCompiler.compile(sample.stage, version + text, LENIENT);
  }

  @Test
  void theSamplesAreValid() {
    for (Sample sample : SAMPLES) {
      assertEquals("", compile(sample, sample.text).infoLog());
      assertTrue(linkAndTranslate(compile(sample, sample.text)));
    }
  }

  private static final List<Sample> ALL = withCorpus();

  private static List<Sample> withCorpus() {
    List<Sample> samples = new ArrayList<>(SAMPLES);
    String[] suffixes = {".vert", ".tesc", ".tese", ".geom", ".frag", ".comp"};
    for (Stage stage : Stage.values()) {
      Mutants.corpus(suffixes[stage.ordinal()])
          .forEach(text -> samples.add(new Sample(stage, "", text)));
    }
    return samples;
  }

  private static Sample any(Random random) {
    return ALL.get(random.nextInt(ALL.size()));
  }

  private static void assertRefusedOrTranslated(Sample sample, String text) {
    CompiledShader shader = assertDoesNotThrow(() -> compile(sample, text), text);
    assertEquals(shader.succeeded(), !shader.infoLog().contains("error: "), text);
    if (shader.succeeded()) {
      assertDoesNotThrow(() -> linkAndTranslate(shader), text);
    }
  }

  @Property(tries = 3000, seed = "4", shrinking = ShrinkingMode.OFF)
  void whateverIsAcceptedBecomesSpirv(@ForAll long seed) {
    Mutants.repeat(
        seed,
        random -> {
          Sample sample = any(random);
          assertRefusedOrTranslated(
              sample, Mutants.ofTokens(sample.text, any(random).text, random));
        });
  }

  @Property(tries = 1000, seed = "4", shrinking = ShrinkingMode.OFF)
  void damagedCharactersGiveAMessageOrAShader(@ForAll long seed) {
    String directives = "#define F(a, b) a ## b\n#if defined(F) && F(1, 0) > 2\n#line 9\n#endif\n";
    Mutants.repeat(
        seed,
        random -> {
          Sample sample = any(random);
          assertRefusedOrTranslated(
              sample,
              Mutants.ofCharacters(
                  (sample.version.isEmpty() ? "" : directives) + sample.text, random));
        });
  }
}
