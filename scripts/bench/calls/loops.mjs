// The work that Girder, node-gtk and GJS each time. loops.py and loops.c do the same.

const ROUNDS = 7;
const ROUND_MICROSECONDS = 20_000;

/** Source text, so that each loop is compiled alone, and with the member's name as the binding spells it. */
const LOOPS = {
  "Property read": "last = label.$margin_top",
  "Property write": "label.$margin_top = i & 7",
  "Getter: number": "last = label.$get_margin_top()",
  "Setter: number": "label.$set_margin_top(i & 7)",
  "Getter: boolean": "last = label.$get_can_target()",
  "Setter: boolean": "label.$set_can_target((i & 1) === 0)",
  "Getter: enum": "last = label.$get_halign()",
  "Setter: enum": "label.$set_halign(i & 3)",
  "Signal from C to a handler": "filter.changed(0)",
  "Signal through setValue": "adjustment.$set_value(i & 1)",
  "String result": "last = label.$get_name()",
  "String argument": 'label.$set_name(i & 1 ? "first" : "second")',
  "Object result": "last = label.$get_parent()",
  "Object argument": "last = label.$is_ancestor(box)",
  "New label": 'last = new Gtk.Label({ label: "Text" })',
};

/** Nanoseconds for each kind of work: the best of several rounds. `pause` collects garbage between them. */
export async function timeLoops({ Gtk, spell, connect, microseconds, pause }) {
  const [box, label, filter] = [new Gtk.Box(), new Gtk.Label({ name: "first" }), new Gtk.CustomFilter()];
  const adjustment = new Gtk.Adjustment({ upper: 10 });
  let [signals, changes] = [0, 0];
  box.append(label);
  connect(filter, "changed", () => void signals++);
  connect(adjustment, "value-changed", () => void changes++);
  const times = {};
  for (const [name, statement] of Object.entries(LOOPS)) {
    const body = statement.replace(/\$(\w+)/g, (_, member) => spell(member));
    const source = `let last; for (let i = 0; i < count; i++) ${body}; return last;`;
    const loop = new Function("Gtk", "box", "label", "filter", "adjustment", "count", source);
    const time = (count) => {
      const start = microseconds();
      loop(Gtk, box, label, filter, adjustment, count);
      return microseconds() - start;
    };
    let count = 100;
    while (time(count) < ROUND_MICROSECONDS) count *= 2;
    times[name] = Infinity;
    for (let round = 0; round < ROUNDS; round++) {
      await pause();
      times[name] = Math.min(times[name], (time(count) * 1000) / count);
    }
  }
  if (signals === 0 || changes === 0) throw new Error("A handler never ran");
  return times;
}
