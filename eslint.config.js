import js from "@eslint/js";
import tseslint from "typescript-eslint";
import { layers } from "./scripts/lint/layers.mjs";

export default tseslint.config(
  { ignores: ["dist", "build", "generated", ".cache", "**/*.ui.ts"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    plugins: { girder: { rules: { layers } } },
    rules: {
      "girder/layers": "error",
      // The type checker reports undefined names.
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
);
