// A person signs in through each kind of realm. `suite/browser.rs` starts the servers.
//
// Between its two runs, STAGE `first` and `again`, she is taken out of her group upstream.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { inspect, launch, newProfile } from "./browser.js";

const { SETUP_LINK, STAGE, SECRETS_FILE } = process.env;
const NARTHEX_URL = new URL(SETUP_LINK).origin;
const PASSWORD = "four unrelated words here";

async function byPassword(page, realm, username) {
  await page.getByLabel("Sign in with").selectOption(realm);
  await page.getByLabel("Username").fill(username);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in" }).click();
}

const ways = {
  corp: (page, username) => byPassword(page, "corp", username),
  async sso(page, username) {
    await page.getByRole("link", { name: "Single sign-on" }).click();
    await page.fill("[name=login]", username);
    await page.fill("[name=password]", PASSWORD);
    await page.getByRole("button", { name: "Sign-in" }).click();
    await page.getByRole("button", { name: "Continue" }).click();
  },
  async uni(page, username) {
    await page.getByRole("link", { name: "University" }).click();
    await page.fill("#username", username);
    await page.fill("#password", PASSWORD);
    await page.press("#password", "Enter");
  },
};

function totp(secret, seconds) {
  const now = `@${Math.floor(Date.now() / 1000) + seconds}`;
  return execFileSync("oathtool", ["--totp", "--base32", "--now", now, secret], { encoding: "utf8" }).trim();
}

async function account(page) {
  await page.waitForURL(`${NARTHEX_URL}/apps`);
  await page.goto(`${NARTHEX_URL}/account`);
  return page.innerText("main");
}

async function post(page, path, data) {
  const headers = { "X-CSRFToken": await page.locator("[name=csrf]").first().inputValue() };
  const reply = await page.request.post(`${NARTHEX_URL}/api/v1${path}`, { headers, data });
  assert.ok(reply.ok(), await reply.text());
  return reply;
}

async function enroll(page) {
  const { provisioning_url, enrollment_secret } = await (await post(page, "/users/me/totp/enroll")).json();
  const secret = new URL(provisioning_url).searchParams.get("secret");
  await post(page, "/users/me/totp/verify", { enrollment_secret, code: totp(secret, 0) });
  return secret;
}

async function inNewProfile(url, steps) {
  const { profile, violations } = await newProfile(browser);
  const page = await profile.newPage();
  await page.goto(url);
  await steps(page);
  assert.deepEqual(violations, []);
  await profile.close();
}

async function setUp(page) {
  await inspect(page, "setup-with-realms");
  await ways.sso(page, "root");
  assert.match(await account(page), /admin\s+globally/);
  await post(page, "/users", { username: "bob", password: PASSWORD, email: "bob@sso.example" });
}

async function link(page) {
  await inspect(page, "sign-in-with-realms");
  await ways.sso(page, "bob");
  await page.waitForURL(`${NARTHEX_URL}/link`);
  await inspect(page, "link");
  assert.match(await page.locator("[name=token]").inputValue(), /^nxo_/);
  await page.getByRole("button", { name: "Sign in to it" }).click();
  await byPassword(page, "local", "bob");
  await page.waitForURL(`${NARTHEX_URL}/link/confirm`);
  await inspect(page, "link-confirm");
  await page.getByRole("button", { name: "Link accounts" }).click();
  await account(page);
}

const browser = await launch();
try {
  const secrets = STAGE === "first" ? {} : JSON.parse(readFileSync(SECRETS_FILE));
  if (STAGE === "first") {
    await inNewProfile(SETUP_LINK, setUp);
    await inNewProfile(NARTHEX_URL, link);
  }
  for (const [realm, signIn] of Object.entries(ways)) {
    await inNewProfile(NARTHEX_URL, async (page) => {
      await signIn(page, "ada");
      if (STAGE === "again") {
        await page.getByLabel("Code").fill(totp(secrets[realm], 30));
        await page.getByRole("button", { name: "Continue" }).click();
      }
      const shown = await account(page);
      assert.match(shown, new RegExp(`ada@${realm}`));
      assert.equal(/operator\s+globally/.test(shown), STAGE === "first");
      secrets[realm] ??= await enroll(page);
    });
  }
  writeFileSync(SECRETS_FILE, JSON.stringify(secrets));
  console.log("every step held");
} finally {
  await browser.close();
}
