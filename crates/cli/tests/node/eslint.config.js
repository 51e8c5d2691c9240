import js from "@eslint/js";
import globals from "globals";

export default [
  // A release's programs never change.
  { ignores: ["crates/cli/tests/released/"] },
  js.configs.recommended,
  // The pages' own scripts, and functions that are passed to `page.evaluate`, run in the browser.
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
