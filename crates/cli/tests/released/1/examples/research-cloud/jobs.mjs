// A service that verifies access tokens by itself: node jobs.mjs PORT ISSUER
//
// It fetches Narthex's public keys once. One that runs for long fetches them again when it meets a
// `kid` that it does not know, as JWT libraries do.

import { createPublicKey, verify } from "node:crypto";
import { createServer } from "node:http";

const [port, issuer] = process.argv.slice(2);
const published = await fetch(`${issuer}/.well-known/jwks.json`);
const { keys } = /** @type {{ keys: import("node:crypto").JsonWebKey[] }} */ (await published.json());

/**
 * The claims of a good token. It throws for any other.
 * @param {string} token
 */
function claimsOf(token) {
  const parts = token.split(".");
  const [header, payload, signature] = parts.map((part) => Buffer.from(part, "base64url"));
  const jwk = keys.find((key) => key.kid === JSON.parse(String(header)).kid && key.alg === "RS256");
  const signed = Buffer.from(`${parts[0]}.${parts[1]}`);
  if (!jwk || !verify("RSA-SHA256", signed, createPublicKey({ key: jwk, format: "jwk" }), signature)) {
    throw new Error("the signature is wrong");
  }
  const claims = JSON.parse(String(payload));
  const isForUs = claims.iss === issuer && [claims.aud].flat().includes("research-cloud");
  // To take a one-time token, a service would have to spend it at /auth/one-time/claim.
  if (!isForUs || !(claims.exp > Date.now() / 1000) || claims.single_use) {
    throw new Error("the token does not count here");
  }
  return claims;
}

/** @type {(request: import("node:http").IncomingMessage) => [status: number, body: object]} */
function answer(request) {
  let claims;
  try {
    claims = claimsOf(String(request.headers.authorization).replace(/^Bearer /, ""));
  } catch {
    return [401, {}];
  }
  // A token's scopes have already cut its `permissions`.
  if (!claims.permissions?.includes("jobs:*")) return [403, {}];
  return [200, { user: claims.preferred_username, organisation: claims.org_id, jobs: [] }];
}

createServer((request, response) => {
  const [status, body] = answer(request);
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}).listen(Number(port), "127.0.0.1");
