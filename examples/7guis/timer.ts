import { DataWrapper, Timer, alignment, button, column, grid, label, margin, progressBar } from "girder-gtk";
import { slider, type Component } from "girder-gtk";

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
    grid({ columns: ["auto", "1fr", 50], widthRequest: 300, spacing: 12 }, [
      label("Elapsed"),
      progressBar({ value: fraction, accessibleName: "Elapsed" }),
      label({ text: elapsed.map(seconds), name: "elapsed", halign: "end" }),
      label("Duration"),
      slider({ value: duration, max: 30, step: 0.5, accessibleName: "Duration" }),
      label({ text: duration.map(seconds), halign: "end" }),
    ]),
    button({ label: "Reset", halign: "center", onClick: () => elapsed.set(0) }),
  ]);
  form.addDeinitHandler(() => clock.deinit());
  return alignment(margin(18, form));
}
