import { readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { WeftError } from "../index";
import { onFile } from "./files";

export interface ReadPolicy {
  /** A path or a link may lead out of the granted folders. */
  readonly readAnyFile?: boolean;
  /** The size of any one file, jar entry or response. The default is 64 MiB. */
  readonly maxReadBytes?: number;
}

export const USUAL_MAX_READ_BYTES = 64 << 20;

export function tooLarge(name: string, maxBytes: number): WeftError {
  return new WeftError("INPUT", `Cannot read ${name}: it is larger than the limit of ${maxBytes} bytes`);
}

export function outside(name: string): WeftError {
  return new WeftError("DENIED", `The script may not read ${name}: it is outside the folders that the host grants`);
}

export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The path with every link followed; `undefined` when it leads nowhere. */
export function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** Reads regular files only, since a pipe or a device may never end. Errors show `name` and not the server's path. */
export function readRegularFile(file: string, name: string, maxBytes: number): Uint8Array | undefined {
  return onFile("read", name, () => {
    const status = statSync(file);
    if (!status.isFile()) return undefined;
    if (status.size > maxBytes) throw tooLarge(name, maxBytes);
    return readFileSync(file);
  });
}
