// `oidc-provider` as a server of machines' tokens, for the benchmarks. It keeps them in memory.
//
// Usage: SECRET=… node token_server.js jwt|opaque HOST:PORT
import { generateKeyPairSync } from "node:crypto";

import Provider from "oidc-provider";

const [accessTokenFormat, address] = process.argv.slice(2);
const [host, port] = address.split(":");
const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
const resource = { scope: "api:read", accessTokenFormat, jwt: { sign: { alg: "ES256" } } };

new Provider(`http://${address}`, {
  clients: [
    {
      client_id: "machine",
      client_secret: process.env.SECRET,
      grant_types: ["client_credentials"],
      response_types: [],
      id_token_signed_response_alg: "ES256",
    },
  ],
  jwks: { keys: [privateKey.export({ format: "jwk" })] },
  cookies: { keys: ["unused"] },
  routes: { token: "/oauth/token", introspection: "/oauth/introspect" },
  ttl: { ClientCredentials: 900 },
  features: {
    clientCredentials: { enabled: true },
    devInteractions: { enabled: false },
    introspection: { enabled: true, allowedPolicy: (_context, client, token) => token.clientId === client.clientId },
    resourceIndicators: { getResourceServerInfo: () => resource },
  },
}).listen(Number(port), host);
