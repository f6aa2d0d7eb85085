import { isAbsolute, join, resolve } from "node:path";
import { isWithin, outside, type ReadPolicy, readRegularFile, realPath, USUAL_MAX_READ_BYTES } from "./confined";
import { isJar, Jar } from "./jar";

export interface Found {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Folders and jars that are searched in turn, and that no path or link can leave. */
export class SearchPath {
  private readonly places: readonly (string | Jar)[];
  private readonly folders: readonly string[];
  private readonly readsAnyFile: boolean;
  private readonly maxBytes: number;

  constructor(places: readonly string[], { readAnyFile = false, maxReadBytes = USUAL_MAX_READ_BYTES }: ReadPolicy) {
    this.places = places.map((place) => (isJar(place) ? new Jar(place) : place));
    this.folders = places.filter((place) => !isJar(place)).map((folder) => resolve(folder));
    this.readsAnyFile = readAnyFile;
    this.maxBytes = maxReadBytes;
  }

  /** An absolute path is a file's own or, failing that, starts at the top of a folder or jar. */
  find(path: string): Found | undefined {
    const own = isAbsolute(path) && this.isGranted(resolve(path)) ? this.readFile(path, path) : undefined;
    if (own) return { name: path, bytes: own };
    for (const place of this.places) {
      const name = place instanceof Jar ? `${place.path}!/${path}` : join(place, path);
      const bytes = place instanceof Jar ? place.read(path, this.maxBytes) : this.readFile(name, path);
      if (bytes) return { name, bytes };
    }
    return undefined;
  }

  /** The path is judged before the disk is touched, so that a refusal does not tell whether the file is there. */
  readFile(path: string, name: string): Uint8Array | undefined {
    if (!this.isGranted(resolve(path))) throw outside(name);
    const file = realPath(resolve(path));
    if (file === undefined) return undefined;
    const realFolders = this.folders.flatMap((folder) => realPath(folder) ?? []);
    if (!this.isGranted(file, realFolders)) throw outside(name);
    return readRegularFile(file, name, this.maxBytes);
  }

  private isGranted(path: string, folders = this.folders): boolean {
    return this.readsAnyFile || folders.some((folder) => isWithin(path, folder));
  }
}
