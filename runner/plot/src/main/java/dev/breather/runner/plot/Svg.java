package dev.breather.runner.plot;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds SVG text. It never measures a font, so it works on machines that have none. */
public final class Svg {
  /** A generous mean width of a character, in font sizes. */
  static final double CHARACTER_WIDTH = 0.58;

  private static final Pattern POWER_OF_TEN = Pattern.compile("10\\^(-?[0-9]+)");

  private final StringBuilder body = new StringBuilder();

  /** Makes text safe in SVG and HTML, inside attributes too. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\n', '\t' -> safe.append(c);
        // XML allows neither control characters nor the last two of the plane.
        default -> safe.append(Character.isISOControl(c) || c >= 0xfffe ? ' ' : c);
      }
    }
    return safe.toString();
  }

  /** A coordinate, to a tenth of a pixel. */
  static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0
        ? Long.toString(tenths / 10)
        : (tenths < 0 ? "-" : "") + Math.abs(tenths / 10) + "." + Math.abs(tenths % 10);
  }

  /** The start of a path. */
  static String moveTo(double x, double y) {
    return "M" + number(x) + " " + number(y);
  }

  /** Adds an empty element. See {@link #open}. */
  void element(String tag, Object... values) {
    open(tag, values);
    body.insert(body.length() - 1, '/').append('\n');
  }

  /** The same with a title, unless that is empty. */
  void titled(String title, String tag, Object... values) {
    if (title.isEmpty()) {
      element(tag, values);
    } else {
      open(tag, values);
      body.append("<title>").append(escape(title)).append("</title>");
      close(tag.substring(0, tag.indexOf(' ')));
    }
  }

  /** Opens a tag such as {@code g fill='red' opacity=?}, with the next value in place of each ?. */
  void open(String tag, Object... values) {
    String[] parts = tag.replace('\'', '"').split("\\?", -1);
    body.append('<').append(parts[0]);
    for (int i = 0; i < values.length; i++) {
      String text =
          values[i] instanceof Number number ? number(number.doubleValue()) : values[i].toString();
      body.append('"').append(text.replace("\"", "&quot;")).append('"').append(parts[i + 1]);
    }
    body.append('>');
  }

  void close(String name) {
    body.append("</").append(name).append(">\n");
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    element("line x1=? y1=? x2=? y2=? stroke=?", x1, y1, x2, y2, colour);
  }

  /**
   * A picture that is stretched to fill a frame. The tag is "image", with any further attributes.
   */
  void image(String tag, Frame frame, String uri) {
    String sized = tag + " x=? y=? width=? height=? preserveAspectRatio='none' href=?";
    element(sized, frame.left(), frame.top(), frame.width(), frame.height(), uri);
  }

  /** The anchor is "start", "middle" or "end". */
  void text(double x, double y, String anchor, String text) {
    open("text x=? y=? text-anchor=?", x, y, anchor);
    Matcher power = POWER_OF_TEN.matcher(text);
    body.append(
        power.matches()
            ? "10<tspan dy=\"-5\" font-size=\"9\">" + power.group(1).replace('-', '−') + "</tspan>"
            : escape(text));
    close("text");
  }

  void upright(double x, double y, String text) {
    open("g transform=?", "translate(" + number(x) + " " + number(y) + ") rotate(-90)");
    text(0, 0, "middle", text);
    close("g");
  }

  /** Shortens a text to what fits a width. */
  static String fit(String text, double width) {
    int room = (int) (width / (12 * CHARACTER_WIDTH));
    return text.codePointCount(0, text.length()) <= room
        ? text
        : text.substring(0, text.offsetByCodePoints(0, room - 1)) + "…";
  }

  int length() {
    return body.length();
  }

  /** What was drawn since it had a length, as an element for a page that shows this rectangle. */
  String excerpt(int from, double x, double y, double width, double height, String label) {
    Svg part = new Svg();
    String box = number(x) + " " + number(y) + " " + number(width) + " " + number(height);
    String role = label.isEmpty() ? "none" : "img";
    part.open(
        "svg width=? height=? viewBox=? role=? aria-label=?",
        width,
        height,
        box,
        role,
        escape(label));
    part.body.append(body, from, body.length());
    part.close("svg");
    return part.body.toString();
  }

  String document(double width, double height, String title) {
    return """
    <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
    font-family="Helvetica, Arial, sans-serif" font-size="12" role="img">
    <title>%3$s</title>
    <rect width="%1$s" height="%2$s" fill="#fff"/>
    %4$s</svg>
    """
        .formatted(number(width), number(height), escape(title), body);
  }
}
