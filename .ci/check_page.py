"""Opens reports in headless Chromium, and checks what a reader would see and do.

Each is opened as on a laptop and as on a phone, with and without scripts. If SCREENSHOTS names a
folder, pictures of them are left there.
"""

import os
import re
import sys
import time
from pathlib import Path

sys.dont_write_bytecode = True
from browser import Browser

OPENING = """{
  const seen = selector => [...document.querySelectorAll(selector)].filter(part => part.checkVisibility());
  const tops = [".equation", "dl", ".findings li", "figure"].map(
    selector => seen(selector)[0].getBoundingClientRect().top);
  // A solution in three dimensions has three slices.
  tops.every((top, i) => !i || top > tops[i - 1]) && seen("figure.chart").length <= 1
    && seen("figure > svg, .panels > svg").length <= 3
}"""

LAYOUT = """{
  const faults = [];
  document.querySelectorAll("details").forEach(part => part.open = true);
  const figures = [...document.querySelectorAll("figure > svg, .panels > svg")];
  if (figures.length < 3) faults.push("too few figures");
  if (document.documentElement.scrollWidth > %d) faults.push("the page is too wide");
  for (const figure of figures) {
    const outer = figure.getBoundingClientRect();
    const size = parseFloat(getComputedStyle(figure).fontSize) * figure.getScreenCTM().a;
    if (size < 8) faults.push("text of " + size + " pixels");
    for (const part of figure.querySelectorAll("text, path, image")) {
      const box = part.getBoundingClientRect();
      if (box.width && (box.left < outer.left - 1 || box.right > outer.right + 1
          || box.top < outer.top - 1 || box.bottom > outer.bottom + 1)) {
        faults.push("cut off: " + part.outerHTML.slice(0, 120));
      }
    }
  }
  faults
}"""

PICTURES = """Promise.all([...document.querySelectorAll("image")].map(image => {
  const picture = new Image();
  picture.src = image.getAttribute("href");
  return picture.decode();
}))"""

FRAMES = """[...new Set([...document.querySelectorAll("image[visibility=visible]")].map(
  image => image.getAttribute("class")))]"""

CHART = "figure:has(.legend label)"


def soon(page, expression, expected):
    """Input takes effect a frame or two after it is sent."""
    for _ in range(200):
        if page.value(expression) == expected:
            return
        time.sleep(0.05)
    raise AssertionError((expression, expected, page.value(expression)))


def curve(index, attribute):
    return f"getComputedStyle(document.querySelector('{CHART} .s{index}')).{attribute}"


def check_point(page, scripts, touch):
    point = f"{CHART} .curve path ~ path"
    title = page.value(f"document.querySelector('{point} > title').textContent")
    assert re.fullmatch(r".+\n\(\S+, \S+\)", title), title
    if scripts:
        place = page.centre(point)
        page.press(place) if touch else page.hover(place)
        soon(page, "document.getElementById('tip').checkVisibility()", True)
        assert title in page.value("document.getElementById('tip').textContent"), title
        assert page.value("document.getElementById('tip').getBoundingClientRect().right <= innerWidth")
        page.press(page.centre("h1"))
        soon(page, "document.getElementById('tip').hidden", True)


def check_legend(page, touch):
    several = page.value(f"!!document.querySelector('{CHART}').querySelector('.s1')")
    place = page.centre(f"{CHART} .k0")
    for display in ("none", "inline"):
        page.press(place)
        soon(page, curve(0, "display"), display)
        if several:
            soon(page, curve(1, "display"), "inline")
            soon(page, curve(1, "opacity"), "1" if touch or display == "none" else "0.15")
    if several and not touch:
        page.hover({"x": 1, "y": 1})
        soon(page, curve(1, "opacity"), "1")
        page.key("Tab", 9)
        soon(page, curve(0, "opacity"), "0.15")
        soon(page, curve(1, "opacity"), "1")
        page.key(" ", 32)
        soon(page, curve(1, "display"), "none")
        soon(page, curve(0, "opacity"), "1")


def check_slider(page, scripts):
    assert page.value("document.getElementById('time').checkVisibility()") == scripts
    if scripts:
        page.value("document.getElementById('time').focus()")
        page.key("Home", 36)
        soon(page, FRAMES, ["frame-0"])


def check(page, report, width, scripts):
    touch = page.touch
    page.open(report, width, scripts)
    if folder := os.environ.get("SCREENSHOTS"):
        page.screenshot(Path(folder, f"{Path(report).parent.name}-{width}-{scripts}.png"))
    assert page.value(OPENING), "the page must open with the problem, the findings and one figure"
    faults = page.value(LAYOUT % width)
    assert not faults, faults
    if scripts:
        page.value(PICTURES)
    check_point(page, scripts, touch)
    check_legend(page, touch)
    if page.value("!!document.getElementById('time')"):
        check_slider(page, scripts)
    assert not page.heard("Runtime.exceptionThrown"), "a script failed"
    for event in page.heard("Network.requestWillBeSent"):
        url = event["request"]["url"]
        assert url.startswith("data:") or url == Path(report).resolve().as_uri(), url


for pixels in (1280, 390):
    with Browser(touch=pixels < 700) as browser:
        for file in sys.argv[1:]:
            for with_scripts in (True, False):
                print(f"Chromium opens {file}, {pixels} wide, scripts: {with_scripts}", flush=True)
                check(browser, file, pixels, with_scripts)
