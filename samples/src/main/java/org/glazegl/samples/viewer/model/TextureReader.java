package org.glazegl.samples.viewer.model;

import static org.lwjgl.assimp.Assimp.aiGetEmbeddedTexture;
import static org.lwjgl.stb.STBImage.stbi_failure_reason;
import static org.lwjgl.stb.STBImage.stbi_image_free;
import static org.lwjgl.stb.STBImage.stbi_load_from_memory;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glazegl.samples.viewer.model.Model.Image;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AITexture;

/** Decodes a model's textures, each once. One that cannot be had is a warning, not a failure. */
final class TextureReader {
  private final AIScene scene;
  private final Path folder;
  private final List<String> warnings;
  private final Map<String, Optional<Image>> byName = new HashMap<>();

  TextureReader(AIScene scene, Path folder, List<String> warnings) {
    this.scene = scene;
    this.folder = folder;
    this.warnings = warnings;
  }

  @Nullable Image read(String name) {
    return byName.computeIfAbsent(name, this::readOrWarn).orElse(null);
  }

  private Optional<Image> readOrWarn(String name) {
    try {
      return Optional.of(decode(encoded(name)));
    } catch (IOException e) {
      warnings.add("The texture " + name + " is left out: " + e.getMessage() + ".");
      return Optional.empty();
    }
  }

  private ByteBuffer encoded(String name) throws IOException {
    AITexture embedded = aiGetEmbeddedTexture(scene, name);
    if (embedded != null && embedded.mHeight() == 0) {
      return embedded.pcDataCompressed();
    }
    Path file = References.find(folder, name);
    if (file == null) {
      throw new IOException("it was not found");
    }
    return ModelFiles.map(file);
  }

  private static Image decode(ByteBuffer encoded) throws IOException {
    int[] width = new int[1];
    int[] height = new int[1];
    ByteBuffer decoded = stbi_load_from_memory(encoded, width, height, new int[1], 4);
    if (decoded == null) {
      throw new IOException(stbi_failure_reason());
    }
    int size = decoded.remaining();
    ByteBuffer texels = BufferUtils.createByteBuffer(size).put(0, decoded, 0, size);
    stbi_image_free(decoded);
    return new Image(width[0], height[0], texels);
  }
}
