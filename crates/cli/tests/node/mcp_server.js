// An MCP server that knows nothing of Narthex, and believes Remote-User.
//
// Usage: node mcp_server.js PORT
import { createServer } from "node:http";

import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";

createServer(async (request, response) => {
  if (request.method !== "POST") return response.writeHead(request.url === "/mcp" ? 405 : 200).end();
  const server = new McpServer({ name: "tools", version: "1.0.0" });
  const text = `Hello, ${request.headers["remote-user"]}.`;
  server.registerTool("greet", {}, () => ({ content: [{ type: "text", text }] }));
  const transport = new StreamableHTTPServerTransport({ enableJsonResponse: true });
  await server.connect(transport);
  await transport.handleRequest(request, response);
}).listen(Number(process.argv[2]), "127.0.0.1");
