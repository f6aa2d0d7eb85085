import { downloadMissed } from "../heavy-formats";
import { outline } from "./outline";
import { previewInput } from "./preview";
import type { Reply, Request, Tasks } from "./protocol";
import { run } from "./run";

const TASKS: Tasks = { run, outline, preview: previewInput };

function reply(message: Reply): void {
  postMessage(message);
}

function perform({ task, args }: Request): Reply {
  try {
    return { result: Reflect.apply(TASKS[task], undefined, args) };
  } catch (error) {
    return { failure: `Weft itself failed: ${String(error)}` };
  }
}

addEventListener("message", ({ data: request }: MessageEvent<Request>) => {
  const outcome = perform(request);
  const download = downloadMissed();
  reply(download ? "downloading" : outcome);
  download?.then(() => reply("ready"), reportError);
});
reply("ready");
