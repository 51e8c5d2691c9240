// From the setup link to a page behind a proxy, and out again. `suite/browser.rs` starts the servers.

import assert from "node:assert/strict";
import { inspect, launch, newProfile } from "./browser.js";

const { SETUP_LINK, APP_URL } = process.env;
const NARTHEX_URL = new URL(SETUP_LINK).origin;
const PASSWORD = "four unrelated words here";

async function signIn(page, password = PASSWORD) {
  await page.getByLabel("Username").fill("ada");
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

async function expectApp(page, url) {
  await page.waitForURL(url);
  assert.equal((await page.textContent("body")).trim(), "Hello, ada.");
}

async function setUp(profile) {
  const page = await profile.newPage();
  await page.goto(NARTHEX_URL);
  assert.equal(await page.textContent("h1"), "Almost ready");
  await inspect(page, "not-set-up");

  await page.goto(SETUP_LINK);
  await inspect(page, "setup");
  await page.getByLabel("Username").fill("ada");
  await page.getByLabel("Email").fill("ada@example.com");
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Create account" }).click();
  await page.waitForURL(`${NARTHEX_URL}/apps`);
  await page.getByRole("link", { name: "demo", exact: true }).click();
  await expectApp(page, `${APP_URL}/`);
}

// Without JavaScript, in two tabs that are opened before either has a cookie.
async function signInAndOut(profile) {
  const urls = [`${APP_URL}/notes?from=1&to=a%20b`, `${APP_URL}/other`];
  const tabs = await Promise.all(urls.map(() => profile.newPage()));
  await Promise.all(tabs.map((tab, i) => tab.goto(urls[i])));
  for (const [i, tab] of tabs.entries()) {
    assert.equal(await tab.textContent("h1"), "Sign in");
    await signIn(tab);
    await expectApp(tab, urls[i]);
  }
  assert.ok((await profile.cookies()).every((cookie) => cookie.httpOnly));

  const [app, account] = tabs;
  await app.reload();
  await expectApp(app, urls[0]);
  await account.goto(`${NARTHEX_URL}/account`);
  await account.getByRole("button", { name: "Sign out", exact: true }).click();
  await account.waitForURL(`${NARTHEX_URL}/sign-in`);
  await app.reload();
  assert.equal(await app.textContent("h1"), "Sign in");
}

async function lookAround(profile) {
  const page = await profile.newPage();
  await page.goto(APP_URL);
  await inspect(page, "sign-in");
  await signIn(page, "not the password");
  assert.match(await page.getByRole("alert").textContent(), /password is wrong/);
  await inspect(page, "sign-in-refused");
  await signIn(page);
  await expectApp(page, `${APP_URL}/`);

  await page.goto(`${APP_URL}/.narthex/callback?code=stale`);
  await expectApp(page, `${APP_URL}/`);
  await page.goto(`${NARTHEX_URL}/sign-in?return_to=nowhere`);
  await inspect(page, "trouble");
  for (const name of ["sign-out", "account", "apps"]) {
    await page.goto(`${NARTHEX_URL}/${name}`);
    await inspect(page, name);
  }
  assert.equal(await page.evaluate(() => localStorage.length + document.cookie.length), 0);
}

const browser = await launch();
try {
  const errands = [[setUp], [signInAndOut, { javaScriptEnabled: false }], [lookAround]];
  for (const [errand, options] of errands) {
    const { profile, violations } = await newProfile(browser, options);
    await errand(profile);
    assert.deepEqual(violations, []);
  }
  console.log("every step held");
} finally {
  await browser.close();
}
