package org.glazegl.vk.call;

import org.lwjgl.system.JNI;

/** The Vulkan functions that record work into a command buffer. */
public final class CommandCalls {
  private final long beginCommandBuffer;
  private final long endCommandBuffer;
  private final long pipelineBarrier2;
  private final long beginRendering;
  private final long endRendering;
  private final long clearAttachments;
  private final long bindPipeline;
  private final long bindDescriptorSets;
  private final long bindVertexBuffers2;
  private final long bindIndexBuffer;
  private final long draw;
  private final long drawIndexed;
  private final long drawIndirect;
  private final long drawIndexedIndirect;
  private final long drawIndirectByteCount;
  private final long dispatch;
  private final long dispatchIndirect;
  private final long copyBuffer;
  private final long fillBuffer;
  private final long copyImage;
  private final long copyBufferToImage;
  private final long copyImageToBuffer;
  private final long blitImage;
  private final long resolveImage;
  private final long clearColorImage;
  private final long clearDepthStencilImage;
  private final long beginQuery;
  private final long endQuery;
  private final long beginQueryIndexed;
  private final long endQueryIndexed;
  private final long writeTimestamp2;
  private final long copyQueryPoolResults;
  private final long beginConditionalRendering;
  private final long endConditionalRendering;
  private final long bindTransformFeedbackBuffers;
  private final long beginTransformFeedback;
  private final long endTransformFeedback;

  public CommandCalls(Lookup lookup) {
    beginCommandBuffer = lookup.find("vkBeginCommandBuffer");
    endCommandBuffer = lookup.find("vkEndCommandBuffer");
    pipelineBarrier2 = lookup.find("vkCmdPipelineBarrier2");
    beginRendering = lookup.find("vkCmdBeginRendering");
    endRendering = lookup.find("vkCmdEndRendering");
    clearAttachments = lookup.find("vkCmdClearAttachments");
    bindPipeline = lookup.find("vkCmdBindPipeline");
    bindDescriptorSets = lookup.find("vkCmdBindDescriptorSets");
    bindVertexBuffers2 = lookup.find("vkCmdBindVertexBuffers2");
    bindIndexBuffer = lookup.find("vkCmdBindIndexBuffer");
    draw = lookup.find("vkCmdDraw");
    drawIndexed = lookup.find("vkCmdDrawIndexed");
    drawIndirect = lookup.find("vkCmdDrawIndirect");
    drawIndexedIndirect = lookup.find("vkCmdDrawIndexedIndirect");
    drawIndirectByteCount = lookup.find("vkCmdDrawIndirectByteCountEXT");
    dispatch = lookup.find("vkCmdDispatch");
    dispatchIndirect = lookup.find("vkCmdDispatchIndirect");
    copyBuffer = lookup.find("vkCmdCopyBuffer");
    fillBuffer = lookup.find("vkCmdFillBuffer");
    copyImage = lookup.find("vkCmdCopyImage");
    copyBufferToImage = lookup.find("vkCmdCopyBufferToImage");
    copyImageToBuffer = lookup.find("vkCmdCopyImageToBuffer");
    blitImage = lookup.find("vkCmdBlitImage");
    resolveImage = lookup.find("vkCmdResolveImage");
    clearColorImage = lookup.find("vkCmdClearColorImage");
    clearDepthStencilImage = lookup.find("vkCmdClearDepthStencilImage");
    beginQuery = lookup.find("vkCmdBeginQuery");
    endQuery = lookup.find("vkCmdEndQuery");
    beginQueryIndexed = lookup.find("vkCmdBeginQueryIndexedEXT");
    endQueryIndexed = lookup.find("vkCmdEndQueryIndexedEXT");
    writeTimestamp2 = lookup.find("vkCmdWriteTimestamp2");
    copyQueryPoolResults = lookup.find("vkCmdCopyQueryPoolResults");
    beginConditionalRendering = lookup.find("vkCmdBeginConditionalRenderingEXT");
    endConditionalRendering = lookup.find("vkCmdEndConditionalRenderingEXT");
    bindTransformFeedbackBuffers = lookup.find("vkCmdBindTransformFeedbackBuffersEXT");
    beginTransformFeedback = lookup.find("vkCmdBeginTransformFeedbackEXT");
    endTransformFeedback = lookup.find("vkCmdEndTransformFeedbackEXT");
  }

  public int beginCommandBuffer(long commandBuffer, long pBeginInfo) {
    return JNI.callPPI(commandBuffer, pBeginInfo, beginCommandBuffer);
  }

  public int endCommandBuffer(long commandBuffer) {
    return JNI.callPI(commandBuffer, endCommandBuffer);
  }

  public void pipelineBarrier2(long commandBuffer, long pDependencyInfo) {
    JNI.callPPV(commandBuffer, pDependencyInfo, pipelineBarrier2);
  }

  public void beginRendering(long commandBuffer, long pRenderingInfo) {
    JNI.callPPV(commandBuffer, pRenderingInfo, beginRendering);
  }

  public void endRendering(long commandBuffer) {
    JNI.callPV(commandBuffer, endRendering);
  }

  public void clearAttachments(
      long commandBuffer, int attachmentCount, long pAttachments, int rectCount, long pRects) {
    JNI.callPPPV(commandBuffer, attachmentCount, pAttachments, rectCount, pRects, clearAttachments);
  }

  public void bindPipeline(long commandBuffer, int pipelineBindPoint, long pipeline) {
    JNI.callPJV(commandBuffer, pipelineBindPoint, pipeline, bindPipeline);
  }

  public void bindDescriptorSets(
      long commandBuffer,
      int pipelineBindPoint,
      long layout,
      int firstSet,
      int descriptorSetCount,
      long pDescriptorSets,
      int dynamicOffsetCount,
      long pDynamicOffsets) {
    JNI.callPJPPV(
        commandBuffer,
        pipelineBindPoint,
        layout,
        firstSet,
        descriptorSetCount,
        pDescriptorSets,
        dynamicOffsetCount,
        pDynamicOffsets,
        bindDescriptorSets);
  }

  public void bindVertexBuffers2(
      long commandBuffer,
      int firstBinding,
      int bindingCount,
      long pBuffers,
      long pOffsets,
      long pSizes,
      long pStrides) {
    JNI.callPPPPPV(
        commandBuffer,
        firstBinding,
        bindingCount,
        pBuffers,
        pOffsets,
        pSizes,
        pStrides,
        bindVertexBuffers2);
  }

  public void bindIndexBuffer(long commandBuffer, long buffer, long offset, int indexType) {
    JNI.callPJJV(commandBuffer, buffer, offset, indexType, bindIndexBuffer);
  }

  public void draw(
      long commandBuffer, int vertexCount, int instanceCount, int firstVertex, int firstInstance) {
    JNI.callPV(commandBuffer, vertexCount, instanceCount, firstVertex, firstInstance, draw);
  }

  public void drawIndexed(
      long commandBuffer,
      int indexCount,
      int instanceCount,
      int firstIndex,
      int vertexOffset,
      int firstInstance) {
    JNI.callPV(
        commandBuffer,
        indexCount,
        instanceCount,
        firstIndex,
        vertexOffset,
        firstInstance,
        drawIndexed);
  }

  public void drawIndirect(
      long commandBuffer, long buffer, long offset, int drawCount, int stride) {
    JNI.callPJJV(commandBuffer, buffer, offset, drawCount, stride, drawIndirect);
  }

  public void drawIndexedIndirect(
      long commandBuffer, long buffer, long offset, int drawCount, int stride) {
    JNI.callPJJV(commandBuffer, buffer, offset, drawCount, stride, drawIndexedIndirect);
  }

  public void drawIndirectByteCount(
      long commandBuffer,
      int instanceCount,
      int firstInstance,
      long counterBuffer,
      long counterBufferOffset,
      int counterOffset,
      int vertexStride) {
    JNI.callPJJV(
        commandBuffer,
        instanceCount,
        firstInstance,
        counterBuffer,
        counterBufferOffset,
        counterOffset,
        vertexStride,
        drawIndirectByteCount);
  }

  public void dispatch(long commandBuffer, int groupCountX, int groupCountY, int groupCountZ) {
    JNI.callPV(commandBuffer, groupCountX, groupCountY, groupCountZ, dispatch);
  }

  public void dispatchIndirect(long commandBuffer, long buffer, long offset) {
    JNI.callPJJV(commandBuffer, buffer, offset, dispatchIndirect);
  }

  public void copyBuffer(
      long commandBuffer, long srcBuffer, long dstBuffer, int regionCount, long pRegions) {
    JNI.callPJJPV(commandBuffer, srcBuffer, dstBuffer, regionCount, pRegions, copyBuffer);
  }

  public void fillBuffer(long commandBuffer, long dstBuffer, long dstOffset, long size, int data) {
    JNI.callPJJJV(commandBuffer, dstBuffer, dstOffset, size, data, fillBuffer);
  }

  public void copyImage(
      long commandBuffer,
      long srcImage,
      int srcImageLayout,
      long dstImage,
      int dstImageLayout,
      int regionCount,
      long pRegions) {
    JNI.callPJJPV(
        commandBuffer,
        srcImage,
        srcImageLayout,
        dstImage,
        dstImageLayout,
        regionCount,
        pRegions,
        copyImage);
  }

  public void copyBufferToImage(
      long commandBuffer,
      long srcBuffer,
      long dstImage,
      int dstImageLayout,
      int regionCount,
      long pRegions) {
    JNI.callPJJPV(
        commandBuffer,
        srcBuffer,
        dstImage,
        dstImageLayout,
        regionCount,
        pRegions,
        copyBufferToImage);
  }

  public void copyImageToBuffer(
      long commandBuffer,
      long srcImage,
      int srcImageLayout,
      long dstBuffer,
      int regionCount,
      long pRegions) {
    JNI.callPJJPV(
        commandBuffer,
        srcImage,
        srcImageLayout,
        dstBuffer,
        regionCount,
        pRegions,
        copyImageToBuffer);
  }

  public void blitImage(
      long commandBuffer,
      long srcImage,
      int srcImageLayout,
      long dstImage,
      int dstImageLayout,
      int regionCount,
      long pRegions,
      int filter) {
    JNI.callPJJPV(
        commandBuffer,
        srcImage,
        srcImageLayout,
        dstImage,
        dstImageLayout,
        regionCount,
        pRegions,
        filter,
        blitImage);
  }

  public void resolveImage(
      long commandBuffer,
      long srcImage,
      int srcImageLayout,
      long dstImage,
      int dstImageLayout,
      int regionCount,
      long pRegions) {
    JNI.callPJJPV(
        commandBuffer,
        srcImage,
        srcImageLayout,
        dstImage,
        dstImageLayout,
        regionCount,
        pRegions,
        resolveImage);
  }

  public void clearColorImage(
      long commandBuffer, long image, int imageLayout, long pColor, int rangeCount, long pRanges) {
    JNI.callPJPPV(commandBuffer, image, imageLayout, pColor, rangeCount, pRanges, clearColorImage);
  }

  public void clearDepthStencilImage(
      long commandBuffer,
      long image,
      int imageLayout,
      long pDepthStencil,
      int rangeCount,
      long pRanges) {
    JNI.callPJPPV(
        commandBuffer,
        image,
        imageLayout,
        pDepthStencil,
        rangeCount,
        pRanges,
        clearDepthStencilImage);
  }

  public void beginQuery(long commandBuffer, long queryPool, int query, int flags) {
    JNI.callPJV(commandBuffer, queryPool, query, flags, beginQuery);
  }

  public void endQuery(long commandBuffer, long queryPool, int query) {
    JNI.callPJV(commandBuffer, queryPool, query, endQuery);
  }

  public void beginQueryIndexed(
      long commandBuffer, long queryPool, int query, int flags, int index) {
    JNI.callPJV(commandBuffer, queryPool, query, flags, index, beginQueryIndexed);
  }

  public void endQueryIndexed(long commandBuffer, long queryPool, int query, int index) {
    JNI.callPJV(commandBuffer, queryPool, query, index, endQueryIndexed);
  }

  public void writeTimestamp2(long commandBuffer, long stage, long queryPool, int query) {
    JNI.callPJJV(commandBuffer, stage, queryPool, query, writeTimestamp2);
  }

  public void copyQueryPoolResults(
      long commandBuffer,
      long queryPool,
      int firstQuery,
      int queryCount,
      long dstBuffer,
      long dstOffset,
      long stride,
      int flags) {
    JNI.callPJJJJV(
        commandBuffer,
        queryPool,
        firstQuery,
        queryCount,
        dstBuffer,
        dstOffset,
        stride,
        flags,
        copyQueryPoolResults);
  }

  public void beginConditionalRendering(long commandBuffer, long pConditionalRenderingBegin) {
    JNI.callPPV(commandBuffer, pConditionalRenderingBegin, beginConditionalRendering);
  }

  public void endConditionalRendering(long commandBuffer) {
    JNI.callPV(commandBuffer, endConditionalRendering);
  }

  public void bindTransformFeedbackBuffers(
      long commandBuffer,
      int firstBinding,
      int bindingCount,
      long pBuffers,
      long pOffsets,
      long pSizes) {
    JNI.callPPPPV(
        commandBuffer,
        firstBinding,
        bindingCount,
        pBuffers,
        pOffsets,
        pSizes,
        bindTransformFeedbackBuffers);
  }

  public void beginTransformFeedback(
      long commandBuffer,
      int firstCounterBuffer,
      int counterBufferCount,
      long pCounterBuffers,
      long pCounterBufferOffsets) {
    JNI.callPPPV(
        commandBuffer,
        firstCounterBuffer,
        counterBufferCount,
        pCounterBuffers,
        pCounterBufferOffsets,
        beginTransformFeedback);
  }

  public void endTransformFeedback(
      long commandBuffer,
      int firstCounterBuffer,
      int counterBufferCount,
      long pCounterBuffers,
      long pCounterBufferOffsets) {
    JNI.callPPPV(
        commandBuffer,
        firstCounterBuffer,
        counterBufferCount,
        pCounterBuffers,
        pCounterBufferOffsets,
        endTransformFeedback);
  }
}
