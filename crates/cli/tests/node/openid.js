// `openid-client`, which knows only the issuer and its own credentials.
import assert from "node:assert/strict";

import * as oidc from "openid-client";

import { inBrowser, inspect, listen, signIn } from "./browser.js";

const { ISSUER, SITE, SECRET } = process.env;
const WIKI = "http://wiki.test";
const config = await oidc.discovery(new URL(ISSUER), "site", {}, oidc.ClientSecretBasic(SECRET), {
  execute: [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks],
});
const isActive = async (token) => (await oidc.tokenIntrospection(config, token)).active;

async function codeFlow(page, parameters, atNarthex = async () => {}) {
  const checks = {
    pkceCodeVerifier: oidc.randomPKCECodeVerifier(),
    expectedState: oidc.randomState(),
    expectedNonce: oidc.randomNonce(),
    maxAge: 300,
  };
  const url = oidc.buildAuthorizationUrl(config, {
    redirect_uri: `${SITE}/callback`,
    code_challenge: await oidc.calculatePKCECodeChallenge(checks.pkceCodeVerifier),
    code_challenge_method: "S256",
    state: checks.expectedState,
    nonce: checks.expectedNonce,
    max_age: checks.maxAge,
    ...parameters,
  });
  await page.goto(url.href);
  await atNarthex(page);
  await page.waitForURL(`${SITE}/callback?*`);
  return oidc.authorizationCodeGrant(config, new URL(page.url()), checks);
}

async function refreshAndRevoke(page) {
  const first = await codeFlow(page, { scope: "openid" });
  const second = await oidc.refreshTokenGrant(config, first.refresh_token);
  assert.equal(second.claims().sub, first.claims().sub);
  assert.ok(await isActive(second.access_token));
  await oidc.tokenRevocation(config, second.refresh_token);
  assert.ok(!(await isActive(second.access_token)));
}

async function actAlone() {
  const { access_token: token } = await oidc.clientCredentialsGrant(config, { resource: WIKI });
  assert.equal((await oidc.tokenIntrospection(config, token)).aud, WIKI);
  await oidc.tokenRevocation(config, token);
  assert.ok(!(await isActive(token)));
}

async function exchange(page) {
  const subject = await codeFlow(page, { scope: "openid wiki:write", resource: WIKI });
  const { access_token: token } = await oidc.genericGrantRequest(
    config,
    "urn:ietf:params:oauth:grant-type:token-exchange",
    {
      subject_token: subject.access_token,
      subject_token_type: "urn:ietf:params:oauth:token-type:access_token",
    },
  );
  const { act, scope } = await oidc.tokenIntrospection(config, token);
  assert.deepEqual({ act, scope }, { act: { sub: "client:site" }, scope: "wiki:read" });
}

async function connectDevice(page) {
  const device = await oidc.initiateDeviceAuthorization(config, { scope: "openid profile" });
  const polling = oidc.pollDeviceAuthorizationGrant(config, device);
  await page.goto(device.verification_uri);
  await inspect(page, "device-code");
  await page.getByLabel("Code").fill(device.user_code.toLowerCase().replace("-", " "));
  await page.getByRole("button", { name: "Continue" }).click();
  await page.getByText(device.user_code).waitFor();
  await inspect(page, "device-approval");
  await page.getByRole("button", { name: "Allow" }).click();
  await page.getByRole("status").waitFor();
  await inspect(page, "device-connected");
  assert.equal((await polling).claims().preferred_username, "root");
}

async function signOut(page, tokens) {
  const parameters = { id_token_hint: tokens.id_token, post_logout_redirect_uri: `${SITE}/bye` };
  await page.goto(oidc.buildEndSessionUrl(config, parameters).href);
  assert.equal(page.url(), `${SITE}/bye`);
  await assert.rejects(oidc.refreshTokenGrant(config, tokens.refresh_token), { error: "invalid_grant" });
}

// From the site's own origin, where the browser enforces CORS.
async function callFromScript(page, token) {
  const { userinfo_endpoint: userinfo, token_endpoint: tokens, jwks_uri: keys } = config.serverMetadata();
  const statuses = await page.evaluate(
    (requests) => Promise.all(requests.map(async (request) => (await fetch(...request)).status)),
    [
      [userinfo, { headers: { authorization: `Bearer ${token}` } }],
      [tokens, { method: "POST", headers: { "content-type": "application/json" } }],
      [keys],
      [`${ISSUER}/.well-known/openid-configuration`],
    ],
  );
  assert.deepEqual(statuses, [200, 400, 200, 200]);
}

await listen(new URL(SITE).port);
await inBrowser(async (page) => {
  const tokens = await codeFlow(page, { scope: "openid profile email" }, signIn);
  const user = await oidc.fetchUserInfo(config, tokens.access_token, tokens.claims().sub);
  assert.deepEqual([user.name, user.email], ["Ada", "root@example.com"]);
  await callFromScript(page, tokens.access_token);
  for (const step of [refreshAndRevoke, actAlone, exchange, connectDevice, signOut]) await step(page, tokens);
});
