import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** @typedef {readonly [tool: string, input: object]} Call */

/**
 * One turn of the model, as the Messages API streams it.
 * @param {Call | undefined} call
 * @param {number} id
 */
function turn(call, id) {
  const usage = { input_tokens: 1, output_tokens: 1 };
  const [block, delta] = call
    ? [
        { type: "tool_use", id: `toolu_${id}`, name: call[0], input: {} },
        { type: "input_json_delta", partial_json: JSON.stringify(call[1]) },
      ]
    : [
        { type: "text", text: "" },
        { type: "text_delta", text: "Done." },
      ];
  return [
    { type: "message_start", message: { id: `msg_${id}`, type: "message", role: "assistant", content: [], usage } },
    { type: "content_block_start", index: 0, content_block: block },
    { type: "content_block_delta", index: 0, delta },
    { type: "content_block_stop", index: 0 },
    { type: "message_delta", delta: { stop_reason: call ? "tool_use" : "end_turn" }, usage },
    { type: "message_stop" },
  ]
    .map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`)
    .join("");
}

/**
 * A model on loopback that keeps every request. Over the Messages API it makes these calls and then stops.
 * Any other API is refused, since the first request already shows what the client has loaded.
 * @param {readonly Call[]} calls
 */
export async function startStandIn(calls) {
  const left = [...calls];
  /** @type {string[]} */
  const requests = [];
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      requests.push(body);
      if (!/\/messages(?:\?|$)/.test(request.url ?? "")) {
        response.writeHead(400, { "content-type": "application/json" });
        return response.end('{"error":{"code":400,"message":"This is a stand-in."}}');
      }
      response.writeHead(200, { "content-type": "text/event-stream" });
      return response.end(turn(body.includes('"input_schema"') ? left.shift() : undefined, requests.length));
    });
  });
  await once(server.listen(8123, "127.0.0.1"), "listening");
  return { address: "http://127.0.0.1:8123", requests };
}
