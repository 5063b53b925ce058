package org.glazegl.frontend.state.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glazegl.shader.language.CompileOptions;
import org.glazegl.shader.link.LinkOptions;
import org.glazegl.shader.link.LinkResult;
import org.glazegl.shader.link.LinkedProgram;
import org.jspecify.annotations.Nullable;

/** A program object: what the next link will use, and what the last one made. */
public final class Program extends ShaderObject {
  public final Map<String, Integer> attributeLocations = new HashMap<>();
  public final Map<String, Integer> outputLocations = new HashMap<>();
  public final Map<String, Integer> outputIndices = new HashMap<>();
  public List<String> feedbackVaryings = List.of();
  public boolean interleavedFeedback = true;
  public boolean separable;

  /** What glProgramParameteri asked for, which shows only after the next link. */
  public boolean binaryRetrievableHint;

  public boolean binaryRetrievable;
  public boolean validated;

  private final List<Shader> shaders = new ArrayList<>();

  /** From the last link that succeeded: a program in use goes on with it after one that fails. */
  private @Nullable Executable executable;

  private @Nullable Recipe recipe;

  Program(ShaderObjects table) {
    super(table);
  }

  public List<Shader> shaders() {
    return shaders;
  }

  public void attach(Shader shader) {
    shader.hold();
    shaders.add(shader);
  }

  /** Returns whether the shader was attached. */
  public boolean detach(Shader shader) {
    boolean attached = shaders.remove(shader);
    if (attached) {
      shader.letGo();
    }
    return attached;
  }

  /** The options that a link would have now. */
  public LinkOptions linkOptions(CompileOptions context) {
    return new LinkOptions(
        context,
        new HashMap<>(attributeLocations),
        new HashMap<>(outputLocations),
        new HashMap<>(outputIndices),
        feedbackVaryings,
        interleavedFeedback,
        separable);
  }

  /** Takes the outcome of a link, or of loading a binary. */
  public void setLinked(LinkResult result, @Nullable Recipe source) {
    LinkedProgram linked = result.program();
    infoLog = result.infoLog();
    validated = false;
    binaryRetrievable = binaryRetrievableHint;
    recipe = linked == null ? null : source;
    if (linked != null) {
      retireExecutable();
      executable = new Executable(linked);
    }
  }

  /** What the last link made; null if it failed or there was none. */
  public @Nullable Executable linked() {
    return recipe == null ? null : executable;
  }

  /** What the last link was given; null if it failed or there was none. */
  public @Nullable Recipe recipe() {
    return recipe;
  }

  /** What runs while the program is in use. */
  public @Nullable Executable installed() {
    return executable;
  }

  private void retireExecutable() {
    if (executable != null) {
      executable.retire();
    }
  }

  @Override
  protected void destroy() {
    while (!shaders.isEmpty()) {
      detach(shaders.get(shaders.size() - 1));
    }
    retireExecutable();
  }
}
