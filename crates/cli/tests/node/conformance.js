// Runs the MCP conformance suite's authorization-server scenarios, and signs in when they ask.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

import { inBrowser, signIn } from "./browser.js";

const { ISSUER, SITE } = process.env;
const [node, suite] = ["node", "conformance"].map((name) =>
  fileURLToPath(new URL(`node_modules/.bin/${name}`, import.meta.url)),
);

await inBrowser(async (page) => {
  const options = ["--url", ISSUER, "--client-id", "site", "-p", new URL(SITE).port];
  const run = spawn(node, [suite, "authorization", ...options], { stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(run, "exit");
  let output = "";
  try {
    for await (const line of createInterface(run.stdout)) {
      output += `${line}\n`;
      if (!line.startsWith(`${ISSUER}/oauth/authorize`)) continue;
      await page.goto(line);
      await signIn(page);
    }
    assert.deepEqual(await exited, [0, null], output);
  } finally {
    run.kill();
  }
  assert.match(output, /Total: 3 passed, 0 failed/);
});
