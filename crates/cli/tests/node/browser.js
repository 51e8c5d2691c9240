// Chromium, and the checks that every one of Narthex's pages must pass.

import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import axe from "axe-core";
import { chromium } from "playwright-core";

export function launch() {
  const onPath = "command -v chromium || command -v chromium-browser || command -v google-chrome";
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? execSync(onPath, { encoding: "utf8" }).trim(),
    args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE *localhost, EXCLUDE 127.0.0.1"],
  });
}

// A profile with no cookies. `violations` gathers what its pages' content security policy blocks.
export async function newProfile(browser, options) {
  const profile = await browser.newContext(options);
  const violations = [];
  profile.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) violations.push(message.text());
  });
  return { profile, violations };
}

// Light and dark, on a phone and on a desktop: no axe violation and no sideways scrolling.
// With SCREENSHOTS set to a folder, it also saves a picture of each.
export async function inspect(page, name) {
  // The pages are the same behind each proxy, so one run looks at them.
  if (!process.env.INSPECT) return;
  await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"]) {
    for (const width of [360, 1100]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 760 });
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
      assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), [], `${name}, ${colorScheme}, ${width}`);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, name);
      if (process.env.SCREENSHOTS) {
        const path = `${process.env.SCREENSHOTS}/${name}-${colorScheme}-${width}.png`;
        await page.screenshot({ path, fullPage: true, caret: "initial" });
      }
    }
  }
}

// Runs `steps` on a page of a new profile, and says so if nothing failed or was blocked.
export async function inBrowser(steps) {
  const browser = await launch();
  try {
    const { profile, violations } = await newProfile(browser);
    await steps(await profile.newPage());
    assert.deepEqual(violations, []);
    console.log("every step held");
  } finally {
    await browser.close();
  }
}

export async function signIn(page, username = "root", password = "four unrelated words here") {
  await page.getByLabel("Username").fill(username);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
}

// Serves an empty page, as a program does that waits for its redirect. Gives its origin.
export async function listen(port = 0) {
  const server = createServer((_request, response) => response.end()).listen(port, "127.0.0.1").unref();
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}
