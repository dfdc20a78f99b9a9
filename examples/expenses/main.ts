import { homedir } from "node:os";
import { join } from "node:path";
import { runEventLoop } from "girder-gtk";
// Without this line it is a plain GTK app.
import "girder-gtk/gi/Adw";
import { openExpenses } from "./store.js";
import { expensesWindow } from "./window.js";

const data = process.env.XDG_DATA_HOME || join(homedir(), ".local/share");
expensesWindow(openExpenses(join(data, "girder-expenses/expenses.json"))).show();
await runEventLoop();
