package org.glazegl.shader.variant;

import java.util.List;
import org.glazegl.shader.Stage;
import org.jspecify.annotations.Nullable;

/**
 * One stage of a variant, ready for Vulkan. No stage uses push constants.
 *
 * @param glsl the Vulkan GLSL that the SPIR-V was made from
 * @param spirv the module, whose entry point is {@code main}
 * @param blockSize bytes of the default block, a multiple of 16; when 0 it has no binding. The
 *     linked stage's uniforms come first, and the state slots after them.
 * @param bindings everything that the stage binds, its default block included; samplers are in the
 *     order of the linked stage's {@code samplers()}
 * @param batch with {@link VariantKey#BATCHED_TRANSFORMS}, in a vertex stage that reads a matrix
 */
public record TranslatedStage(
    Stage stage,
    String glsl,
    byte[] spirv,
    int blockSize,
    List<StateSlot> stateSlots,
    List<Binding> bindings,
    @Nullable Batch batch) {}
