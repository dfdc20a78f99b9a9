import js from "@eslint/js";
import tseslint from "typescript-eslint";
import { circles } from "./scripts/lint/circles.mjs";
import { layers } from "./scripts/lint/layers.mjs";

export default tseslint.config(
  { ignores: ["dist", "build", "generated", ".cache", "**/*.ui.ts"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    plugins: { girder: { rules: { circles, layers } } },
    rules: {
      "girder/circles": "error",
      "girder/layers": "error",
      // The type checker reports undefined names.
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  // A test may use a class that the bindings of an older GTK lack.
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
);
