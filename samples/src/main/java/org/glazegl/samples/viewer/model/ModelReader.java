package org.glazegl.samples.viewer.model;

import static org.glazegl.samples.viewer.model.Model.FLOATS_PER_VERTEX;
import static org.glazegl.samples.viewer.model.Model.POSITION;
import static org.lwjgl.assimp.Assimp.*;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.glazegl.samples.viewer.model.Model.Image;
import org.glazegl.samples.viewer.model.Model.Part;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIPropertyStore;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AIVector3D;

/** Reads OBJ, glTF, STL and PLY files. */
public final class ModelReader {
  private static final List<String> EXTENSIONS = List.of(".obj", ".gltf", ".glb", ".stl", ".ply");
  private static final float CREASE_DEGREES = 50;
  private static final float PLAIN_GREY = 0.75f;
  private static final int STEPS =
      aiProcess_Triangulate
          | aiProcess_SortByPType
          | aiProcess_FindInvalidData
          | aiProcess_GenSmoothNormals
          | aiProcess_JoinIdenticalVertices
          | aiProcess_PreTransformVertices
          | aiProcess_FlipUVs
          | aiProcess_ValidateDataStructure;

  private ModelReader() {}

  /**
   * Reads a model, or throws with a message that names the file and the cause.
   *
   * @param progress told the share that has been read of the current file
   */
  public static Model read(Path file, DoubleConsumer progress) throws IOException {
    try {
      check(file);
      return importFile(file, progress);
    } catch (IOException e) {
      throw new IOException("Cannot open " + file + ": " + e.getMessage(), e);
    }
  }

  /** Whether a file's name is that of a model. */
  public static boolean reads(String file) {
    return EXTENSIONS.stream().anyMatch(file.toLowerCase(Locale.ROOT)::endsWith);
  }

  private static void check(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(Files.exists(file) ? "it is not a file" : "there is no such file");
    } else if (!Files.isReadable(file)) {
      throw new IOException("permission denied");
    } else if (!reads(file.toString())) {
      throw new IOException("the viewer reads " + String.join(", ", EXTENSIONS) + " files");
    } else if (ModelFiles.map(file).limit() == 0) {
      throw new IOException("it is empty");
    }
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private static Model importFile(Path file, DoubleConsumer progress) throws IOException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    AIPropertyStore properties = Objects.requireNonNull(aiCreatePropertyStore());
    aiSetImportPropertyFloat(properties, AI_CONFIG_PP_GSN_MAX_SMOOTHING_ANGLE, CREASE_DEGREES);
    // A mesh that takes its colour from one texel has texture coordinates that are all the same.
    aiSetImportPropertyInteger(properties, AI_CONFIG_PP_FID_IGNORE_TEXTURECOORDS, 1);
    try (ModelFiles files = new ModelFiles(file, folder, progress)) {
      AIScene scene =
          aiImportFileExWithProperties(files.modelName(), STEPS, files.system(), properties);
      if (scene == null && String.valueOf(aiGetErrorString()).contains("contains no faces")) {
        scene = importPoints(files, properties);
      }
      if (scene == null) {
        throw new IOException(aiGetErrorString());
      }
      try {
        List<String> warnings = new ArrayList<>();
        files
            .missingMaterials()
            .forEach(name -> warnings.add("The material library " + name + " was not found."));
        List<Part> parts = parts(scene, new TextureReader(scene, folder, warnings));
        return bounded(files.modelName(), parts, hasExtension(file, ".stl"), warnings);
      } finally {
        aiReleaseImport(scene);
      }
    } finally {
      aiReleasePropertyStore(properties);
    }
  }

  /** Every processing step refuses a point cloud, and without them faces cannot be trusted. */
  private static @Nullable AIScene importPoints(ModelFiles files, AIPropertyStore properties)
      throws IOException {
    AIScene scene = aiImportFileExWithProperties(files.modelName(), 0, files.system(), properties);
    for (int i = 0; scene != null && i < scene.mNumMeshes(); i++) {
      if (AIMesh.create(Objects.requireNonNull(scene.mMeshes()).get(i)).mNumFaces() > 0) {
        aiReleaseImport(scene);
        throw new IOException("one of its meshes has no faces");
      }
    }
    return scene;
  }

  private static List<Part> parts(AIScene scene, TextureReader textures) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < scene.mNumMeshes(); i++) {
      AIMesh mesh = AIMesh.create(Objects.requireNonNull(scene.mMeshes()).get(i));
      PointerBuffer materials = Objects.requireNonNull(scene.mMaterials());
      AIMaterial material = AIMaterial.create(materials.get(mesh.mMaterialIndex()));
      Image texture = mesh.mTextureCoords(0) == null ? null : texture(material, textures);
      int corners = mesh.mNumFaces() == 0 ? 1 : mesh.mFaces().get(0).mNumIndices();
      parts.add(
          new Part(
              corners,
              vertices(mesh, tint(mesh, material, texture)),
              indices(mesh, corners),
              texture));
    }
    return parts;
  }

  private static IntBuffer indices(AIMesh mesh, int corners) {
    if (mesh.mNumFaces() == 0) {
      int[] everyVertex = IntStream.range(0, mesh.mNumVertices()).toArray();
      return BufferUtils.createIntBuffer(everyVertex.length).put(0, everyVertex);
    }
    IntBuffer indices = BufferUtils.createIntBuffer(corners * mesh.mNumFaces());
    mesh.mFaces().forEach(face -> indices.put(face.mIndices()));
    return indices.flip();
  }

  private static @Nullable Image texture(AIMaterial material, TextureReader textures) {
    AIString name = AIString.create();
    int result =
        aiGetMaterialString(material, _AI_MATKEY_TEXTURE_BASE, aiTextureType_DIFFUSE, 0, name);
    return result == aiReturn_SUCCESS ? textures.read(References.decode(name.data())) : null;
  }

  /**
   * Exporters leave a default grey or black beside a texture or vertex colours; glTF means its
   * factor.
   */
  private static AIColor4D tint(AIMesh mesh, AIMaterial material, @Nullable Image texture) {
    AIColor4D colour = AIColor4D.create().set(PLAIN_GREY, PLAIN_GREY, PLAIN_GREY, 1);
    if (aiGetMaterialColor(material, AI_MATKEY_BASE_COLOR, aiTextureType_NONE, 0, colour)
        == aiReturn_SUCCESS) {
      return colour;
    } else if (texture != null || mesh.mColors(0) != null) {
      return colour.set(1, 1, 1, 1);
    }
    aiGetMaterialColor(material, AI_MATKEY_COLOR_DIFFUSE, aiTextureType_NONE, 0, colour);
    // STL and PLY come out pure white, which the lights would flatten.
    boolean white = Math.min(colour.r(), Math.min(colour.g(), colour.b())) == 1;
    return white ? colour.set(PLAIN_GREY, PLAIN_GREY, PLAIN_GREY, 1) : colour;
  }

  private static FloatBuffer vertices(AIMesh mesh, AIColor4D tint) {
    FloatBuffer vertices = BufferUtils.createFloatBuffer(FLOATS_PER_VERTEX * mesh.mNumVertices());
    AIVector3D.Buffer coordinates = mesh.mTextureCoords(0);
    AIColor4D.Buffer colours = mesh.mColors(0);
    AIVector3D.Buffer normals = mesh.mNormals();
    AIVector3D.Buffer positions = mesh.mVertices();
    AIVector3D zero = AIVector3D.create();
    AIColor4D white = AIColor4D.create().set(1, 1, 1, 1);
    for (int i = 0; i < mesh.mNumVertices(); i++) {
      AIVector3D st = coordinates == null ? zero : coordinates.get(i);
      AIColor4D colour = colours == null ? white : colours.get(i);
      AIVector3D normal = normals == null ? zero : normals.get(i);
      AIVector3D position = positions.get(i);
      vertices.put(st.x()).put(st.y());
      vertices
          .put(tint.r() * colour.r())
          .put(tint.g() * colour.g())
          .put(tint.b() * colour.b())
          .put(1);
      vertices.put(normal.x()).put(normal.y()).put(normal.z());
      vertices.put(position.x()).put(position.y()).put(position.z());
    }
    return vertices.flip();
  }

  private static Model bounded(String name, List<Part> parts, boolean zUp, List<String> warnings)
      throws IOException {
    if (parts.isEmpty()) {
      throw new IOException("it has no geometry");
    }
    Vector3f least = new Vector3f(Float.POSITIVE_INFINITY);
    Vector3f most = new Vector3f(Float.NEGATIVE_INFINITY);
    forEachPosition(parts, least::min);
    forEachPosition(parts, most::max);
    Vector3f centre = least.lerp(most, 0.5f);
    float[] radius = {0};
    forEachPosition(parts, position -> radius[0] = Math.max(radius[0], position.distance(centre)));
    if (!Float.isFinite(radius[0])) {
      throw new IOException("a position is not a finite number");
    }
    return new Model(name, parts, centre, radius[0] > 0 ? radius[0] : 1, zUp, warnings);
  }

  private static void forEachPosition(List<Part> parts, Consumer<Vector3f> action) {
    Vector3f position = new Vector3f();
    for (Part part : parts) {
      for (int i = POSITION; i < part.vertices().limit(); i += FLOATS_PER_VERTEX) {
        action.accept(position.set(i, part.vertices()));
      }
    }
  }
}
