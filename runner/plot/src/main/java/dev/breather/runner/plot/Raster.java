package dev.breather.runner.plot;

import dev.breather.runner.io.Resources;
import java.util.Arrays;
import java.util.List;

/** A picture whose pixels are indices into a palette, with just enough drawing for a movie. */
final class Raster {
  /** A letter has 5 by 9 dots, of which the lowest two rows lie under the line. */
  private static final int DOTS_ACROSS = 5;

  private static final int DOTS_DOWN = 9;
  private static final int DOT = 2;
  static final int LETTER_WIDTH = (DOTS_ACROSS + 1) * DOT;
  static final int LETTER_HEIGHT = DOTS_DOWN * DOT;

  /** Each line of letters is followed by the rows of their dots. */
  private static final List<String> LETTERS =
      Resources.read(Raster.class, "letters.txt").lines().toList();

  record Box(int left, int top, int width, int height) {
    int right() {
      return left + width;
    }

    int bottom() {
      return top + height;
    }
  }

  final Box whole;
  private final byte[] pixels;

  Raster(int width, int height) {
    whole = new Box(0, 0, width, height);
    pixels = new byte[width * height];
  }

  /** What lies outside the picture is left out. */
  void fill(Box box, byte colour) {
    int from = Math.max(0, box.left);
    int to = Math.min(whole.width, box.right());
    for (int row = Math.max(0, box.top);
        row < Math.min(whole.height, box.bottom()) && from < to;
        row++) {
      Arrays.fill(pixels, row * whole.width + from, row * whole.width + to, colour);
    }
  }

  void setRow(int left, int row, byte[] colours) {
    System.arraycopy(colours, 0, pixels, row * whole.width + left, colours.length);
  }

  /** {@code share} of the text lies left of x. */
  void text(String text, int x, double share, int top, byte colour) {
    int left = x - (int) (share * text.length() * LETTER_WIDTH);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != ' ' && !letter(text.charAt(i), left + i * LETTER_WIDTH, top, colour)) {
        letter('?', left + i * LETTER_WIDTH, top, colour);
      }
    }
  }

  private boolean letter(char letter, int left, int top, byte colour) {
    for (int line = 0; line < LETTERS.size(); line += DOTS_DOWN + 1) {
      int start = LETTERS.get(line).indexOf(letter);
      for (int dot = 0; start >= 0 && dot < DOTS_ACROSS * DOTS_DOWN; dot++) {
        if (LETTERS.get(line + 1 + dot / DOTS_ACROSS).charAt(start + dot % DOTS_ACROSS) == '#') {
          fill(
              new Box(left + dot % DOTS_ACROSS * DOT, top + dot / DOTS_ACROSS * DOT, DOT, DOT),
              colour);
        }
      }
      if (start >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Row by row. */
  byte[] pixels(Box box) {
    byte[] part = new byte[box.width * box.height];
    for (int row = 0; row < box.height; row++) {
      System.arraycopy(
          pixels, (box.top + row) * whole.width + box.left, part, row * box.width, box.width);
    }
    return part;
  }

  /**
   * Makes it the same as another of its size, and returns the least box around what that changed,
   * or one pixel.
   */
  Box become(Raster other) {
    int left = whole.width;
    int right = 0;
    int top = whole.height;
    int bottom = 0;
    for (int row = 0; row < whole.height; row++) {
      int start = row * whole.width;
      int first =
          Arrays.mismatch(
              pixels, start, start + whole.width, other.pixels, start, start + whole.width);
      if (first >= 0) {
        int end = whole.width;
        while (end > right && pixels[start + end - 1] == other.pixels[start + end - 1]) {
          end--;
        }
        left = Math.min(left, first);
        right = end;
        top = Math.min(top, row);
        bottom = row + 1;
      }
    }
    System.arraycopy(other.pixels, 0, pixels, 0, pixels.length);
    return bottom == 0 ? new Box(0, 0, 1, 1) : new Box(left, top, right - left, bottom - top);
  }
}
