"""Opens reports in headless Chromium, and checks what a reader would see."""

import html
import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

PROBE = """<script>
const faults = [];
addEventListener("error", event => faults.push(event.message));
addEventListener("load", async () => {
  const figures = [...document.querySelectorAll("figure svg")];
  if (figures.length < 3) faults.push("too few figures");
  if (document.documentElement.scrollWidth > innerWidth) faults.push("the page is too wide");
  if (performance.getEntriesByType("resource").length) faults.push("the page loads something");
  for (const figure of figures) {
    const outer = figure.getBoundingClientRect();
    for (const part of figure.querySelectorAll("text, path, image")) {
      const box = part.getBoundingClientRect();
      if (box.width && (box.left < outer.left - 1 || box.right > outer.right + 1
          || box.top < outer.top - 1 || box.bottom > outer.bottom + 1)) {
        faults.push("cut off: " + part.outerHTML.slice(0, 80));
      }
    }
  }
  for (const image of document.querySelectorAll("image")) {
    const picture = new Image();
    await new Promise(done => {
      picture.onload = picture.onerror = done;
      picture.src = image.getAttribute("href");
    });
    if (!picture.naturalWidth) faults.push("a picture is broken");
  }
  const control = document.getElementById("time");
  if (control) {
    control.value = 0;
    control.dispatchEvent(new Event("input"));
    const shown = [...document.querySelectorAll("image[visibility=visible]")];
    if (!shown.length || shown.some(image => !image.matches(".frame-0"))) {
      faults.push("the slider does not choose the frame");
    }
  }
  document.title = "faults " + JSON.stringify(faults);
});
</script>"""

FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
--disable-component-update --disable-sync --window-size=1280,900 --virtual-time-budget=20000
--dump-dom""".split()

for report in sys.argv[1:]:
    with tempfile.TemporaryDirectory() as scratch:
        page = Path(scratch, "page.html")
        page.write_text(Path(report).read_text("utf-8").replace("<body>", "<body>" + PROBE), "utf-8")
        sandbox = ["--no-sandbox"] if os.geteuid() == 0 else []
        command = ["chromium", *FLAGS, *sandbox, f"--user-data-dir={scratch}/profile", page.as_uri()]
        dom = subprocess.run(command, capture_output=True, text=True, check=True, timeout=120).stdout
    faults = json.loads(html.unescape(re.search("<title>faults (.*?)</title>", dom)[1]))
    assert not faults, (report, faults)
    print("Chromium shows", report)
