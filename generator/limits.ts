/** The largest GIR file that is read. Gtk-3.0.gir, among the largest there are, has 10 MB. */
export const MAX_FILE_BYTES: number = 128 * 1024 * 1024;

/** How deep elements may nest. Real files stay under 12. */
export const MAX_DEPTH = 64;

/** How long a chain of includes, parents, aliases or callback types may be. */
export const MAX_CHAIN = 200;
