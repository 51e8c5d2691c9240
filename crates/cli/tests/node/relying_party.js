// Opens a site that signs people in through Narthex, and expects its greeting.
import assert from "node:assert/strict";

import { inBrowser, signIn } from "./browser.js";

const { SITE } = process.env;

await inBrowser(async (page) => {
  await page.goto(SITE);
  await signIn(page);
  await page.waitForURL(`${SITE}/**`);
  assert.equal((await page.textContent("body")).trim(), "Hello, root.");
});
