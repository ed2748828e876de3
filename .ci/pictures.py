"""Turns Breather's figures into small PNG files for the manual. Needs librsvg2-bin and python3-pil."""

import io
import re
import subprocess

from PIL import Image


def figure(results, name):
    """The SVG of figures/NAME.svg, or of the report's figure with the title NAME."""
    file = results / "figures" / f"{name}.svg"
    if file.exists():
        return file.read_text("utf-8")
    report = (results / "report.html").read_text("utf-8")
    for svg in re.findall(r"<svg .*?</svg>", report, re.DOTALL):
        if f"<title>{name}</title>" in svg and svg.startswith("<svg xmlns"):
            return svg
        if f'aria-label="{name}' in svg:
            return svg.replace("<svg ", '<svg xmlns="http://www.w3.org/2000/svg" font-family="sans-serif" font-size="12" ', 1)
    raise SystemExit(f"{results} has no figure '{name}'")


def save(svg, file, zoom):
    png = subprocess.run(["rsvg-convert", f"--zoom={zoom}", "--background-color=white"],
                         input=svg.encode(), stdout=subprocess.PIPE, check=True).stdout
    picture = Image.open(io.BytesIO(png)).convert("RGB")
    picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE).save(file, optimize=True)
