import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist", "target", "web/generated", "test-results"] },
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ["web/**/*.{ts,tsx}"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "./tsconfig.json" } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  // The engine calls a starter's function, and its parameters are there to be discovered.
  {
    files: ["crates/engine/src/own/starters/*.js"],
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { varsIgnorePattern: "^algorithm$", args: "none" },
      ],
    },
  },
  // The type check knows the globals of Node and the browser, and reports the undefined ones.
  { files: ["scripts/**"], rules: { "no-undef": "off" } },
);
