export { alert, type AlertOptions, type AlertResponse } from "./alert.js";
export type { DialogParent } from "./asking.js";
export { dialog, type DialogOptions } from "./dialog.js";
export { openFile, openFiles, saveFile, selectFolder, type FileFilter, type FileOptions } from "./files.js";
export { toast, type ToastOptions } from "./toast.js";
