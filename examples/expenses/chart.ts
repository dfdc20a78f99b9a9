import { DataWrapper, canvas, type ReadonlyListWrapper } from "girder-gtk";
import { CATEGORIES, type Expense } from "./store.js";

export const money = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" }).format;
export const sum = (expenses: Expense[]): number => expenses.reduce((total, { amount }) => total + amount, 0);

/** A bar for each category. It is drawn again when the list or the theme changes. */
export function chart(expenses: ReadonlyListWrapper<Expense>) {
  const sums = DataWrapper.derived([expenses], (all) =>
    CATEGORIES.map((name) => sum(all.filter((one) => one.category === name))),
  );
  return canvas({
    preferredSize: { width: 200, height: 90 },
    accessibleName: sums.map((all) => all.map((total, index) => `${CATEGORIES[index]} ${money(total)}`).join(", ")),
    onDraw(_canvas, context) {
      const [step, floor] = [context.width / CATEGORIES.length, context.height - 22];
      sums.get().forEach((total, index, all) => {
        const height = Math.max(2, (floor * total) / Math.max(1, ...all));
        context
          .setColor(context.accent)
          .roundedRectangle((index + 0.2) * step, floor - height, 0.6 * step, height, [6, 6, 0, 0])
          .fill();
        context
          .setColor(context.foreground)
          .text((index + 0.5) * step, floor + 4, CATEGORIES[index], { align: "center" });
      });
    },
  });
}
