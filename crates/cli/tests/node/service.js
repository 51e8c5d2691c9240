// A system service that follows docs/services.md, with `ws` and `openssl` and nothing of Narthex's.
// The server's `cert.pem` is in the current folder.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { X509Certificate, generateKeyPairSync } from "node:crypto";
import { on, once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";

import WebSocket from "ws";

const { NARTHEX, TOKEN } = process.env;
const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
const key = privateKey.export({ type: "pkcs8", format: "pem" });
writeFileSync("service.key", key);
const csr_pem = execFileSync("openssl", "req -new -key service.key -subj /CN=x".split(" "), { encoding: "utf8" });

async function open(options) {
  const socket = new WebSocket(`${NARTHEX}/api/v1/ws/service`, { ca: readFileSync("cert.pem"), ...options });
  const messages = on(socket, "message");
  await once(socket, "open");
  return {
    close: () => socket.close(),
    async expect(type, request) {
      if (request) socket.send(JSON.stringify(request));
      const message = JSON.parse((await messages.next()).value[0]);
      assert.equal(message.type, type, JSON.stringify(message));
      return message;
    },
  };
}

const anonymous = await open();
const { service_id, enrollment_secret } = await anonymous.expect("enrolled", {
  type: "enroll",
  hostname: "queue-1",
  capabilities: ["system_service", "nats_access"],
  enrollment_token: TOKEN,
});
anonymous.close();

const withSecret = { headers: { authorization: `Bearer ${enrollment_secret}` } };
const enrolled = await open(withSecret);
await enrolled.expect("approved");
const { cert_pem, not_after } = await enrolled.expect("certificate", { type: "request_certificate", csr_pem });
const certificate = new X509Certificate(cert_pem);
assert.deepEqual([certificate.subject, Date.parse(certificate.validTo)], [`CN=${service_id}`, Date.parse(not_after)]);
enrolled.close();

const certified = await open({ cert: cert_pem, key });
await certified.expect("service_settings");
assert.deepEqual((await certified.expect("service_credentials")).credentials, { nats_access: "nats://secret" });
await certified.expect("pong", { type: "ping" });
await certified.expect("certificate", { type: "renew_certificate", csr_pem });
certified.close();

await assert.rejects(open(withSecret), /401/);
console.log("every step held");
