package org.glazegl.shader.variant;

import java.util.List;

/**
 * The stages that run together under one variant key.
 *
 * @param stages in pipeline order. There may be a tessellation control stage and a fragment stage
 *     that were not asked for, as Vulkan needs them; those have no uniforms, but may have slots.
 */
public record Translation(
    List<TranslatedStage> stages,
    List<VertexInput> vertexInputs,
    List<FragmentOutput> fragmentOutputs) {}
