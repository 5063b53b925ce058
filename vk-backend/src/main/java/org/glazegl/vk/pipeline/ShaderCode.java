package org.glazegl.vk.pipeline;

import org.glazegl.vk.type.ShaderStage;

/** The SPIR-V of one stage, whose entry point is {@code main}. */
public record ShaderCode(ShaderStage stage, byte[] spirv) {}
