package org.glazegl.samples.bench.scene;

import static org.lwjgl.opengl.GL33.*;

import java.nio.ByteBuffer;
import org.glazegl.samples.kit.Shaders;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.Checks;
import org.lwjgl.system.MemoryUtil;

/** A sprite batcher that refills its vertex buffers by orphaning, sub-data and mapping in turn. */
final class Streaming implements Workload {
  private static final int BATCHES = 600;
  private static final int TRIANGLES_PER_BATCH = 25;
  private static final int VERTEX_BYTES = 5 * Float.BYTES;
  private static final int BATCH_BYTES = 3 * TRIANGLES_PER_BATCH * VERTEX_BYTES;
  private static final int WAYS = 3;
  private static final float SIZE = 5;

  private final Swarm swarm = new Swarm(BATCHES * TRIANGLES_PER_BATCH);
  private final ByteBuffer staging = BufferUtils.createByteBuffer(BATCH_BYTES);
  private final int[] vertexArrays = new int[WAYS];
  private final int[] buffers = new int[WAYS];

  Streaming() {
    int program = Shaders.program(Streaming.class, "batch.vert", "quad.frag");
    glUseProgram(program);
    glUniform2f(glGetUniformLocation(program, "viewport"), WIDTH, HEIGHT);
    glGenVertexArrays(vertexArrays);
    glGenBuffers(buffers);
    for (int way = 0; way < WAYS; way++) {
      bind(way);
      glBufferData(GL_ARRAY_BUFFER, BATCH_BYTES, GL_STREAM_DRAW);
      glVertexAttribPointer(0, 2, GL_FLOAT, false, VERTEX_BYTES, 0);
      glVertexAttribPointer(1, 3, GL_FLOAT, false, VERTEX_BYTES, 2L * Float.BYTES);
      glEnableVertexAttribArray(0);
      glEnableVertexAttribArray(1);
    }
  }

  @Override
  public void draw(int frame) {
    for (int batch = 0; batch < BATCHES; batch++) {
      int way = batch * WAYS / BATCHES;
      bind(way);
      fill(batch, frame);
      switch (way) {
        case 0 -> glBufferData(GL_ARRAY_BUFFER, staging, GL_STREAM_DRAW);
        case 1 -> glBufferSubData(GL_ARRAY_BUFFER, 0, staging);
        default -> writeThroughMapping();
      }
      glDrawArrays(GL_TRIANGLES, 0, 3 * TRIANGLES_PER_BATCH);
    }
  }

  private void bind(int way) {
    glBindVertexArray(vertexArrays[way]);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[way]);
  }

  /** Maps by address, because LWJGL would allocate a buffer object for each mapping. */
  private void writeThroughMapping() {
    int access = GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT;
    long mapping = nglMapBufferRange(GL_ARRAY_BUFFER, 0, BATCH_BYTES, access);
    MemoryUtil.memCopy(MemoryUtil.memAddress(staging), Checks.check(mapping), BATCH_BYTES);
    glUnmapBuffer(GL_ARRAY_BUFFER);
  }

  private void fill(int batch, int frame) {
    staging.clear();
    for (int i = 0; i < TRIANGLES_PER_BATCH; i++) {
      Swarm.Member member = swarm.get(batch * TRIANGLES_PER_BATCH + i);
      float x = member.x(frame);
      for (int corner = 0; corner < 3; corner++) {
        staging.putFloat(x + SIZE * corner / 2).putFloat(member.y() + SIZE * (corner % 2));
        staging.putFloat(member.red()).putFloat(member.green()).putFloat(member.blue());
      }
    }
    staging.flip();
  }
}
