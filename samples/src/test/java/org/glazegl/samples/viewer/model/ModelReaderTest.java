package org.glazegl.samples.viewer.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.glazegl.samples.kit.Picture;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each model here spans (0, 0, 0) to (6, 8, 0), so its centre is (3, 4, 0) and its radius 5. */
class ModelReaderTest {
  private static final String OBJ =
      """
      v 0 0 0
      v 6 0 0
      v 6 8 0
      v 0 8 0
      vt 0 0
      vt 1 1
      mtllib %s
      usemtl paint
      f 1/1 2/1 3/2 4/2
      """;
  private static final String PLY =
      """
      ply
      format ascii 1.0
      element vertex 3
      property float x
      property float y
      property float z
      property uchar red
      property uchar green
      property uchar blue
      %send_header
      0 0 0 255 0 0
      6 0 0 255 0 0
      6 8 0 255 0 0
      %s""";
  private static final String PLY_FACES =
      "element face 1\nproperty list uchar int vertex_indices\n";
  private static final String STL =
      """
      solid part
      facet normal 0 0 0
      outer loop
      vertex 0 0 0
      vertex 6 0 0
      vertex 6 8 0
      endloop
      endfacet
      endsolid part
      """;
  private static final int RED = 2;
  private static final int NORMAL_Z = 8;

  @TempDir Path folder;

  static Stream<byte[]> savedForms() {
    String text = OBJ.formatted("paint.mtl");
    return Stream.of(
        text.getBytes(UTF_8),
        text.strip().getBytes(UTF_8),
        text.replace("\n", "\r\n").getBytes(UTF_8),
        ("\uFEFF" + text).getBytes(UTF_8),
        text.getBytes(UTF_16));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void textOpensHoweverItWasSaved(byte[] saved) throws IOException {
    write("paint.mtl", "\uFEFFnewmtl paint\r\nKd 0.25 0 1\r\n");
    Model model = read(Files.write(folder.resolve("My Model.OBJ"), saved));
    assertShape(model, 2);
    assertEquals(0.25f, model.parts().get(0).vertices().get(RED));
    assertEquals(List.of(), model.warnings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maps\\old oak.png",
        "MAPS/Old Oak.PNG",
        "C:\\Users\\Ann\\maps\\old oak.png",
        "maps/old%20oak.png"
      })
  void texturesAreFoundAsOtherSystemsNameThem(String name) throws IOException {
    new Picture(4, 2).save(folder.resolve("maps/old oak.png"));
    write("maps/paint.mtl", "newmtl paint\nmap_Kd " + name + "\n");
    Model model = read(write("model.obj", OBJ.formatted(".\\Maps\\Paint.mtl")));
    assertEquals(List.of(), model.warnings());
    assertEquals(4, model.parts().get(0).texture().width());
  }

  @Test
  void namesInAWindowsCodePageAreFound() throws IOException {
    assumeTrue(System.getProperty("sun.jnu.encoding").equals("UTF-8"), "Files cannot have accents");
    new Picture(4, 2).save(folder.resolve("chêne.png"));
    Files.writeString(folder.resolve("été.mtl"), "newmtl paint\nmap_Kd chêne.png\n", ISO_8859_1);
    Model model =
        read(Files.writeString(folder.resolve("modèle.obj"), OBJ.formatted("été.mtl"), ISO_8859_1));
    assertEquals(List.of(), model.warnings());
    assertEquals(4, model.parts().get(0).texture().width());
  }

  @Test
  void anObjFileMayBeOnlyPoints() throws IOException {
    assertShape(read(write("cloud.obj", "v 0 0 0\nv 6 0 0\nv 6 8 0\n")), 3);
  }

  @Test
  void whatIsMissingIsAWarning() throws IOException {
    Path file = write("model.obj", OBJ.formatted("paint.mtl"));
    assertEquals(List.of("The material library paint.mtl was not found."), read(file).warnings());

    write("paint.mtl", "newmtl paint\nmap_Kd gone.png\n");
    Model model = read(file);
    assertShape(model, 2);
    assertNull(model.parts().get(0).texture());
    assertEquals(List.of("The texture gone.png is left out: it was not found."), model.warnings());
  }

  @Test
  void anStlFileWithoutNormalsGetsThem() throws IOException {
    Model model = read(write("part.stl", STL));
    assertShape(model, 1);
    assertEquals(1, model.parts().get(0).vertices().get(NORMAL_Z));
  }

  @Test
  void aPlyFileKeepsItsColoursAndMayBeOnlyPoints() throws IOException {
    Model surface = read(write("scan.ply", PLY.formatted(PLY_FACES, "3 0 1 2\n")));
    assertShape(surface, 1);
    assertEquals(1, surface.parts().get(0).vertices().get(RED));
    Model cloud = read(write("cloud.ply", PLY.formatted("", "")));
    assertShape(cloud, 3);
    assertEquals(1, cloud.parts().get(0).corners());
  }

  @Test
  void aGltfFilesNodeTransformsAndEmbeddedTexturesApply() throws IOException {
    ByteBuffer floats = ByteBuffer.allocate(60).order(ByteOrder.LITTLE_ENDIAN);
    floats.asFloatBuffer().put(new float[] {0, 0, 0, 3, 0, 0, 3, 4, 0, 0, 0, 1, 0, 1, 1});
    Files.write(folder.resolve("the data.bin"), floats.array());
    new Picture(4, 2).save(folder.resolve("image.png"));
    String image =
        Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve("image.png")));
    String gltf =
        """
        {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}],
         "nodes": [{"mesh": 0, "scale": [2, 2, 2]}],
         "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "material": 0}]}],
         "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}}],
         "textures": [{"source": 0}], "images": [{"uri": "data:image/png;base64,IMAGE"}],
         "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
           {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "count": 3, "type": "VEC2"}],
         "bufferViews": [{"buffer": 0, "byteLength": 60}],
         "buffers": [{"uri": "the%20data.bin", "byteLength": 60}]}
        """;
    Model model = read(write("model.gltf", gltf.replace("IMAGE", image)));
    assertShape(model, 1);
    assertEquals(4, model.parts().get(0).texture().width());
  }

  @ParameterizedTest
  @CsvSource({
    "empty.obj, '', it is empty",
    "notes.txt, words, the viewer reads",
    "cut.gltf, '{\"asset\": {\"version\": ', cut.gltf",
    "far.obj, 'v 0 0 0;v 1 0 0;v 0 1 0;f 1 2 9;', index out of range"
  })
  void aBrokenFileIsRefusedWithTheCause(String name, String content, String cause)
      throws IOException {
    Path file = write(name, content.replace(';', '\n'));
    String message = assertThrows(IOException.class, () -> read(file)).getMessage();
    assertTrue(
        message.startsWith("Cannot open " + file + ": ") && message.contains(cause), message);
  }

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private static Model read(Path file) throws IOException {
    return ModelReader.read(file, share -> assertTrue(share > 0 && share <= 1));
  }

  private static void assertShape(Model model, int primitives) {
    assertEquals(primitives, model.primitives());
    assertEquals(new Vector3f(3, 4, 0), model.centre());
    assertEquals(5, model.radius());
  }
}
