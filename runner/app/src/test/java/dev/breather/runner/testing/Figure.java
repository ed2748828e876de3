package dev.breather.runner.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * An SVG chart as a reader sees it: values by the ticks, and curves by the colours of the legend.
 *
 * @param colours the colour of each label in the legend
 */
public record Figure(String title, List<Figure.Panel> panels, Map<String, String> colours) {
  /** Positions are written to a tenth of a pixel, and so are the ticks that they are read by. */
  public static final double PIXEL_TOLERANCE = 0.3;

  private static final Pattern POINT = Pattern.compile("[ML](-?[0-9.]+) (-?[0-9.]+)");

  /** A place in the picture. */
  public record Pixel(double x, double y) {}

  /** A mark on an axis, and the number that is written beside it. */
  public record Tick(double pixel, double value) {}

  /** One frame. Its texts are the labels of x and y, then its title. Paths go by colour. */
  public record Panel(
      List<String> texts,
      List<Tick> xTicks,
      List<Tick> yTicks,
      Map<String, List<Pixel>> lines,
      Map<String, List<Pixel>> markers) {
    /** Where the ticks put a point. The y axis is logarithmic. */
    public Pixel place(double x, boolean logarithmicX, double y) {
      return new Pixel(along(xTicks, x, logarithmicX), along(yTicks, y, true));
    }
  }

  public static Figure read(String svg) throws IOException {
    NodeList elements = parse(svg).getElementsByTagName("*");
    Figure figure =
        new Figure(elements.item(0).getTextContent(), new ArrayList<>(), new HashMap<>());
    for (int i = 1; i < elements.getLength(); i++) {
      Element element = (Element) elements.item(i);
      String tag = element.getTagName();
      if (tag.equals("rect") && element.getAttribute("fill").equals("none")) {
        figure.panels.add(
            new Panel(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new HashMap<>(),
                new HashMap<>()));
      } else if (tag.equals("line") && element.getAttribute("stroke").equals("#444")) {
        figure.addTick(element, (Element) elements.item(++i));
      } else if (tag.equals("path") && element.getAttribute("d").matches("M[0-9. ]+h[0-9]+")) {
        // An entry of the legend is a short line, a marker and a label.
        i += 2;
        figure.colours.put(elements.item(i).getTextContent(), element.getAttribute("stroke"));
      } else if (tag.equals("path")) {
        figure.addPath(element);
      } else if (tag.equals("text") && element.getAttribute("text-anchor").equals("middle")) {
        figure.last().texts.add(element.getTextContent());
      }
    }
    return figure;
  }

  private static Element parse(String svg) throws IOException {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(svg)))
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(e);
    }
  }

  private Panel last() {
    return panels.get(panels.size() - 1);
  }

  private void addTick(Element mark, Element label) {
    boolean onX = mark.getAttribute("x1").equals(mark.getAttribute("x2"));
    double pixel = Double.parseDouble(mark.getAttribute(onX ? "x1" : "y1"));
    assertThat(Double.parseDouble(label.getAttribute(onX ? "x" : "y")))
        .as("the label beside a tick")
        .isCloseTo(pixel, within(6.0));
    NodeList exponent = label.getElementsByTagName("tspan");
    String number =
        exponent.getLength() == 0
            ? label.getTextContent()
            : "1e" + exponent.item(0).getTextContent().replace('−', '-');
    (onX ? last().xTicks : last().yTicks).add(new Tick(pixel, Double.parseDouble(number)));
  }

  private void addPath(Element path) {
    List<Pixel> pixels =
        (path.getAttribute("fill").equals("none") ? last().lines : last().markers)
            .computeIfAbsent(path.getAttribute("stroke"), colour -> new ArrayList<>());
    POINT
        .matcher(path.getAttribute("d"))
        .results()
        .forEach(
            point ->
                pixels.add(
                    new Pixel(
                        Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2)))));
  }

  /** The outer ticks give the scale, and every other tick must agree with it. */
  private static double along(List<Tick> ticks, double value, boolean logarithmic) {
    assertThat(ticks).hasSizeGreaterThan(1);
    Tick first = ticks.get(0);
    Tick last = ticks.get(ticks.size() - 1);
    for (Tick tick : ticks) {
      assertThat(tick.pixel)
          .as("the tick at %s", tick.value)
          .isCloseTo(between(first, last, tick.value, logarithmic), within(PIXEL_TOLERANCE));
    }
    return between(first, last, value, logarithmic);
  }

  private static double between(Tick first, Tick last, double value, boolean logarithmic) {
    double fraction =
        logarithmic
            ? Math.log(value / first.value) / Math.log(last.value / first.value)
            : (value - first.value) / (last.value - first.value);
    return first.pixel + fraction * (last.pixel - first.pixel);
  }
}
