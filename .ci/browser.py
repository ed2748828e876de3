"""Drives headless Chromium through its DevTools pipe, with a real mouse, keyboard and finger."""

import base64
import json
import os
import select
import subprocess
import tempfile
from pathlib import Path

FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
--disable-component-update --disable-sync --remote-debugging-pipe""".split()

# A headless browser has no mouse unless it is told so.
MOUSE = ["--blink-settings=primaryHoverType=2,availableHoverTypes=2"]


class Browser:
    def __init__(self, touch):
        self.touch = touch

    def __enter__(self):
        self.profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        sandbox = ["--no-sandbox"] if os.geteuid() == 0 else []
        # Chromium reads commands from descriptor 3, and answers on 4.
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec chromium "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh",
             *FLAGS, *sandbox, *([] if self.touch else MOUSE),
             f"--user-data-dir={self.profile.name}"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)
        self.unread, self.events, self.count, self.session = b"", [], 0, {}
        return self

    def __exit__(self, *failure):
        self.process.terminate()
        self.process.wait(30)
        self.profile.cleanup()

    def receive(self):
        while b"\0" not in self.unread:
            assert select.select([self.process.stdout], [], [], 120)[0], "Chromium hangs"
            more = self.process.stdout.read(1 << 20)
            assert more, "Chromium stopped"
            self.unread += more
        message, self.unread = self.unread.split(b"\0", 1)
        self.events.append(json.loads(message))
        return self.events[-1]

    def send(self, method, **params):
        self.count += 1
        message = {"id": self.count, "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(message).encode() + b"\0")
        while (answer := self.receive()).get("id") != self.count:
            pass
        assert "error" not in answer, (method, answer)
        return answer["result"]

    def heard(self, method):
        return [event["params"] for event in self.events if event.get("method") == method]

    def open(self, file, width, scripts):
        previous, self.session = self.session and self.target, {}
        self.target = self.send("Target.createTarget", url="about:blank")["targetId"]
        if previous:
            self.send("Target.closeTarget", targetId=previous)
        self.session = self.send("Target.attachToTarget", targetId=self.target, flatten=True)
        for domain in ("Page", "Runtime", "Network"):
            self.send(domain + ".enable")
        self.send("Emulation.setDeviceMetricsOverride",
                  width=width, height=900, deviceScaleFactor=1, mobile=self.touch)
        if self.touch:
            self.send("Emulation.setTouchEmulationEnabled", enabled=True)
        self.send("Emulation.setScriptExecutionDisabled", value=not scripts)
        self.events = []
        self.send("Page.navigate", url=Path(file).resolve().as_uri())
        while not self.heard("Page.loadEventFired"):
            self.receive()

    def value(self, expression):
        """Works even where the page's own scripts are off."""
        answer = self.send("Runtime.evaluate", expression=expression, returnByValue=True,
                           awaitPromise=True)
        assert "exceptionDetails" not in answer, (expression, answer)
        return answer["result"].get("value")

    def centre(self, selector):
        return self.value(f"""{{
          const part = document.querySelector({json.dumps(selector)});
          part.scrollIntoView({{block: "center"}});
          const box = part.getBoundingClientRect();
          ({{x: box.left + box.width / 2, y: box.top + box.height / 2}})}}""")

    def hover(self, place):
        self.send("Input.dispatchMouseEvent", type="mouseMoved", **place)

    def press(self, place):
        if self.touch:
            self.send("Input.dispatchTouchEvent", type="touchStart", touchPoints=[place])
            self.send("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])
        else:
            for kind in ("mouseMoved", "mousePressed", "mouseReleased"):
                self.send("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1, **place)

    def key(self, name, code):
        for kind in ("keyDown", "keyUp"):
            self.send("Input.dispatchKeyEvent", type=kind, key=name, windowsVirtualKeyCode=code)

    def screenshot(self, file):
        data = self.send("Page.captureScreenshot", captureBeyondViewport=True)["data"]
        Path(file).write_bytes(base64.b64decode(data))
