import { outline } from "./outline";
import { previewInput } from "./preview";
import type { Reply, Request, Tasks } from "./protocol";
import { run } from "./run";

const TASKS: Tasks = { run, outline, preview: previewInput };

function reply(message: Reply): void {
  postMessage(message);
}

addEventListener("message", ({ data: { task, args } }: MessageEvent<Request>) => {
  try {
    reply({ result: Reflect.apply(TASKS[task], undefined, args) });
  } catch (error) {
    reply({ failure: `Weft itself failed: ${String(error)}` });
  }
});
reply("ready");
