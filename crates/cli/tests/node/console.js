// An operator's errands, and a colleague's, from an empty Narthex on. `suite/browser.rs` starts the servers.

import assert from "node:assert/strict";
import { readFileSync, readdirSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

import { inspect, launch, newProfile, signIn } from "./browser.js";
import { code, errand, fill, press, shows } from "./forms.js";

const { SETUP_LINK, INBOX } = process.env;
const NARTHEX = new URL(SETUP_LINK).origin;
const PASSWORD = "four unrelated words here";
const NEW_PASSWORD = "five quite unrelated words here";

const row = (page, text) => page.getByRole("row").filter({ hasText: text }).first();
const secret = (page) => page.locator("pre").first().textContent();
const statusWith = async (token) =>
  (await fetch(`${NARTHEX}/api/v1/auth/whoami`, { headers: { authorization: `Bearer ${token}` } })).status;

async function mailedLink() {
  for (let tries = 0; readdirSync(INBOX).length === 0 && tries < 600; tries++) await sleep(50);
  const file = `${INBOX}/${readdirSync(INBOX)[0]}`;
  const text = readFileSync(file, "utf8").replaceAll("=\n", "").replaceAll("=3D", "=");
  rmSync(file);
  return text.match(/^http\S+/m)[0];
}

async function setUp(admin) {
  await admin.goto(SETUP_LINK);
  await fill(admin, { Username: "root", Password: PASSWORD });
  await press(admin, "Create account");
  await press(admin, "Overview");
  await inspect(admin, "overview-new");
  await errand(admin, "app-new", ["Add an app", "Create app"], { Name: "wiki", URL: "https://wiki.example.com" });
  await errand(admin, "route-new", ["Add a route", "Add route"], { Path: "/admin/*", Permission: "wiki:admin" });
  await shows(admin, /server_name wiki\.example\.com/);
  await inspect(admin, "app");
}

async function approveService(admin) {
  await press(admin, "Overview");
  await errand(admin, "service-approve", ["Approve", "Approve"]);
  await shows(admin, /State\s+Approved/);
  await inspect(admin, "service");
}

async function invite(admin, ada) {
  await press(admin, "Users");
  await errand(admin, "invite-new", ["Invite someone", "Create invite"], { Role: "viewer" });
  await inspect(admin, "invite-link");
  await ada.goto(await secret(admin));
  await inspect(ada, "register");
  await fill(ada, { Username: "ada", Email: "ada@example.com", Password: PASSWORD });
  await press(ada, "Create account");
  await press(ada, "Account settings");
  await shows(ada, /viewer\s+globally/);
  await errand(ada, "profile", ["Edit", "Save"], { "Given name": "Ada", "Family name": "Lovelace" });
  await errand(ada, "verify-ask", ["Verify", "Send the link"]);
  await ada.goto(await mailedLink());
  await inspect(ada, "verify");
  await press(ada, "Verify this address");
  await shows(ada, /is verified/);
}

async function enrollTotp(ada) {
  await press(ada, "Set up");
  const key = await ada.locator("form code").textContent();
  await ada.getByRole("img", { name: "QR code" }).waitFor();
  await inspect(ada, "totp");
  for (const typed of ["000000", code(key, 0)]) {
    await fill(ada, { Code: typed });
    await press(ada, "Turn on");
  }
  await inspect(ada, "recovery-codes");
  const recoveryCodes = (await secret(ada)).split("\n");
  await press(ada, "Sign out");
  await signIn(ada, "ada");
  await fill(ada, { Code: code(key, 30) });
  await press(ada, "Continue");
  await press(ada, "Account settings");
  await shows(ada, /Authenticator app\s+On/);
  return recoveryCodes;
}

async function resetByMail(ada, recoveryCode) {
  await press(ada, "Sign out");
  await inspect(ada, "sign-in-all");
  await errand(ada, "reset-ask", ["Forgot your password?", "Send the link"], { "Username or email address": "ada@example.com" });
  await inspect(ada, "reset-sent");
  await ada.goto(await mailedLink());
  await inspect(ada, "reset-choose");
  await fill(ada, { "New password": NEW_PASSWORD });
  await press(ada, "Set password and sign in");
  await fill(ada, { Code: recoveryCode });
  await press(ada, "Continue");
}

async function usePasskey(ada) {
  const devtools = await ada.context().newCDPSession(ada);
  await devtools.send("WebAuthn.enable");
  const { authenticatorId } = await devtools.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
      defaultBackupEligibility: true,
      defaultBackupState: true,
    },
  });
  await press(ada, "Account settings");
  await errand(ada, "passkey-new", ["Add a passkey", "Create passkey"], { Name: "Laptop" });
  await shows(ada, /Laptop\s+synced/);

  // Autofill offers it, and this authenticator takes up every offer.
  await ada.getByRole("button", { name: "Sign out", exact: true }).click();
  await ada.getByRole("link", { name: "Account settings" }).click();
  await ada.getByRole("row").filter({ hasText: /Laptop[^]*just now/ }).waitFor();

  await ada.addInitScript(() => (PublicKeyCredential.isConditionalMediationAvailable = async () => false));
  await press(ada, "Sign out");
  await press(ada, "Use a passkey");
  await press(ada, "Sign out");
  await signIn(ada, "ada", NEW_PASSWORD);
  await ada.getByRole("button", { name: "Use your passkey" }).waitFor();
  await inspect(ada, "second-factor");
  await press(ada, "Use your passkey");
  const { credentials } = await devtools.send("WebAuthn.getCredentials", { authenticatorId });
  assert.deepEqual([credentials.length, credentials[0].signCount, ada.url()], [1, 4, `${NARTHEX}/apps`]);
  await press(ada, "Account settings");
}

async function makeAndRevokeToken(ada) {
  await errand(ada, "token-new", ["New token", "Create token"], { Name: "Backups", Scopes: "wiki:read" });
  const token = await secret(ada);
  assert.equal(await statusWith(token), 200);
  await press(ada, "Done");
  await inspect(ada, "account-full");
  await errand(ada, "token-revoke", ["Revoke", "Revoke"]);
  assert.equal(await statusWith(token), 401);
}

async function explainAccess(admin) {
  await press(admin, "Groups");
  await inspect(admin, "groups-empty");
  await errand(admin, "group-new", ["New group", "Create group"], { Name: "Research", Description: "The second floor" });
  await errand(admin, "member-new", ["Add a member", "Add"], { Username: "ada" });
  await errand(admin, "grant-new", ["Add a grant", "Grant"], { Role: "operator", Where: "On a tag", "Tag or resource": "gpu" });
  await inspect(admin, "group");
  await press(admin, "Explorer");
  for (const [tags, answer] of [["cpu", /Refused/], ["gpu", /Allowed[^]*operator[^]*Research/]]) {
    await fill(admin, { User: "ada", Permission: "sandboxes:delete", Tags: tags });
    await press(admin, "Check");
    await shows(admin, answer);
  }
  await inspect(admin, "explorer");
}

async function endSession(admin, ada) {
  await press(admin, "Sessions");
  await inspect(admin, "sessions");
  await press(row(admin, "ada"), "End session");
  await press(admin, "End session");
  await ada.reload();
  await signIn(ada, "ada", "not her password");
  await ada.getByRole("alert").first().waitFor();
}

async function readAuditLog(admin) {
  await press(admin, "Audit log");
  await inspect(admin, "audit");
  await fill(admin, { Action: "auth.login", Outcome: "Failed" });
  await press(admin, "Filter");
  assert.equal(await admin.locator("tbody tr").count(), 1);
  const download = admin.waitForEvent("download");
  await admin.getByRole("link", { name: "Export CSV" }).click();
  const lines = readFileSync(await (await download).path(), "utf8").trim().split("\r\n");
  assert.equal(lines.length, 2);
  assert.match(lines[1], /"auth.login".*"failure"/);
}

async function lookAtTheRest(admin, stranger) {
  await press(admin, "Projects");
  await errand(admin, "project-new", ["New project", "Create project"], { Name: "lab", Description: "Trials" });
  await errand(admin, "key-new", ["New key", "Create key"], { Label: "ci", Role: "viewer" });
  const key = await secret(admin);
  await press(admin, "Done");
  await inspect(admin, "project");
  await stranger.goto(`${NARTHEX}/sign-in`);
  await errand(stranger, "sign-in-key", ["Use a project key", "Sign in"], { Project: "lab", Key: key });
  await inspect(stranger, "account-key");

  await press(admin, "Clients");
  await errand(admin, "client-new", ["New client", "Create client"], {
    "Client id": "grafana",
    "Redirect URIs": "https://grafana.example.com/login",
  });
  await press(admin, "Done");
  await inspect(admin, "client");
  await press(admin, "Realms");
  const realm = { Id: "sso", Issuer: "https://id.example.com", "Client id": "narthex", "Roles by group": "admins => operator" };
  await errand(admin, "realm-new", ["Add OpenID Connect", "Create realm"], realm);
  await inspect(admin, "realm");
  await admin.goto(`${NARTHEX}/console/enrollment-tokens`);
  await errand(admin, "enrollment-new", ["New token", "Create token"], { Name: "Build farm", "Most uses": "20" });
  await press(admin, "Users");
  await errand(admin, "user-new", ["New user", "Create user"], { Username: "backup", Kind: "One of our programs", Role: "viewer" });
  await press(admin, "Users");
  await press(admin, "ada");
  await inspect(admin, "user");

  const lists =
    "users invites groups roles presets permissions projects apps clients realms services enrollment-tokens authorities settings";
  for (const name of lists.split(" ")) {
    await admin.goto(`${NARTHEX}/console/${name}`);
    await inspect(admin, name);
  }
  await press(admin, "Overview");
  await inspect(admin, "overview");

  // On a phone the menu opens by a button, from the keyboard too.
  await admin.setViewportSize({ width: 360, height: 760 });
  await admin.getByRole("button", { name: "Menu" }).press("Enter");
  await press(admin.getByRole("navigation"), "Your account");
}

const browser = await launch();
try {
  const profiles = [await newProfile(browser), await newProfile(browser)];
  const [admin, ada] = await Promise.all(profiles.map(({ profile }) => profile.newPage()));
  await setUp(admin);
  await approveService(admin);
  await invite(admin, ada);
  const [recoveryCode] = await enrollTotp(ada);
  await resetByMail(ada, recoveryCode);
  await usePasskey(ada);
  await makeAndRevokeToken(ada);
  await explainAccess(admin);
  await endSession(admin, ada);
  await readAuditLog(admin);
  await lookAtTheRest(admin, ada);
  assert.deepEqual(profiles.flatMap(({ violations }) => violations), []);
  console.log("every step held");
} finally {
  await browser.close();
}
