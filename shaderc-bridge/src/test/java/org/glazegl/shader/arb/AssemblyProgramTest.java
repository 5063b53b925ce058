package org.glazegl.shader.arb;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.glazegl.shader.Stage;
import org.glazegl.shader.glsl.Mutants;
import org.glazegl.shader.glsl.Shaders;
import org.glazegl.shader.language.Limits;
import org.junit.jupiter.api.Test;

class AssemblyProgramTest {
  private static final String VERTEX =
      """
      !!ARBvp1.0 OPTION ARB_position_invariant ; ADDRESS a ; TEMP t , u ; ATTRIB n = vertex . normal ;
      PARAM table [ ] = { { 1 , 2 } , -3 , program . env [ 2 .. 5 ] , state . matrix . program [ 1 ] . invtrans } ;
      OUTPUT back = result . color . back ; ALIAS v = t ; ARL a . x , vertex . attrib [ 6 ] . w ;
      LIT t , table [ a . x - 1 ] ; LOG u . xz , - n . y ; EXP u , v . x ; DST u , u . wzyx , state . light [ 1 ] . half ;
      SWZ back , u , 0 , - x , 1 , w ; POW result . fogcoord , t . x , u . y ;
      MAD result . texcoord [ 1 ] , t , state . lightprod [ 0 ] . back . diffuse , state . texgen . eye . s ; END
      """;

  private static final String FRAGMENT =
      """
      !!ARBfp1.0 OPTION ARB_fog_exp2 ; OPTION ARB_fragment_program_shadow ; TEMP t , u ;
      TXP t , fragment . texcoord [ 1 ] , texture [ 2 ] , SHADOW2D ; TXB_SAT u , t , texture , CUBE ;
      TEX t . rg , fragment . position , texture [ 1 ] , RECT ; KIL - u . a ; SCS t . xy , u . x ;
      CMP u , t , program . local [ 3 ] , state . depth . range ; MOV result . depth , 0.5 ;
      LRP_SAT result . color , u , fragment . color . secondary , state . texenv [ 1 ] . color ; END
      """;

  private static AssemblyProgram parse(String text) throws AssemblyException {
    return AssemblyProgram.parse(
        text.startsWith("!!ARBfp") ? Stage.FRAGMENT : Stage.VERTEX, text, Limits.defaults());
  }

  /** Holds that a program fails at the ^ in its text. */
  private static void assertFailsAtMark(String marked, String cause) {
    AssemblyException error =
        assertThrows(AssemblyException.class, () -> parse(marked.replace("^", "")));
    assertEquals(marked.indexOf('^'), error.offset(), error.getMessage());
    assertTrue(error.getMessage().contains(cause), error.getMessage());
  }

  @Test
  void programsCountWhatTheyUse() throws AssemblyException {
    AssemblyProgram vertex = parse(VERTEX);
    assertEquals(8, vertex.uses(AssemblyResource.INSTRUCTIONS));
    assertEquals(2, vertex.uses(AssemblyResource.ATTRIBUTES));
    assertEquals(13, vertex.uses(AssemblyResource.PARAMETERS));
    AssemblyProgram fragment = parse(FRAGMENT);
    assertEquals(4, fragment.uses(AssemblyResource.TEXTURE_INSTRUCTIONS));
    assertEquals(3, fragment.uses(AssemblyResource.TEXTURE_INDIRECTIONS));
    Shaders.translate(vertex.link(Shaders.LENIENT));
    Shaders.translate(fragment.link(Shaders.LENIENT));
  }

  @Test
  void theErrorPositionIsThatOfTheFirstBadToken() {
    assertFailsAtMark("^ !!ARBvp1.0 END", "must start with");
    assertFailsAtMark(
        "!!ARBvp1.0 # note\r\nMOV result.color, ^x; END", "0:2(19): error: `x' is undeclared");
    assertFailsAtMark("!!ARBvp1.0 TEMP t; MOV t.^yx, t; END", "write mask");
    assertFailsAtMark("!!ARBvp1.0 TEMP t; RCP t, t^; END", "one component");
    assertFailsAtMark("!!ARBvp1.0 TEMP t; ^SIN t, t.x; END", "an instruction");
    assertFailsAtMark("!!ARBvp1.0 PARAM p = program.env[^256]; END", "from 0 to 255");
    assertFailsAtMark("!!ARBvp1.0 TEMP t;^", "the end of the text");
  }

  @Test
  void conflictingUsesAreRefused() {
    assertFailsAtMark(
        "!!ARBvp1.0 ADD result.color, vertex.normal, ^vertex.attrib[2]; END", "alias");
    assertFailsAtMark(
        "!!ARBvp1.0 OPTION ARB_position_invariant; MOV ^result.position, 1; END",
        "position-invariant");
    assertFailsAtMark("!!ARBfp1.0 OPTION ARB_fog_exp; OPTION ^ARB_fog_linear; END", "conflicts");
    assertFailsAtMark(
        "!!ARBfp1.0 TEMP t; TEX t, t, texture, 2D; TEX t, t, texture[0], ^3D; END",
        "another target");
    assertFailsAtMark(
        "!!ARBfp1.0 TEMP t; TEX t, t, texture, ^SHADOW2D; END", "not a texture target");
  }

  @Test
  void anErrorOfTheWholeProgramIsAtItsEnd() {
    assertFailsAtMark("!!ARBvp1.0 ADDRESS a, b; END^", "address registers exceeds the limit of 1");
    assertFailsAtMark(
        "!!ARBfp1.0 TEMP t;" + "MOV t, t;".repeat(16385) + "END^", "instructions exceeds");
  }

  private static final List<String> SAMPLES =
      Stream.concat(
              Stream.of(VERTEX, FRAGMENT),
              Mutants.corpus(".txt").stream().filter(text -> text.startsWith("!!ARB")))
          .toList();

  @Property(tries = 2000, seed = "4", shrinking = ShrinkingMode.OFF)
  void aDamagedProgramIsRefusedOrBecomesSpirv(@ForAll long seed) {
    Mutants.repeat(
        seed,
        random -> {
          String sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
          String text =
              random.nextInt(5) == 0
                  ? Mutants.ofCharacters(sample, random)
                  : Mutants.ofTokens(sample, SAMPLES.get(random.nextInt(SAMPLES.size())), random);
          assertDoesNotThrow(() -> refuseOrTranslate(text), text);
        });
  }

  private static void refuseOrTranslate(String text) throws AssemblyException {
    AssemblyProgram program;
    try {
      program = parse(text);
    } catch (AssemblyException e) {
      assertTrue(e.offset() >= 0 && e.offset() <= text.length());
      return;
    }
    Shaders.translate(program.link(Shaders.LENIENT));
  }
}
