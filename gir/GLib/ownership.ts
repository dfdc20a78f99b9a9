import type { Ownership } from "../ownership-schema.js";

export const glibOwnership: Ownership = {
  namespace: "GLib",
  care: () => [
    { reason: "its data", types: "GBytes", size: { functions: "g_bytes_get_size", wide: true } },
    { reason: "its serialised data", types: "GVariant", size: { functions: "g_variant_get_size", wide: true } },
  ],
  calls: () => [
    { reason: "a match does not copy its subject", calls: "g_regex_match g_regex_match_all", readsString: 0 },
    { reason: "the iterator does not copy its text", calls: "g_uri_params_iter_init", readsString: 0 },
  ],
};
