// Pressing buttons and filling in forms, as a person does.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";

import { inspect } from "./browser.js";

// Links that act look like buttons.
export async function press(within, name) {
  const page = within.page?.() ?? within;
  const options = { name, exact: true };
  const navigated = page.waitForEvent("load");
  await within.getByRole("button", options).or(within.getByRole("link", options)).first().click();
  await navigated;
}

export async function fill(page, values) {
  for (const [label, value] of Object.entries(values)) {
    const field = page.getByLabel(new RegExp(`^${label}( optional)?$`));
    const isChoice = await field.evaluate((element) => element.tagName === "SELECT");
    await (isChoice ? field.selectOption({ label: value }) : field.fill(value));
  }
}

// Opens a form by its button, looks at it, and sends it.
export async function errand(page, name, [opener, submit], values = {}) {
  await press(page, opener);
  await fill(page, values);
  await inspect(page, name);
  await press(page, submit);
}

export const shows = async (page, pattern) => assert.match(await page.innerText("main"), pattern);

export function code(key, secondsAhead) {
  const now = `@${Math.floor(Date.now() / 1000) + secondsAhead}`;
  return execFileSync("oathtool", ["--totp", "--base32", "--now", now, key], { encoding: "utf8" }).trim();
}
