import static org.lwjgl.opengl.GL11.*;

import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;

/** Paints a red, a green and a blue third, each through another kind of LWJGL overload. */
public final class PlainGame {
  private PlainGame() {}

  public static void main(String[] arguments) {
    long window = GlfwLoop.open(1, 1);
    FloatBuffer corners =
        BufferUtils.createFloatBuffer(8).put(0, new float[] {2, 0, 3, 0, 3, 1, 2, 1});
    glOrtho(0, 3, 0, 1, -1, 1);
    GlfwLoop.run(
        window,
        () -> {
          glColor3f(1, 0, 0);
          glRectf(0, 0, 1, 1);

          float[] colour = new float[4];
          glGetFloatv(GL_CURRENT_COLOR, colour);
          glColor3fv(new float[] {colour[1], colour[0], colour[2]});
          glRectiv(new int[] {1, 0}, new int[] {2, 1});

          glColor3ub((byte) 0, (byte) 0, (byte) 255);
          glEnableClientState(GL_VERTEX_ARRAY);
          glVertexPointer(2, GL_FLOAT, 0, corners);
          glDrawArrays(GL_QUADS, 0, 4);
        });
  }
}
