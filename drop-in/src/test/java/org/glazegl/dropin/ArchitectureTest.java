package org.glazegl.dropin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Data flows one way between the modules, and between the frontend's layers. */
class ArchitectureTest {
  private static final String DROP_IN = "org.glazegl.dropin..";
  private static final String FRONTEND = "org.glazegl.frontend..";
  private static final String API = "org.glazegl.frontend.api..";
  private static final String DRAW = "org.glazegl.frontend.draw..";
  private static final String STATE = "org.glazegl.frontend.state..";
  private static final String CONTEXT = "org.glazegl.frontend.context..";
  private static final String BACKEND = "org.glazegl.vk..";
  private static final String SHADERS = "org.glazegl.shader..";
  private static final String[] VULKAN = {"org.lwjgl.vulkan..", "org.lwjgl.util.vma.."};

  private static JavaClasses product;

  @BeforeAll
  static void importProduct() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(
                "org.glazegl.dropin",
                "org.glazegl.frontend",
                "org.glazegl.vk",
                "org.glazegl.shader");
  }

  @Test
  void onlyTheBackendSeesVulkan() {
    noClasses()
        .that()
        .resideOutsideOfPackage(BACKEND)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(VULKAN)
        .check(product);
  }

  @Test
  void onlyTheShaderModuleSeesShaderc() {
    noClasses()
        .that()
        .resideOutsideOfPackage(SHADERS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.lwjgl.util.shaderc..")
        .check(product);
  }

  @Test
  void theBackendAndTheShaderModuleStandAlone() {
    assertBlind(BACKEND, SHADERS, FRONTEND, DROP_IN);
    assertBlind(SHADERS, BACKEND, FRONTEND, DROP_IN);
  }

  @Test
  void theFrontendKnowsNoWindowSystem() {
    assertBlind(FRONTEND, DROP_IN);
  }

  @Test
  void theFrontendsLayersOnlyLookDown() {
    assertBlind(STATE, DRAW, API, CONTEXT);
    assertBlind(DRAW, API, CONTEXT);
    assertBlind(CONTEXT, API);
  }

  @Test
  void dropInReachesCommandsOnlyThroughTheirTable() {
    assertBlind(DROP_IN, API);
  }

  /** These bindings lend their constants at compile time, and are not in the jar. */
  @Test
  void nothingCallsAnotherGlDriverOrItsOwnWindowingLibrary() {
    assertBlind(
        "org.glazegl..",
        "org.lwjgl.opengl..",
        "org.lwjgl.egl..",
        "org.lwjgl.glfw..",
        "org.lwjgl.sdl..");
  }

  /** On macOS, AWT takes the first thread from the game. */
  @Test
  void nothingStartsAwt() {
    assertBlind("org.glazegl..", "java.awt..", "javax.swing..", "javax.imageio..");
  }

  @Test
  void theBootClassesNeedOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.glazegl.dropin.boot")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "org.glazegl.dropin.boot", "org.jspecify..")
        .check(product);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.glazegl.(**)").should().beFreeOfCycles().check(product);
  }

  private static void assertBlind(String source, String... targets) {
    noClasses()
        .that()
        .resideInAPackage(source)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(targets)
        .check(product);
  }
}
