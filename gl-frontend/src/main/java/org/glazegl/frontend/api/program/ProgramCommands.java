package org.glazegl.frontend.api.program;

import static org.glazegl.frontend.state.core.Version.GL_2_0;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.glazegl.frontend.state.core.Version.GL_3_1;
import static org.glazegl.frontend.state.core.Version.GL_3_3;
import static org.glazegl.frontend.state.core.Version.GL_4_1;
import static org.glazegl.frontend.state.core.Version.GL_4_3;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL30.GL_INTERLEAVED_ATTRIBS;
import static org.lwjgl.opengl.GL30.GL_SEPARATE_ATTRIBS;
import static org.lwjgl.opengl.GL41.GL_PROGRAM_BINARY_RETRIEVABLE_HINT;
import static org.lwjgl.opengl.GL41.GL_PROGRAM_SEPARABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.frontend.state.program.Program;
import org.glazegl.frontend.state.program.Recipe;
import org.glazegl.frontend.state.program.Shader;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.frontend.state.program.StageValidation;
import org.glazegl.shader.Stage;
import org.glazegl.shader.glsl.GlslCompiler;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.link.LinkResult;
import org.glazegl.shader.link.Linker;
import org.glazegl.shader.tree.CompiledShader;
import org.jspecify.annotations.Nullable;

/** Creating, linking, using and deleting program objects. */
final class ProgramCommands {
  private ProgramCommands() {}

  @Command(since = GL_2_0, alias = "glCreateProgramObjectARB")
  static int glCreateProgram(Context gl) {
    return gl.shared.shaderObjects.createProgram().name;
  }

  @Command(since = GL_2_0, list = Listing.IMMEDIATE)
  static void glDeleteProgram(Context gl, int name) {
    Program program = name == 0 ? null : Lookup.program(gl, name);
    if (program != null) {
      program.delete();
    }
  }

  @Command(since = GL_2_0)
  static boolean glIsProgram(Context gl, int name) {
    return gl.shared.shaderObjects.get(name) instanceof Program;
  }

  @Command(since = GL_2_0, alias = "glAttachObjectARB", list = Listing.IMMEDIATE)
  static void glAttachShader(Context gl, int programName, int shaderName) {
    Program program = Lookup.program(gl, programName);
    Shader shader = program == null ? null : Lookup.shader(gl, shaderName);
    if (program == null || shader == null) {
      return;
    }
    if (program.shaders().contains(shader)) {
      gl.errors.invalidOperation("shader", shaderName, "is attached already");
    } else {
      program.attach(shader);
    }
  }

  @Command(since = GL_2_0, alias = "glDetachObjectARB", list = Listing.IMMEDIATE)
  static void glDetachShader(Context gl, int programName, int shaderName) {
    Program program = Lookup.program(gl, programName);
    Shader shader = program == null ? null : Lookup.shader(gl, shaderName);
    if (program != null && shader != null && !program.detach(shader)) {
      gl.errors.invalidOperation("shader", shaderName, "is not attached");
    }
  }

  @Command(since = GL_2_0, alias = "ARB")
  static void glBindAttribLocation(Context gl, int programName, int index, long name) {
    Program program = Lookup.program(gl, programName);
    String attribute = program == null ? null : userName(gl, name);
    if (program != null
        && attribute != null
        && isBelow(gl, "index", index, Limit.MAX_VERTEX_ATTRIBS)) {
      program.attributeLocations.put(attribute, index);
    }
  }

  @Command(since = GL_3_0, alias = "EXT")
  static void glBindFragDataLocation(Context gl, int programName, int colorNumber, long name) {
    glBindFragDataLocationIndexed(gl, programName, colorNumber, 0, name);
  }

  @Command(since = GL_3_3)
  static void glBindFragDataLocationIndexed(
      Context gl, int programName, int colorNumber, int index, long name) {
    Program program = Lookup.program(gl, programName);
    String output = program == null ? null : userName(gl, name);
    if (program == null || output == null) {
      return;
    }
    if (index != 0 && index != 1) {
      gl.errors.invalidValue("index", index, "is neither 0 nor 1");
    } else if (isBelow(
        gl,
        "colorNumber",
        colorNumber,
        index == 0 ? Limit.MAX_DRAW_BUFFERS : Limit.MAX_DUAL_SOURCE_DRAW_BUFFERS)) {
      program.outputLocations.put(output, colorNumber);
      program.outputIndices.put(output, index);
    }
  }

  private static @Nullable String userName(Context gl, long address) {
    String name = Lookup.string(gl, address);
    if (name != null && name.startsWith("gl_")) {
      gl.errors.invalidOperation("names that start with gl_ are reserved");
      return null;
    }
    return name;
  }

  static boolean isBelow(Context gl, String argument, int value, Limit limit) {
    return (value >= 0 && value < gl.compileOptions.limits().get(limit))
        || gl.errors.invalidValue(argument, value, "is out of range");
  }

  @Command(since = GL_3_0, alias = "EXT")
  static void glTransformFeedbackVaryings(
      Context gl, int programName, int count, long varyings, int bufferMode) {
    Program program = Lookup.program(gl, programName);
    List<String> names = program == null ? null : Lookup.strings(gl, count, varyings, 0);
    if (program == null || names == null) {
      return;
    }
    Limits limits = gl.compileOptions.limits();
    boolean interleaved = bufferMode == GL_INTERLEAVED_ATTRIBS;
    if (!interleaved && bufferMode != GL_SEPARATE_ATTRIBS) {
      gl.errors.invalidEnum("bufferMode", bufferMode);
    } else if (!interleaved && count > limits.get(Limit.MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS)) {
      gl.errors.invalidValue("count", count, "is above GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS");
    } else if (!interleaved && hasLayoutMarker(names)) {
      gl.errors.invalidOperation("gl_NextBuffer and gl_SkipComponents need GL_INTERLEAVED_ATTRIBS");
    } else if (Collections.frequency(names, "gl_NextBuffer")
        >= limits.get(Limit.MAX_TRANSFORM_FEEDBACK_BUFFERS)) {
      gl.errors.invalidOperation("gl_NextBuffer goes past GL_MAX_TRANSFORM_FEEDBACK_BUFFERS");
    } else {
      program.feedbackVaryings = names;
      program.interleavedFeedback = interleaved;
    }
  }

  private static boolean hasLayoutMarker(List<String> names) {
    for (String name : names) {
      if (name.equals("gl_NextBuffer") || name.startsWith("gl_SkipComponents")) {
        return true;
      }
    }
    return false;
  }

  @Command(since = GL_4_1, list = Listing.IMMEDIATE)
  static void glProgramParameteri(Context gl, int name, int pname, int value) {
    Program program = Lookup.program(gl, name);
    if (program == null) {
      return;
    }
    if (pname != GL_PROGRAM_SEPARABLE && pname != GL_PROGRAM_BINARY_RETRIEVABLE_HINT) {
      gl.errors.invalidEnum("pname", pname);
    } else if (value != GL_TRUE && value != GL_FALSE) {
      gl.errors.invalidValue("value", value, "is neither GL_TRUE nor GL_FALSE");
    } else if (pname == GL_PROGRAM_SEPARABLE) {
      program.separable = value == GL_TRUE;
    } else {
      program.binaryRetrievableHint = value == GL_TRUE;
    }
  }

  @Command(since = GL_2_0, alias = "ARB", list = Listing.IMMEDIATE, synchronous = true)
  static void glLinkProgram(Context gl, int name) {
    Program program = Lookup.program(gl, name);
    if (program == null || !FeedbackGuard.allowsRelink(gl, program)) {
      return;
    }
    List<CompiledShader> shaders = new ArrayList<>();
    List<Recipe.Source> sources = new ArrayList<>();
    for (Shader shader : program.shaders()) {
      shaders.add(shader.compiled());
      sources.add(new Recipe.Source(shader.stage, shader.compiledSource()));
    }
    link(gl, program, shaders, new Recipe(sources, program.linkOptions(gl.compileOptions)));
  }

  /** Compiles and links a program from its sources. */
  static void build(Context gl, Program program, Recipe recipe) {
    List<CompiledShader> shaders = new ArrayList<>();
    StringBuilder log = new StringBuilder();
    for (Recipe.Source source : recipe.sources()) {
      CompiledShader shader =
          GlslCompiler.compile(source.stage(), source.text(), gl.compileOptions);
      shaders.add(shader);
      log.append(shader.infoLog());
    }
    link(gl, program, shaders, recipe);
    program.infoLog = log + program.infoLog;
  }

  private static void link(
      Context gl, Program program, List<CompiledShader> shaders, Recipe recipe) {
    LinkResult result = Linker.link(shaders, recipe.options());
    if (result.program() != null) {
      gl.sharedDevice.spirv.expect(recipe.fingerprint());
    }
    if (gl.observer != null) {
      gl.observer.built("program", program.name, "", result.infoLog(), result.leniencyUsed());
    }
    program.setLinked(result, recipe);
    gl.programs.refresh();
  }

  @Command(since = GL_4_1)
  static int glCreateShaderProgramv(Context gl, int type, int count, long strings) {
    Stage stage = Lookup.stage(gl, type);
    List<String> parts = stage == null ? null : Lookup.strings(gl, count, strings, 0);
    if (stage == null || parts == null) {
      return 0;
    }
    Program program = gl.shared.shaderObjects.createProgram();
    program.separable = true;
    build(
        gl,
        program,
        new Recipe(
            List.of(new Recipe.Source(stage, String.join("", parts))),
            program.linkOptions(gl.compileOptions)));
    return program.name;
  }

  @Command(since = GL_2_0, alias = "glUseProgramObjectARB")
  static void glUseProgram(Context gl, int name) {
    if (!FeedbackGuard.allowsProgramChange(gl)) {
      return;
    }
    Program program = name == 0 ? null : Lookup.linkedProgram(gl, name);
    if (name == 0 || program != null) {
      gl.programs.use(program);
    }
  }

  @Command(since = GL_2_0, alias = "ARB", list = Listing.IMMEDIATE)
  static void glValidateProgram(Context gl, int name) {
    Program program = Lookup.program(gl, name);
    if (program == null) {
      return;
    }
    if (program.linked() == null) {
      program.validated = false;
      return;
    }
    @Nullable StageInstance[] stages = new StageInstance[Lookup.STAGES.size()];
    StageValidation.collect(program.linked(), stages);
    String fault = StageValidation.ofSamplers(stages, Stage.VERTEX, Stage.COMPUTE);
    program.validated = fault == null;
    program.infoLog = fault == null ? "" : "error: " + fault + "\n";
  }

  @Command(since = GL_3_1, list = Listing.IMMEDIATE)
  static void glUniformBlockBinding(Context gl, int name, int index, int binding) {
    Program program = Lookup.program(gl, name);
    if (program != null) {
      Executable executable = program.linked();
      bindBlock(
          gl,
          executable == null ? null : executable.uniformBlockBindings,
          index,
          binding,
          Limit.MAX_UNIFORM_BUFFER_BINDINGS);
    }
  }

  @Command(since = GL_4_3, list = Listing.IMMEDIATE)
  static void glShaderStorageBlockBinding(Context gl, int name, int index, int binding) {
    Program program = Lookup.program(gl, name);
    if (program != null) {
      Executable executable = program.linked();
      bindBlock(
          gl,
          executable == null ? null : executable.storageBlockBindings,
          index,
          binding,
          Limit.MAX_SHADER_STORAGE_BUFFER_BINDINGS);
    }
  }

  private static void bindBlock(
      Context gl, int @Nullable [] bindings, int index, int binding, Limit limit) {
    if (bindings == null || index < 0 || index >= bindings.length) {
      gl.errors.invalidValue("the block index", index, "is not that of an active block");
    } else if (isBelow(gl, "the binding point", binding, limit) && bindings[index] != binding) {
      bindings[index] = binding;
      gl.dirty.mark(Dirty.SHADER_RESOURCES);
    }
  }
}
