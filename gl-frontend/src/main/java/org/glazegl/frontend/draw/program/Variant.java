package org.glazegl.frontend.draw.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.glazegl.frontend.draw.device.SharedDevice;
import org.glazegl.frontend.draw.device.SharedPrograms;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.spirv.TranslationException;
import org.glazegl.shader.translate.Translator;
import org.glazegl.shader.variant.Binding;
import org.glazegl.shader.variant.FragmentOutput;
import org.glazegl.shader.variant.NumericType;
import org.glazegl.shader.variant.TextureShape;
import org.glazegl.shader.variant.TextureUse;
import org.glazegl.shader.variant.TranslatedStage;
import org.glazegl.shader.variant.Translation;
import org.glazegl.shader.variant.VertexInput;
import org.glazegl.vk.pipeline.Descriptor;
import org.glazegl.vk.pipeline.Program;
import org.glazegl.vk.pipeline.ShaderCode;
import org.glazegl.vk.type.DescriptorType;
import org.glazegl.vk.type.Numeric;
import org.glazegl.vk.type.ShaderStage;
import org.glazegl.vk.type.ViewType;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A stage set translated for one variant key, laid out in arrays that a draw can walk quickly. */
public final class Variant {
  private static final Logger LOG = LoggerFactory.getLogger(Variant.class);
  private static final ShaderStage[] BACKEND_STAGES = ShaderStage.values();

  /** The three words of a {@link VariantKey}. */
  static final class Key {
    long flags;
    long vertexClamps;
    long fragmentClamps;

    Key copy() {
      Key copy = new Key();
      copy.flags = flags;
      copy.vertexClamps = vertexClamps;
      copy.fragmentClamps = fragmentClamps;
      return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && flags == key.flags
          && vertexClamps == key.vertexClamps
          && fragmentClamps == key.fragmentClamps;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(31 * (31 * flags + vertexClamps) + fragmentClamps);
    }
  }

  /**
   * A sampler, an image or a user's buffer, with the program whose state says what to bind there.
   */
  record Resource(Binding binding, StageInstance owner) {}

  public final StageSet set;
  final Key key;

  /** Null if translation failed, and then nothing is drawn. */
  final @Nullable Program program;

  public final VertexInput[] inputs;

  /** The type that each draw buffer is written with; null where it is not written. */
  public final @Nullable NumericType[] outputs = new NumericType[Capacity.DRAW_BUFFERS];

  final BlockLayout[] blocks;

  /** One record of the batch, if the variant has one. */
  final @Nullable BlockLayout record;

  /** In the order of the stages, and within a stage of its {@code samplers()}. */
  final Resource[] samplers;

  final Resource[] resources;

  private final SharedPrograms programs;

  Variant(StageSet set, Key key, SharedDevice shared) {
    this.set = set;
    this.key = key;
    Translation translation = translate(shared.translator);
    inputs = translation.vertexInputs().toArray(new VertexInput[0]);
    for (FragmentOutput output : translation.fragmentOutputs()) {
      outputs[output.location()] = output.type();
    }
    List<BlockLayout> blockList = new ArrayList<>();
    BlockLayout batched = null;
    List<Resource> samplerList = new ArrayList<>();
    List<Resource> resourceList = new ArrayList<>();
    List<ShaderCode> code = new ArrayList<>();
    List<Descriptor> descriptors = new ArrayList<>();
    for (TranslatedStage stage : translation.stages()) {
      StageInstance owner = set.stage(stage.stage());
      code.add(new ShaderCode(BACKEND_STAGES[stage.stage().ordinal()], stage.spirv()));
      for (Binding binding : stage.bindings()) {
        descriptors.add(describe(binding, BACKEND_STAGES[stage.stage().ordinal()]));
        switch (binding.kind()) {
          case DEFAULT_BLOCK -> blockList.add(BlockLayout.ofBlock(stage, binding, set, key.flags));
          case BATCH -> batched = BlockLayout.ofRecord(stage, binding, set);
          case SAMPLER, SAMPLER_BUFFER ->
              samplerList.add(new Resource(binding, Objects.requireNonNull(owner)));
          default -> resourceList.add(new Resource(binding, Objects.requireNonNull(owner)));
        }
      }
    }
    blocks = blockList.toArray(new BlockLayout[0]);
    record = batched;
    samplers = samplerList.toArray(new Resource[0]);
    resources = resourceList.toArray(new Resource[0]);
    programs = shared.programs;
    program = code.isEmpty() ? null : programs.acquire(code, descriptors);
  }

  private Translation translate(Translator translator) {
    List<LinkedStage> linked = new ArrayList<>();
    for (StageInstance stage : set.stages) {
      if (stage != null) {
        linked.add(stage.linked);
      }
    }
    try {
      return translator.translate(linked, key.flags, key.vertexClamps, key.fragmentClamps);
    } catch (TranslationException e) {
      LOG.error(
          "Nothing is drawn with a program that Glaze could not translate; please report it. {}",
          e.getMessage());
      return new Translation(List.of(), List.of(), List.of());
    }
  }

  private static Descriptor describe(Binding binding, ShaderStage stage) {
    DescriptorType type =
        switch (binding.kind()) {
          case STORAGE_BLOCK, ATOMIC_COUNTERS -> DescriptorType.STORAGE_BUFFER;
          case SAMPLER -> DescriptorType.COMBINED_IMAGE_SAMPLER;
          case SAMPLER_BUFFER -> DescriptorType.UNIFORM_TEXEL_BUFFER;
          case IMAGE -> DescriptorType.STORAGE_IMAGE;
          case IMAGE_BUFFER -> DescriptorType.STORAGE_TEXEL_BUFFER;
          default -> DescriptorType.UNIFORM_BUFFER;
        };
    TextureUse use = binding.texture();
    if (use == null) {
      return Descriptor.buffer(
          binding.set(), binding.binding(), type, binding.count(), stage, binding.written());
    }
    ViewType view =
        switch (use.shape()) {
          case TEXTURE_1D -> ViewType.TYPE_1D;
          case TEXTURE_3D -> ViewType.TYPE_3D;
          case CUBE_MAP -> ViewType.CUBE;
          case ARRAY_1D -> ViewType.TYPE_1D_ARRAY;
          case ARRAY_2D, MULTISAMPLE_ARRAY -> ViewType.TYPE_2D_ARRAY;
          case CUBE_MAP_ARRAY -> ViewType.CUBE_ARRAY;
          case TEXTURE_2D, RECTANGLE, BUFFER, MULTISAMPLE -> ViewType.TYPE_2D;
        };
    Numeric numeric =
        use.type() == NumericType.INT
            ? Numeric.SINT
            : use.type() == NumericType.UINT ? Numeric.UINT : Numeric.UNORM;
    boolean multisampled =
        use.shape() == TextureShape.MULTISAMPLE || use.shape() == TextureShape.MULTISAMPLE_ARRAY;
    return Descriptor.texture(
        binding.set(),
        binding.binding(),
        type,
        stage,
        binding.written(),
        view,
        numeric,
        use.shadow(),
        multisampled);
  }

  /** The attribute slot that an input reads. */
  public int slotOf(VertexInput input) {
    return set.fixedVertex && input.slot() < Slot.POSITION
        ? Slot.MATERIAL_0 + input.slot()
        : input.slot();
  }

  void release() {
    if (program != null) {
      programs.release(program);
    }
  }
}
