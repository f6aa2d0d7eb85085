// Files on their way into and out of the page.
import type { AddedFile } from "../work/added-files";
import { element } from "./dom";

/** Long enough for the browser to have started the download. */
const DOWNLOAD_MS = 60_000;

export function download(name: string, bytes: Uint8Array): void {
  // Not the result's own type, so that no browser ever shows a user's markup as a page of this origin.
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

export function chooseFiles(onChosen: (files: File[]) => void): void {
  const chooser = element("input", { type: "file", multiple: true });
  chooser.onchange = () => onChosen([...(chooser.files ?? [])]);
  chooser.click();
}

export async function readFile(file: File): Promise<AddedFile> {
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Takes files dropped anywhere on the page, before an editor can take them as text. */
export function acceptDrops(onDrop: (files: File[]) => void): void {
  let depth = 0;
  const on = (type: "dragenter" | "dragleave" | "dragover" | "drop", handle: (event: DragEvent) => void): void => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event);
      document.body.classList.toggle("dropping", depth > 0);
    };
    addEventListener(type, listener, { capture: true });
  };
  on("dragenter", () => depth++);
  on("dragleave", () => depth--);
  on("dragover", () => {});
  on("drop", ({ dataTransfer }) => {
    depth = 0;
    onDrop([...(dataTransfer?.files ?? [])]);
  });
}
