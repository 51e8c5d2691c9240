// Publishes clients' metadata documents over https, with `key.pem` and `cert.pem` of the current folder.
//
// Usage: node documents.js PORT CONTROL_PORT
//
// On the second port, PUT /NAME sets the reply at /NAME, and GET counts the first port's connections.
import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { json } from "node:stream/consumers";

const [port, controlPort] = process.argv.slice(2).map(Number);
const replies = new Map();
let connections = 0;

function publish(request, response) {
  const { status = 200, headers, body, endless } = replies.get(request.url) ?? { status: 404 };
  response.writeHead(status, headers).write(JSON.stringify(body ?? null));
  if (!endless) response.end();
}

async function control(request, response) {
  if (request.method === "PUT") replies.set(request.url, await json(request));
  response.end(String(connections));
}

https
  .createServer({ key: readFileSync("key.pem"), cert: readFileSync("cert.pem") }, publish)
  .on("connection", () => connections++)
  .listen(port, "127.0.0.1", () => http.createServer(control).listen(controlPort, "127.0.0.1"));
