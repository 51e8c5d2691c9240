// The MCP SDK's client, which knows only the server's URL.
import assert from "node:assert/strict";

import { UnauthorizedError } from "@modelcontextprotocol/sdk/client/auth.js";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";

import { inBrowser, inspect, listen, signIn } from "./browser.js";

const { SITE, ISSUER } = process.env;
const redirectUrl = `${await listen()}/callback`;
const kept = {};
const authProvider = {
  redirectUrl,
  clientMetadata: {
    client_name: "Desk assistant",
    redirect_uris: [redirectUrl],
    grant_types: ["authorization_code", "refresh_token"],
    token_endpoint_auth_method: "none",
  },
  clientInformation: () => kept.client,
  saveClientInformation: (client) => void (kept.client = client),
  tokens: () => kept.tokens,
  saveTokens: (tokens) => void (kept.tokens = tokens),
  codeVerifier: () => kept.verifier,
  saveCodeVerifier: (verifier) => void (kept.verifier = verifier),
  redirectToAuthorization: (url) => void (kept.url = url),
};
const transport = () => new StreamableHTTPClientTransport(new URL(SITE), { authProvider });
const newClient = () => new Client({ name: "test", version: "1.0.0" });

await inBrowser(async (page) => {
  const first = transport();
  await assert.rejects(newClient().connect(first), UnauthorizedError);
  await page.goto(kept.url.href);
  await signIn(page);
  await page.getByRole("heading", { name: "Allow Desk assistant?" }).waitFor();
  await inspect(page, "consent");
  await page.getByRole("button", { name: "Allow" }).click();
  await page.waitForURL(`${redirectUrl}?*`);
  await first.finishAuth(new URL(page.url()).searchParams.get("code"));

  const client = newClient();
  await client.connect(transport());
  const greet = async () => (await client.callTool({ name: "greet" })).content[0].text;
  assert.equal(await greet(), "Hello, root.");

  // With its access token gone, it refreshes by itself.
  kept.tokens.access_token = "expired";
  assert.equal(await greet(), "Hello, root.");

  await page.goto(`${ISSUER}/account`);
  await inspect(page, "account-with-consent");
  await page.getByRole("link", { name: "Withdraw" }).click();
  await page.getByRole("button", { name: "Withdraw" }).click();
  await page.getByRole("button", { name: "Withdraw" }).waitFor({ state: "detached" });
  await assert.rejects(greet());
  await client.close();
});
