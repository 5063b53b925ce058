package org.glazegl.samples.viewer;

import static org.lwjgl.opengl.GL11.*;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.samples.viewer.scene.Exhibit;
import org.glazegl.samples.viewer.scene.ModelScene;
import org.jspecify.annotations.Nullable;

/** The text over the picture: the list of scenes, the controls, and how a load is going. */
final class Legend {
  private static final int SMALLEST_TEXT = 14;
  private static final int TEXT_SIZES_IN_HEIGHT = 41;
  private static final int TEXT_SIZES_IN_WIDTH = 56;

  private static final int ACCENT = 0x6FD3E0;
  private static final int BRIGHT = 0xFFFFFF;
  private static final int DIM = 0xB4BECD;
  private static final int WARNING = 0xF2B84B;

  private final Gallery gallery;
  private @Nullable Typeface typeface;

  /** A line in two columns; the first is a key to press, or empty. */
  private record Row(String key, String text, int colour) {}

  Legend(Gallery gallery) {
    this.gallery = gallery;
  }

  /** Names what is on show, in the top left corner. */
  void drawCaption(int width, int height) {
    Typeface type = begin(width, height);
    card(type, List.of(new Row("", gallery.caption(), BRIGHT)), type.size / 2, type.size / 2);
    glPopAttrib();
  }

  /** Draws the news of a load, and unless they are hidden the scenes and the controls. */
  void draw(int width, int height, boolean hidden) {
    Typeface type = begin(width, height);
    int margin = type.size / 2;
    int bottom = height - margin;
    if (!hidden) {
      card(type, scenes(), margin, margin);
      List<Row> controls = controls();
      int controlsLeft = width - margin - cardWidth(type, controls);
      // In a small window the two would overlap.
      if (controlsLeft > margin + cardWidth(type, scenes())) {
        card(type, controls, controlsLeft, margin);
      }
      List<Row> status =
          List.of(new Row("", gallery.caption(), BRIGHT), new Row("", gallery.renderer(), DIM));
      bottom -= cardHeight(type, status);
      card(type, status, margin, bottom);
      bottom -= margin;
    }
    drawNotice(type, margin, bottom);
    glPopAttrib();
  }

  private void drawNotice(Typeface type, int left, int bottom) {
    ModelStand stand = gallery.stand();
    String notice = stand.notice();
    if (notice.isEmpty()) {
      return;
    }
    List<Row> rows = List.of(new Row("", notice, stand.isLoading() ? BRIGHT : WARNING));
    card(type, rows, left, bottom - cardHeight(type, rows));
    colour(ACCENT);
    int bar = (int) (cardWidth(type, rows) * stand.shareRead());
    glRecti(left, bottom - type.size / 5, left + bar, bottom);
  }

  private List<Row> scenes() {
    List<Row> rows = new ArrayList<>();
    for (Exhibit exhibit : gallery.exhibits()) {
      String key = Integer.toString(rows.size() + 1);
      rows.add(new Row(key, exhibit.toString(), gallery.isShowing(exhibit) ? ACCENT : DIM));
    }
    ModelScene model = gallery.stand().scene();
    int colour = gallery.shownModel() != null ? ACCENT : DIM;
    rows.add(new Row("0", model == null ? "drop a model here" : "your model", colour));
    return rows;
  }

  private List<Row> controls() {
    List<Row> rows = new ArrayList<>();
    rows.add(new Row("drag", "orbit", DIM));
    rows.add(new Row("right drag", "pan", DIM));
    rows.add(new Row("wheel", "zoom", DIM));
    rows.add(new Row("F", "fit to view", DIM));
    if (gallery.shownModel() != null) {
      rows.add(new Row("W", "wireframe", DIM));
      rows.add(new Row("S", "shaders on or off", DIM));
      rows.add(new Row("U", "y or z up", DIM));
    } else {
      rows.add(new Row("arrows", "next scene", DIM));
      rows.add(new Row("space", "pause", DIM));
    }
    rows.add(new Row("H", "hide this", DIM));
    rows.add(new Row("Esc", "quit", DIM));
    return rows;
  }

  /** Pushes attributes and sets up for text, which is larger in a large window. */
  private Typeface begin(int width, int height) {
    glPushAttrib(GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT | GL_CURRENT_BIT | GL_TEXTURE_BIT);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, width, height, 0, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    int size =
        Math.max(
            SMALLEST_TEXT, Math.min(height / TEXT_SIZES_IN_HEIGHT, width / TEXT_SIZES_IN_WIDTH));
    if (typeface != null && typeface.size != size) {
      typeface.delete();
      typeface = null;
    }
    if (typeface == null) {
      typeface = new Typeface(size);
    }
    return typeface;
  }

  private static void card(Typeface type, List<Row> rows, int left, int top) {
    glColor4f(0.03f, 0.04f, 0.07f, 0.72f);
    glRecti(left, top, left + cardWidth(type, rows), top + cardHeight(type, rows));
    int keysLeft = left + padding(type);
    int textsLeft = keysLeft + keysWidth(type, rows);
    int baseline = top + padding(type) / 2 + type.size;
    for (Row row : rows) {
      colour(BRIGHT);
      type.draw(keysLeft, baseline, row.key());
      colour(row.colour());
      type.draw(textsLeft, baseline, row.text());
      baseline += lineHeight(type);
    }
  }

  private static int cardWidth(Typeface type, List<Row> rows) {
    int texts = rows.stream().mapToInt(row -> type.width(row.text())).max().orElse(0);
    return keysWidth(type, rows) + texts + 2 * padding(type);
  }

  private static int cardHeight(Typeface type, List<Row> rows) {
    return rows.size() * lineHeight(type) + padding(type);
  }

  private static int keysWidth(Typeface type, List<Row> rows) {
    int widest = rows.stream().mapToInt(row -> type.width(row.key())).max().orElse(0);
    return widest == 0 ? 0 : widest + padding(type);
  }

  private static int lineHeight(Typeface type) {
    return type.size * 7 / 5;
  }

  private static int padding(Typeface type) {
    return type.size * 3 / 4;
  }

  private static void colour(int rgb) {
    glColor3ub((byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb);
  }
}
