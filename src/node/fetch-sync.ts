import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { lazy } from "../tooling";

interface Request {
  readonly url: string;
  readonly timeMs: number;
  readonly maxBytes: number;
  readonly port: MessagePort;
  readonly signal: Int32Array;
}

export type Reply =
  | { readonly is: "body"; readonly bytes: Uint8Array }
  | { readonly is: "status"; readonly status: number; readonly location: string | null }
  | { readonly is: "tooLarge" | "tooSlow" }
  | { readonly is: "failure"; readonly reason: string };

/** The worker's whole program. It gets there as text, so it may use nothing from this file but types. */
function serveRequests(parent: MessagePort): void {
  async function get({ url, timeMs, maxBytes }: Request): Promise<Reply> {
    const response = await fetch(url, { redirect: "manual", signal: AbortSignal.timeout(timeMs) });
    if (!response.ok) {
      await response.body?.cancel();
      return { is: "status", status: response.status, location: response.headers.get("location") };
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      if ((size += chunk.length) > maxBytes) return { is: "tooLarge" };
      chunks.push(chunk);
    }
    return { is: "body", bytes: new Uint8Array(Buffer.concat(chunks)) };
  }

  parent.on("message", async (request: Request) => {
    const reply = await get(request).catch(({ name, message, cause }: Error): Reply => {
      const reason = (cause as Error | undefined)?.message || message;
      return name === "TimeoutError" ? { is: "tooSlow" } : { is: "failure", reason };
    });
    request.port.postMessage(reply);
    Atomics.store(request.signal, 0, 1);
    Atomics.notify(request.signal, 0);
  });
}

const worker = lazy(() => {
  const program = `(${serveRequests.toString()})(require("node:worker_threads").parentPort)`;
  const started = new Worker(program, { eval: true, execArgv: [] });
  started.unref();
  return started;
});

/** One GET, which follows no redirect. The calling thread sleeps while a worker makes it. */
export function fetchSync(url: string, timeMs: number, maxBytes: number): Reply {
  const { port1: replies, port2: port } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  try {
    worker().postMessage({ url, timeMs, maxBytes, port, signal } satisfies Request, [port]);
    Atomics.wait(signal, 0, 0, timeMs);
    return (receiveMessageOnPort(replies)?.message as Reply | undefined) ?? { is: "tooSlow" };
  } finally {
    replies.close();
  }
}
