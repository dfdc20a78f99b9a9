/** The largest `.ui` file, in bytes. A window of 10,000 objects takes about 2 MiB. */
export const MAX_BYTES = 32 * 1024 * 1024;

/**
 * The deepest nesting of elements: 250 widgets inside each other. GTK measures, draws and frees widgets by recursion,
 * and so does the checker.
 */
export const MAX_DEPTH = 512;
