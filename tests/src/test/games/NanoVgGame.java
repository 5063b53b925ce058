import static org.lwjgl.nanovg.NanoVG.*;
import static org.lwjgl.nanovg.NanoVGGL3.*;
import static org.lwjgl.opengl.GL11.glClearColor;

import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.nanovg.NVGColor;
import org.lwjgl.nanovg.NVGPaint;

/** Vector graphics drawn by C code: gradients, a stencilled concave fill, strokes and an image. */
public final class NanoVgGame {
  private static final int IMAGE_SIZE = 16;

  private NanoVgGame() {}

  public static void main(String[] arguments) {
    long window = GlfwLoop.open(3, 2);
    long vg = nvgCreate(NVG_ANTIALIAS | NVG_STENCIL_STROKES);
    if (vg == 0) {
      throw new IllegalStateException("NanoVG did not start");
    }
    ByteBuffer texels = BufferUtils.createByteBuffer(4 * IMAGE_SIZE * IMAGE_SIZE);
    for (int i = 0; texels.hasRemaining(); i++) {
      texels.put((byte) (i * 16)).put((byte) i).put((byte) 160).put((byte) 255);
    }
    int flags = NVG_IMAGE_REPEATX | NVG_IMAGE_REPEATY | NVG_IMAGE_GENERATE_MIPMAPS;
    int image = nvgCreateImageRGBA(vg, IMAGE_SIZE, IMAGE_SIZE, flags, texels.flip());
    glClearColor(0.15f, 0.16f, 0.2f, 1);
    GlfwLoop.run(window, () -> draw(vg, image));
  }

  private static void draw(long vg, int image) {
    NVGPaint paint = NVGPaint.create();
    nvgBeginFrame(vg, Snapshot.WIDTH, Snapshot.HEIGHT, 1);

    nvgBeginPath(vg);
    nvgRoundedRect(vg, 10, 10, 190, 130, 18);
    nvgCircle(vg, 70, 70, 35);
    nvgPathWinding(vg, NVG_HOLE);
    nvgFillPaint(
        vg,
        nvgLinearGradient(
            vg, 10, 10, 200, 140, colour(1, 0.6f, 0, 1), colour(0.8f, 0, 0.6f, 1), paint));
    nvgFill(vg);

    nvgBeginPath(vg);
    nvgEllipse(vg, 230, 160, 80, 65);
    nvgFillPaint(vg, nvgImagePattern(vg, 0, 0, 40, 40, 0.4f, image, 0.9f, paint));
    nvgFill(vg);

    nvgScissor(vg, 0, 0, 280, 220);
    nvgBeginPath(vg);
    nvgMoveTo(vg, 20, 230);
    nvgBezierTo(vg, 400, 60, -60, 60, 300, 30);
    nvgStrokeWidth(vg, 14);
    nvgStrokeColor(vg, colour(0.3f, 1, 0.6f, 0.6f));
    nvgStroke(vg);

    nvgEndFrame(vg);
  }

  private static NVGColor colour(float red, float green, float blue, float alpha) {
    return nvgRGBAf(red, green, blue, alpha, NVGColor.create());
  }
}
