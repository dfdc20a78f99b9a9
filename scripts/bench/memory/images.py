import json
import re

import gi

gi.require_version("GdkPixbuf", "2.0")
from gi.repository import GdkPixbuf, GLib


def make():
    GdkPixbuf.Pixbuf.new(GdkPixbuf.Colorspace.RGB, True, 8, 512, 512).fill(0x11223344)


def bytes_of(field):
    with open("/proc/self/status") as status:
        return 1024 * int(re.search(field + r":\s*(\d+)", status.read())[1])


make()
start = bytes_of("VmRSS")
for _ in range(2000):
    make()
    GLib.MainContext.default().iteration(False)
print(json.dumps({"growth": (bytes_of("VmHWM") - start) / 1e6}))
