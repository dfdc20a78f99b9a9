import { render } from "girder-gtk/testing";
import { expect, test } from "vitest";
import { browser } from "./browser.js";
import { makeParcels } from "./parcels.js";

test("a million parcels can be selected, sorted and searched", async () => {
  const parcels = makeParcels(1_000_000);
  const screen = await render(browser(parcels), { width: 680, height: 540 });
  expect(screen.getByText("1,000,000 parcels")).toBeTruthy();
  expect(screen.getAllByText(/^P-/, { hidden: true }).length).toBeLessThan(300);

  await screen.click(screen.getByText("P-0000003"));
  expect(screen.getByText(`Parcel 3 to ${parcels[2].destination}`)).toBeTruthy();

  await screen.click(screen.getByText("Weight"));
  expect(screen.getAllByText(/ kg$/)[0]).toBe(screen.getAllByText("0.01 kg")[0]);

  await screen.type(screen.getByRole("searchbox"), "kra");
  const count = parcels.filter(({ destination }) => destination === "Kraków").length;
  await screen.findByText(`${count.toLocaleString("en")} parcels`, { timeout: 20_000 });
  expect(screen.queryAllByText("Accra")).toEqual([]);
  screen.close();
});
