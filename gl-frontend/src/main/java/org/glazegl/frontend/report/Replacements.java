package org.glazegl.frontend.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.glazegl.frontend.report.Findings.Call;
import org.glazegl.frontend.report.Findings.Removed;

/** The features that the core profile removed, and what takes the place of each. */
final class Replacements {
  private record Feature(String name, Pattern commands, String replacement) {}

  /** The first whose pattern matches a command's name, less {@code gl}, has the command. */
  private static final List<Feature> FEATURES =
      List.of(
          feature(
              "Display lists",
              "(New|End|Call|Gen|Delete|Is)Lists?|ListBase",
              "Vertex buffers in vertex array objects, one for each model."),
          feature(
              "Conventional vertex arrays",
              "(?!VertexAttrib).*Pointer(EXT)?|.*ClientState|ClientActiveTexture|InterleavedArrays|ArrayElement|(Lock|Unlock)ArraysEXT",
              "glVertexAttribPointer and glEnableVertexAttribArray, reading from a buffer object."),
          feature(
              "Lighting and materials",
              "(Get)?(Light|Material).*|ColorMaterial|ShadeModel",
              "Lighting in a shader, with its parameters in uniforms; flat varyings for flat shading."),
          feature(
              "The imaging subset",
              ".*(Color(Sub)?Table|Convolution|Separable|Histogram|Minmax).*",
              "A fragment or compute shader over a texture."),
          feature(
              "Immediate mode",
              "Begin|End|Rect.*|(Vertex|Color|Normal|TexCoord|MultiTexCoord|SecondaryColor)P?[1-4].*|FogCoord.*|EdgeFlagv?|Index(ub|[sifd])v?|PrimitiveRestartNV",
              "Gather the vertices in a buffer object and call glDrawArrays or glDrawElements. Split quads and polygons into triangles."),
          feature(
              "The matrix stacks",
              "MatrixMode|(Push|Pop)Matrix|(Load|Mult)(Transpose)?Matrix.|LoadIdentity|(Rotate|Scale|Translate).|Frustum|Ortho",
              "A maths library such as JOML or GLM, with the matrices passed as uniforms."),
          feature(
              "Texture environments and coordinate generation",
              "(Get)?Tex(Env|Gen).*",
              "Compute coordinates in the vertex shader, and combine textures in the fragment shader."),
          feature("Fog", "Fog.*", "Mix in the fog colour in the fragment shader."),
          feature("The alpha test", "AlphaFunc", "discard in the fragment shader."),
          feature(
              "User clip planes",
              "(Get)?ClipPlane",
              "gl_ClipDistance, written by the vertex shader."),
          feature(
              "The attribute stacks",
              "(Push|Pop)(Client)?Attrib",
              "Set the state that each pass needs, or track it in the program."),
          feature(
              "Bitmaps and pixel drawing",
              "Bitmap|(Draw|Copy)Pixels|(Raster|Window)Pos.*|PixelZoom",
              "A textured quad, with a glyph atlas for text; glBlitFramebuffer for copies."),
          feature(
              "Pixel transfer",
              "PixelTransfer.|(Getn?)?PixelMap.*",
              "Convert the data before uploading it, or in a shader."),
          feature(
              "Evaluators",
              "(Getn?)?Map[12]?[dfi]v?(ARB)?|MapGrid.*|Eval.*",
              "Tessellation shaders, or meshes made on the CPU."),
          feature(
              "Selection and feedback",
              "RenderMode|(Select|Feedback)Buffer|(Init|Load|Push|Pop)Names?|PassThrough",
              "Draw object ids to an integer framebuffer, or cast a ray; transform feedback for vertices."),
          feature(
              "The accumulation buffer",
              "(Clear)?Accum",
              "Blend into a floating-point framebuffer."),
          feature(
              "Stipples",
              "(Getn?)?(Line|Polygon)Stipple(ARB)?",
              "discard in the fragment shader, by a pattern."),
          feature("Assembly programs", ".*Program.*ARB", "GLSL."),
          feature(
              "Colour-index mode",
              "ClearIndex|IndexMask",
              "A palette texture, looked up in the fragment shader."),
          feature(
              "Texture residency",
              "AreTexturesResident|PrioritizeTextures",
              "Nothing: the driver manages memory."),
          feature(
              "Two-sided stencil by face",
              "ActiveStencilFaceEXT",
              "glStencilFuncSeparate and glStencilOpSeparate."),
          feature(
              "Other removed commands",
              ".*",
              "See appendix D of the core profile's specification."));

  private Replacements() {}

  /** The removed features among a program's calls, the most used first. */
  static List<Removed> of(List<Call> calls) {
    List<Call> left = new ArrayList<>(calls.stream().filter(Call::removedFromCore).toList());
    List<Removed> removed = new ArrayList<>();
    for (Feature feature : FEATURES) {
      List<Call> own =
          left.stream().filter(call -> feature.commands.matcher(call.command()).matches()).toList();
      if (!own.isEmpty()) {
        left.removeAll(own);
        removed.add(
            new Removed(
                feature.name,
                feature.replacement,
                own.stream().mapToLong(Call::count).sum(),
                own.stream().map(Call::command).toList()));
      }
    }
    removed.sort(Comparator.comparingLong(Removed::count).reversed());
    return removed;
  }

  private static Feature feature(String name, String commands, String replacement) {
    return new Feature(name, Pattern.compile("gl(?:" + commands + ")"), replacement);
  }
}
