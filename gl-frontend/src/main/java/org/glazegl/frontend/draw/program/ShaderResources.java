package org.glazegl.frontend.draw.program;

import java.util.List;
import java.util.Objects;
import org.glazegl.frontend.draw.texture.ResolvedTexture;
import org.glazegl.frontend.draw.texture.TextureBindings;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.buffer.BufferRange;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.Stage;
import org.glazegl.shader.variant.Binding;
import org.glazegl.shader.variant.SamplerFixup;
import org.glazegl.shader.variant.TextureUse;
import org.glazegl.vk.command.Bindings;
import org.glazegl.vk.resource.ImageView;
import org.jspecify.annotations.Nullable;

/** Binds the textures, images and buffers that a variant reads and writes. */
public final class ShaderResources {
  private final GlState gl;
  private final Bindings bindings;
  private final TextureBindings textures;
  private final ResolvedTexture[] resolved = new ResolvedTexture[Capacity.TEXTURE_UNITS];
  private final ResolvedTexture image = new ResolvedTexture();
  private @Nullable StageSet resolvedFor;
  private int firstOfLastStage;

  final TexturePages pages;

  public ShaderResources(
      GlState gl, Bindings bindings, TextureBindings textures, TexturePages pages) {
    this.pages = pages;
    this.gl = gl;
    this.bindings = bindings;
    this.textures = textures;
  }

  /** Finds the texture of each sampler, which decides the clamps of the key and so the variant. */
  void resolveSamplers(StageSet set, Variant.Key key) {
    resolvedFor = set;
    key.vertexClamps = 0;
    key.fragmentClamps = 0;
    int count = 0;
    for (StageInstance stage : set.stages) {
      if (stage == null) {
        continue;
      }
      List<TextureUse> uses = stage.linked.samplers();
      firstOfLastStage = count;
      long clamps = 0;
      boolean keyed =
          stage.linked.stage() == Stage.VERTEX
              || stage.linked.stage().compareTo(Stage.FRAGMENT) >= 0;
      boolean plain =
          stage.linked.stage() == Stage.FRAGMENT && !stage.linked.code().usage().qualifiesLookups();
      for (int i = 0; i < uses.size(); i++, count++) {
        if (resolved[count] == null) {
          resolved[count] = new ResolvedTexture();
        }
        textures.resolve(
            stage.executable.units[uses.get(i).source()],
            uses.get(i),
            keyed && i < SamplerFixup.MAX_SAMPLERS,
            plain,
            resolved[count]);
        clamps |= SamplerFixup.pack(i, resolved[count].fixup);
      }
      if (stage.linked.stage() == Stage.VERTEX) {
        key.vertexClamps = clamps;
      } else if (stage.linked.stage().compareTo(Stage.FRAGMENT) >= 0) {
        key.fragmentClamps = clamps;
      }
    }
  }

  /** The view of the fragment stage's first sampler, which the caller knows to exist. */
  @Nullable ImageView firstFragmentView() {
    return resolved[firstOfLastStage].view;
  }

  /** Binds the samplers; {@code page}, unless null, stands in for {@link #firstFragmentView}. */
  void bindSamplers(Variant variant, @Nullable ImageView page) {
    for (int i = 0; i < variant.samplers.length; i++) {
      Binding binding = variant.samplers[i].binding();
      if (page != null && i == firstOfLastStage) {
        bindings.setImage(binding.set(), binding.binding(), page, resolved[i].sampler);
      } else {
        bind(binding, resolved[i]);
      }
    }
  }

  private void bind(Binding binding, ResolvedTexture texture) {
    if (binding.kind() == Binding.Kind.SAMPLER_BUFFER
        || binding.kind() == Binding.Kind.IMAGE_BUFFER) {
      bindings.setTexels(binding.set(), binding.binding(), texture.bufferView);
    } else {
      bindings.setImage(
          binding.set(),
          binding.binding(),
          texture.view,
          binding.kind() == Binding.Kind.IMAGE ? null : texture.sampler);
    }
  }

  /** The channels that receive the comparison of a stage's shadow sampler. */
  int depthChannels(StageInstance owner, int source) {
    int position = 0;
    for (StageInstance stage : Objects.requireNonNull(resolvedFor).stages) {
      List<TextureUse> uses = stage == null ? List.of() : stage.linked.samplers();
      for (int i = 0; i < uses.size(); i++, position++) {
        if (stage == owner && uses.get(i).source() == source) {
          return resolved[position].depthChannels;
        }
      }
    }
    return 0;
  }

  void bindResources(Variant variant) {
    for (Variant.Resource resource : variant.resources) {
      Binding binding = resource.binding();
      Executable program = resource.owner().executable;
      TextureUse use = binding.texture();
      if (use != null) {
        textures.resolveImage(program.units[binding.source()], use, image);
        bind(binding, image);
      } else if (binding.kind() == Binding.Kind.ATOMIC_COUNTERS) {
        bind(
            binding,
            0,
            gl.buffers.atomicCounter[binding.source()],
            counterMisalignment(binding.source()));
      } else {
        for (int i = 0; i < binding.count(); i++) {
          bind(
              binding,
              i,
              binding.kind() == Binding.Kind.UNIFORM_BLOCK
                  ? gl.buffers.uniform[program.uniformBlockBindings[binding.source() + i]]
                  : gl.buffers.storage[program.storageBlockBindings[binding.source() + i]],
              0);
        }
      }
    }
  }

  private void bind(Binding binding, int element, BufferRange range, int earlier) {
    BufferObject buffer = range.buffer;
    int limit =
        gl.values.get(
            binding.kind() == Binding.Kind.UNIFORM_BLOCK
                ? LimitParams.MAX_UNIFORM_BLOCK_SIZE
                : LimitParams.MAX_SHADER_STORAGE_BLOCK_SIZE);
    long bytes = range.available();
    if (buffer != null && binding.written()) {
      buffer.shadersWrite();
    }
    bindings.setBuffer(
        binding.set(),
        binding.binding(),
        element,
        buffer == null || bytes == 0 ? null : buffer.storage,
        range.offset - earlier,
        Math.min(bytes + earlier, limit));
  }

  /**
   * How many bytes before its GL offset a counter buffer is bound, to meet the device's alignment.
   */
  int counterMisalignment(int bindingPoint) {
    return (int)
        (gl.buffers.atomicCounter[bindingPoint].offset
            % gl.values.get(LimitParams.SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT));
  }
}
