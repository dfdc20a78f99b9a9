import { DataWrapper, Timer, alignment, button, column, component, grid, label, margin, slider } from "girder-gtk";
import type { Component } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";

const seconds = (time: number): string => `${time.toFixed(1)} s`;

export function timer(): Component {
  const duration = DataWrapper.of(15);
  const elapsed = DataWrapper.of(0);
  const fraction = DataWrapper.derived([elapsed, duration], (done, all) => (done < all ? done / all : 1));

  let lastTick = performance.now();
  const clock = new Timer(50, () => {
    const passed = (performance.now() - lastTick) / 1000;
    lastTick = performance.now();
    if (fraction.get() < 1) elapsed.update((time) => Math.min(time + passed, duration.get()));
  });

  const form = column({ spacing: 18 }, [
    grid({ columns: ["auto", 240, 50], spacing: 12 }, [
      label({ text: "Elapsed" }),
      component(Gtk.ProgressBar, { fraction, valign: "center", accessibleName: "Elapsed" }),
      label({ text: elapsed.map(seconds), name: "elapsed", halign: "end" }),
      label({ text: "Duration" }),
      slider({ value: duration, max: 30, step: 0.5, accessibleName: "Duration" }),
      label({ text: duration.map(seconds), halign: "end" }),
    ]),
    button({ label: "Reset", halign: "center", onClick: () => elapsed.set(0) }),
  ]);
  form.addDeinitHandler(() => clock.deinit());
  return alignment({}, margin(18, form));
}
