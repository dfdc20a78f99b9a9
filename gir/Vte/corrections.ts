import type { Correction } from "../correction.js";

export default [
  {
    symbols: ["Vte.Terminal.get_text{,_range,_include_trailing_spaces}(attributes)"],
    type: "gpointer",
    direction: "in",
    hidden: true,
    reason: "it is optional and last, and newer versions take nothing but NULL",
  },
  {
    symbols: ["Vte.get_user_shell(return)", "Vte.Terminal.{get_pty,search_get_regex}(return)"],
    nullable: true,
    reason: "it is NULL where there is none",
  },
] satisfies Correction[];
