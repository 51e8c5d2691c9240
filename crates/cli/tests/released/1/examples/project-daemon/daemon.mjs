// Keeps notes for each project: node daemon.mjs PORT
//
// It has a page at /PROJECT/, an API at /PROJECT/notes and an MCP server at /PROJECT/mcp. It checks
// no credential: the gate has, and Remote-User says who is calling.

import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** @typedef {{ by: string, text: string }} Note */
/** @typedef {[status: number, body?: unknown]} Reply */

/** @type {Map<string, Note[]>} */
const projects = new Map([["atlas", []], ["playground", []]]);

/**
 * @param {{ id?: unknown, method: string, params: { name: string, arguments: { text: string } } }} message
 * @param {Note[]} notes
 * @param {string} by
 * @returns {Reply}
 */
function mcp({ id, method, params }, notes, by) {
  if (id === undefined) return [202];
  /** @type {(outcome: object) => Reply} */
  const answer = (outcome) => [200, { jsonrpc: "2.0", id, ...outcome }];
  if (method === "initialize") {
    const serverInfo = { name: "notes", version: "1" };
    return answer({ result: { protocolVersion: "2025-06-18", capabilities: { tools: {} }, serverInfo } });
  }
  if (method === "tools/list") {
    const inputSchema = { type: "object", properties: { text: { type: "string" } } };
    return answer({ result: { tools: [{ name: "add_note", inputSchema }] } });
  }
  if (method === "tools/call" && params.name === "add_note") {
    notes.push({ by, text: params.arguments.text });
    return answer({ result: { content: [{ type: "text", text: `Noted for ${by}.` }] } });
  }
  return answer({ error: { code: -32601, message: "Method not found" } });
}

/** @type {(request: import("node:http").IncomingMessage) => Promise<Reply>} */
async function route(request) {
  const [, project, page = ""] = String(request.url).split("/");
  const [notes, by] = [projects.get(project), String(request.headers["remote-user"] ?? "anonymous")];
  if (!notes) return [404];
  switch (`${request.method} /${page}`) {
    case "GET /":
      return [200, `Hello, ${by}. Notes in ${project}: ${notes.length}.`];
    case "GET /notes":
      return [200, notes];
    case "POST /notes":
      notes.push({ by, text: await text(request) });
      return [201, notes.at(-1)];
    case "POST /mcp":
      return mcp(JSON.parse(await text(request)), notes, by);
    default:
      return [page === "mcp" ? 405 : 404];
  }
}

createServer(async (request, response) => {
  const [status, body = ""] = await route(request).catch(() => /** @type {Reply} */ ([400]));
  const isText = typeof body === "string";
  response.writeHead(status, { "content-type": isText ? "text/plain" : "application/json" });
  response.end(isText ? body : JSON.stringify(body));
}).listen(Number(process.argv[2]), "127.0.0.1");
