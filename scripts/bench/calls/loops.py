# The work of loops.mjs, for PyGObject.
import json
import timeit

import gi

gi.require_version("Gtk", "4.0")
from gi.repository import Gtk

LOOPS = {
    "Property read": "props.margin_top",
    "Property write": "props.margin_top = i & 7",
    "Getter: number": "label.get_margin_top()",
    "Setter: number": "label.set_margin_top(i & 7)",
    "Getter: boolean": "label.get_can_target()",
    "Setter: boolean": "label.set_can_target(i & 1 == 0)",
    "Getter: enum": "label.get_halign()",
    "Setter: enum": "label.set_halign(i & 3)",
    "Signal from C to a handler": "changing.changed(0)",
    "Signal through setValue": "adjustment.set_value(i & 1)",
    "String result": "label.get_name()",
    "String argument": "label.set_name('first' if i & 1 else 'second')",
    "Object result": "label.get_parent()",
    "Object argument": "label.is_ancestor(box)",
    "New label": "kept.append(Gtk.Label(label='Text'))",
}

box, label, changing = Gtk.Box(), Gtk.Label(name="first"), Gtk.CustomFilter()
box.append(label)
changing.connect("changed", lambda _filter, _change: None)
adjustment = Gtk.Adjustment(upper=10)
adjustment.connect("value-changed", lambda _adjustment: None)
props = label.props
# The other bindings free their labels outside the timed loop, too.
kept = []


def nanoseconds(statement):
    def time(count):
        kept.clear()
        return timeit.timeit(f"for i in range({count}): {statement}", globals=globals(), number=1)

    count = 100
    while time(count) < 0.02:
        count *= 2
    return min(time(count) for _ in range(7)) * 1e9 / count


print(json.dumps({name: nanoseconds(statement) for name, statement in LOOPS.items()}))
