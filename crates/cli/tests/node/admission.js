// Only Finance, with two factors, from the office: set in the console alone, and tried behind a proxy.
// `suite/browser.rs` starts the servers.

import assert from "node:assert/strict";

import { inspect, launch, newProfile, signIn } from "./browser.js";
import { code, errand, fill, press, shows } from "./forms.js";

const { SETUP_LINK, APP_URL } = process.env;
const PASSWORD = "four unrelated words here";
const LEDGER = `${APP_URL}/ledger?year=2026`;

async function expectApp(page, url) {
  await page.waitForURL(url);
  assert.equal((await page.textContent("body")).trim(), "Hello, ada.");
}

async function openBooks(admin) {
  await press(admin.getByRole("navigation"), "Apps");
  await press(admin, "books");
}

async function setUp(admin) {
  await admin.goto(SETUP_LINK);
  await fill(admin, { Username: "root", Password: PASSWORD });
  await press(admin, "Create account");
  await errand(admin, "books-new", ["Add an app", "Create app"], { Name: "books", URL: APP_URL });
  await errand(admin, "books-edit", ["Edit", "Save"], { Title: "Books", Icon: "💶" });
  await press(admin, "Users");
  await errand(admin, "user-new", ["New user", "Create user"], { Username: "ada", Password: PASSWORD });
  await press(admin, "Groups");
  await errand(admin, "finance-new", ["New group", "Create group"], { Name: "Finance" });
  await errand(admin, "finance-member", ["Add a member", "Add"], { Username: "ada" });

  await openBooks(admin);
  await press(admin, "Change");
  await admin.getByLabel("Finance").check();
  await admin.getByLabel("Require two-factor authentication").check();
  await fill(admin, { "Only from these networks": "the office" });
  await press(admin, "Save");
  await shows(admin, /expected an IP address or a CIDR block/);
  await fill(admin, { "Only from these networks": "127.0.0.0/8" });
  await inspect(admin, "admission-form");
  await press(admin, "Save");
  assert.equal(await admin.locator("main h2").first().textContent(), "Who may open this");
  await shows(admin, /Who can today[^]*ada[^]*has yet to set up a second factor[^]*the group Finance/);
  await inspect(admin, "admission");
}

async function enrollOnTheWay(ada) {
  await ada.goto(LEDGER);
  await signIn(ada, "ada");
  await shows(ada, /To open Books, you need a second factor/);
  await inspect(ada, "enroll");
  await press(ada, "Set up");
  await fill(ada, { Code: code(await ada.locator("form code").textContent(), 0) });
  await press(ada, "Turn on");
  await shows(ada, /recovery codes/i);
  await inspect(ada, "enroll-codes");
  await press(ada, "Continue");
  await expectApp(ada, LEDGER);

  await ada.goto(new URL(SETUP_LINK).origin);
  await inspect(ada, "front-page");
  await ada.getByRole("link", { name: "Books" }).click();
  await expectApp(ada, `${APP_URL}/`);
}

async function refuseTheAdmin(admin) {
  await admin.goto(LEDGER);
  await shows(admin, /signed in as root[^]*Only members of Finance may open Books/);
  assert.equal(admin.url(), LEDGER);
  assert.notEqual(await admin.locator(".card").evaluate((card) => getComputedStyle(card).borderRadius), "0px");
  await inspect(admin, "refusal");
  const reference = await admin.locator(".reference").textContent();

  await press(admin, "See your apps");
  await press(admin, "Audit log");
  await fill(admin, { Reference: reference });
  let tries = 0;
  do await press(admin, "Filter");
  while (tries++ < 50 && !(await admin.innerText("main")).includes("no entry of"));
  assert.equal(await admin.locator("tbody tr").count(), 1);
  await shows(admin, /gate\.refuse[^]*matches no entry of `allow`/);
  await inspect(admin, "audit-reference");
  await press(admin, "Explorer");
  await fill(admin, { User: "root", URL: LEDGER });
  await press(admin, "Check");
  await shows(admin, /Refused[^]*members of Finance/);
}

async function moveTheOffice(admin, ada) {
  await openBooks(admin);
  await errand(admin, "admission-again", ["Change", "Save"], { "Only from these networks": "192.0.2.0/24" });
  await ada.reload();
  await shows(ada, /signed in as ada[^]*Your address, 127\.0\.0\.1, is outside/);
}

const browser = await launch();
try {
  const profiles = [await newProfile(browser), await newProfile(browser)];
  const [admin, ada] = await Promise.all(profiles.map(({ profile }) => profile.newPage()));
  await setUp(admin);
  await enrollOnTheWay(ada);
  await refuseTheAdmin(admin);
  await moveTheOffice(admin, ada);
  assert.deepEqual(profiles.flatMap(({ violations }) => violations), []);
  console.log("every step held");
} finally {
  await browser.close();
}
