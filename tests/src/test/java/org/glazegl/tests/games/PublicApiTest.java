package org.glazegl.tests.games;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glazegl.tests.harness.Poses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.platform.commons.JUnitException;
import org.opentest4j.AssertionFailedError;

/** The public API needs only the jar on the class path: no agent, no display and no GL driver. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64", disabledReason = "The example's natives")
class PublicApiTest {
  @Test
  void theExamplesTestsPass() throws Exception {
    Poses.assumeGl3();
    List<String> jars = new ArrayList<>(List.of(Launch.GLAZE_JAR.toString()));
    for (Class<?> member : List.of(Test.class, JUnitException.class, AssertionFailedError.class)) {
      jars.add(
          Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    Game example = Game.compile("OffscreenExample", jars, "lwjgl-3.3");
    Launch launch =
        Launch.plain("offscreen")
            .variable("DISPLAY", "")
            .option("--enable-native-access=ALL-UNNAMED");
    assertEquals(new Launch.Outcome(0, ""), launch.run(example.onClassPath()));
  }
}
