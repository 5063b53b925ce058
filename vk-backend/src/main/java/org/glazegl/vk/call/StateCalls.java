package org.glazegl.vk.call;

import org.lwjgl.system.JNI;

/** The Vulkan functions that set dynamic state in a command buffer. */
public final class StateCalls {
  private final long setViewportWithCount;
  private final long setScissorWithCount;
  private final long setLineWidth;
  private final long setLineStipple;
  private final long setDepthBias;
  private final long setDepthBiasEnable;
  private final long setBlendConstants;
  private final long setCullMode;
  private final long setFrontFace;
  private final long setPrimitiveTopology;
  private final long setPrimitiveRestartEnable;
  private final long setRasterizerDiscardEnable;
  private final long setDepthTestEnable;
  private final long setDepthWriteEnable;
  private final long setDepthCompareOp;
  private final long setStencilTestEnable;
  private final long setStencilOp;
  private final long setStencilCompareMask;
  private final long setStencilWriteMask;
  private final long setStencilReference;
  private final long setVertexInput;
  private final long setColorBlendEnable;
  private final long setColorBlendEquation;
  private final long setColorWriteMask;

  public StateCalls(Lookup lookup) {
    setViewportWithCount = lookup.find("vkCmdSetViewportWithCount");
    setScissorWithCount = lookup.find("vkCmdSetScissorWithCount");
    setLineWidth = lookup.find("vkCmdSetLineWidth");
    setLineStipple = lookup.find("vkCmdSetLineStippleEXT");
    setDepthBias = lookup.find("vkCmdSetDepthBias");
    setDepthBiasEnable = lookup.find("vkCmdSetDepthBiasEnable");
    setBlendConstants = lookup.find("vkCmdSetBlendConstants");
    setCullMode = lookup.find("vkCmdSetCullMode");
    setFrontFace = lookup.find("vkCmdSetFrontFace");
    setPrimitiveTopology = lookup.find("vkCmdSetPrimitiveTopology");
    setPrimitiveRestartEnable = lookup.find("vkCmdSetPrimitiveRestartEnable");
    setRasterizerDiscardEnable = lookup.find("vkCmdSetRasterizerDiscardEnable");
    setDepthTestEnable = lookup.find("vkCmdSetDepthTestEnable");
    setDepthWriteEnable = lookup.find("vkCmdSetDepthWriteEnable");
    setDepthCompareOp = lookup.find("vkCmdSetDepthCompareOp");
    setStencilTestEnable = lookup.find("vkCmdSetStencilTestEnable");
    setStencilOp = lookup.find("vkCmdSetStencilOp");
    setStencilCompareMask = lookup.find("vkCmdSetStencilCompareMask");
    setStencilWriteMask = lookup.find("vkCmdSetStencilWriteMask");
    setStencilReference = lookup.find("vkCmdSetStencilReference");
    setVertexInput = lookup.find("vkCmdSetVertexInputEXT");
    setColorBlendEnable = lookup.find("vkCmdSetColorBlendEnableEXT");
    setColorBlendEquation = lookup.find("vkCmdSetColorBlendEquationEXT");
    setColorWriteMask = lookup.find("vkCmdSetColorWriteMaskEXT");
  }

  public void setViewportWithCount(long commandBuffer, int viewportCount, long pViewports) {
    JNI.callPPV(commandBuffer, viewportCount, pViewports, setViewportWithCount);
  }

  public void setScissorWithCount(long commandBuffer, int scissorCount, long pScissors) {
    JNI.callPPV(commandBuffer, scissorCount, pScissors, setScissorWithCount);
  }

  public void setLineWidth(long commandBuffer, float lineWidth) {
    JNI.callPV(commandBuffer, lineWidth, setLineWidth);
  }

  public void setLineStipple(long commandBuffer, int lineStippleFactor, short lineStipplePattern) {
    JNI.callPCV(commandBuffer, lineStippleFactor, lineStipplePattern, setLineStipple);
  }

  public void setDepthBias(
      long commandBuffer,
      float depthBiasConstantFactor,
      float depthBiasClamp,
      float depthBiasSlopeFactor) {
    JNI.callPV(
        commandBuffer, depthBiasConstantFactor, depthBiasClamp, depthBiasSlopeFactor, setDepthBias);
  }

  public void setDepthBiasEnable(long commandBuffer, boolean depthBiasEnable) {
    JNI.callPV(commandBuffer, depthBiasEnable ? 1 : 0, setDepthBiasEnable);
  }

  public void setBlendConstants(long commandBuffer, long blendConstants) {
    JNI.callPPV(commandBuffer, blendConstants, setBlendConstants);
  }

  public void setCullMode(long commandBuffer, int cullMode) {
    JNI.callPV(commandBuffer, cullMode, setCullMode);
  }

  public void setFrontFace(long commandBuffer, int frontFace) {
    JNI.callPV(commandBuffer, frontFace, setFrontFace);
  }

  public void setPrimitiveTopology(long commandBuffer, int primitiveTopology) {
    JNI.callPV(commandBuffer, primitiveTopology, setPrimitiveTopology);
  }

  public void setPrimitiveRestartEnable(long commandBuffer, boolean primitiveRestartEnable) {
    JNI.callPV(commandBuffer, primitiveRestartEnable ? 1 : 0, setPrimitiveRestartEnable);
  }

  public void setRasterizerDiscardEnable(long commandBuffer, boolean rasterizerDiscardEnable) {
    JNI.callPV(commandBuffer, rasterizerDiscardEnable ? 1 : 0, setRasterizerDiscardEnable);
  }

  public void setDepthTestEnable(long commandBuffer, boolean depthTestEnable) {
    JNI.callPV(commandBuffer, depthTestEnable ? 1 : 0, setDepthTestEnable);
  }

  public void setDepthWriteEnable(long commandBuffer, boolean depthWriteEnable) {
    JNI.callPV(commandBuffer, depthWriteEnable ? 1 : 0, setDepthWriteEnable);
  }

  public void setDepthCompareOp(long commandBuffer, int depthCompareOp) {
    JNI.callPV(commandBuffer, depthCompareOp, setDepthCompareOp);
  }

  public void setStencilTestEnable(long commandBuffer, boolean stencilTestEnable) {
    JNI.callPV(commandBuffer, stencilTestEnable ? 1 : 0, setStencilTestEnable);
  }

  public void setStencilOp(
      long commandBuffer, int faceMask, int failOp, int passOp, int depthFailOp, int compareOp) {
    JNI.callPV(commandBuffer, faceMask, failOp, passOp, depthFailOp, compareOp, setStencilOp);
  }

  public void setStencilCompareMask(long commandBuffer, int faceMask, int compareMask) {
    JNI.callPV(commandBuffer, faceMask, compareMask, setStencilCompareMask);
  }

  public void setStencilWriteMask(long commandBuffer, int faceMask, int writeMask) {
    JNI.callPV(commandBuffer, faceMask, writeMask, setStencilWriteMask);
  }

  public void setStencilReference(long commandBuffer, int faceMask, int reference) {
    JNI.callPV(commandBuffer, faceMask, reference, setStencilReference);
  }

  public void setVertexInput(
      long commandBuffer,
      int vertexBindingDescriptionCount,
      long pVertexBindingDescriptions,
      int vertexAttributeDescriptionCount,
      long pVertexAttributeDescriptions) {
    JNI.callPPPV(
        commandBuffer,
        vertexBindingDescriptionCount,
        pVertexBindingDescriptions,
        vertexAttributeDescriptionCount,
        pVertexAttributeDescriptions,
        setVertexInput);
  }

  public void setColorBlendEnable(
      long commandBuffer, int firstAttachment, int attachmentCount, long pColorBlendEnables) {
    JNI.callPPV(
        commandBuffer, firstAttachment, attachmentCount, pColorBlendEnables, setColorBlendEnable);
  }

  public void setColorBlendEquation(
      long commandBuffer, int firstAttachment, int attachmentCount, long pColorBlendEquations) {
    JNI.callPPV(
        commandBuffer,
        firstAttachment,
        attachmentCount,
        pColorBlendEquations,
        setColorBlendEquation);
  }

  public void setColorWriteMask(
      long commandBuffer, int firstAttachment, int attachmentCount, long pColorWriteMasks) {
    JNI.callPPV(
        commandBuffer, firstAttachment, attachmentCount, pColorWriteMasks, setColorWriteMask);
  }
}
