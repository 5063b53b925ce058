package org.glazegl.samples.viewer.scene;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lwjgl.opengl.GLCapabilities;

/** The gallery's scenes, and what each needs of the driver. */
public enum Exhibit {
  GEARS("display lists, lights, a sphere map", "GL 1.4", gl -> gl.OpenGL14, Gears::new),
  LANDSCAPE("multitexture, combiners, fog", "GL 1.4", gl -> gl.OpenGL14, Landscape::new),
  REFLECTIONS("a stencilled mirror and shadows", "GL 1.1", gl -> gl.OpenGL11, Reflections::new),
  SURFACE("evaluators; click a control point", "GL 1.1", gl -> gl.OpenGL11, Surface::new),
  IMAGING(
      "convolution, a live histogram",
      "ARB_imaging",
      gl -> gl.GL_ARB_imaging && gl.OpenGL14,
      Imaging::new),
  GLAZED("per-pixel ceramic in GLSL 1.20", "GL 2.1", gl -> gl.OpenGL21, Glazed::new),
  PLANET("tessellation shaders", "GL 4.0", gl -> gl.OpenGL40, Planet::new),
  GALAXY("stars moved by a compute shader", "GL 4.3", gl -> gl.OpenGL43, Galaxy::new);

  private final String description;
  private final String requirement;
  private final Predicate<GLCapabilities> support;
  private final Supplier<Scene> constructor;

  Exhibit(
      String description,
      String requirement,
      Predicate<GLCapabilities> support,
      Supplier<Scene> constructor) {
    this.description = description;
    this.requirement = requirement;
    this.support = support;
    this.constructor = constructor;
  }

  public String description() {
    return description;
  }

  public String requirement() {
    return requirement;
  }

  public boolean runsOn(GLCapabilities capabilities) {
    return support.test(capabilities);
  }

  /** Makes the scene's objects in the current context. */
  public Scene create() {
    return constructor.get();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
