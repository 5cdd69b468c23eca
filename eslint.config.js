import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

/** Control flow is `if` and `for`, and a name says what the thing is. */
const PLAIN_CODE = {
  "id-denylist": ["error", "own"],
  "no-multi-assign": "error",
  "no-nested-ternary": "error",
  "no-return-assign": ["error", "always"],
  "no-sequences": ["error", { allowInParentheses: false }],
  "no-restricted-syntax": [
    "error",
    {
      selector: "CallExpression[callee.property.name='forEach']",
      message: "Write a for loop.",
    },
    {
      selector:
        "UnaryExpression[operator='void'] > :not(CallExpression, ChainExpression, ImportExpression)",
      message: "Write a block. `void` is for a promise that nobody awaits.",
    },
  ],
};

export default defineConfig(
  { ignores: ["dist", "target", "web/generated", "test-results"] },
  js.configs.recommended,
  ts.configs.strict,
  { rules: PLAIN_CODE },
  {
    files: ["web/**/*.{ts,tsx}"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "./tsconfig.json" } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  // A number that a person reads is rounded in web/ui/format.ts. The other files here write coordinates.
  {
    files: ["web/**"],
    ignores: ["web/ui/format.ts", "web/figure/**", "web/sheet/latex.ts", "web/stage/grid/paths.ts"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...["toFixed", "toPrecision"].map((property) => ({ property, message: "Use ui/format." })),
      ],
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
