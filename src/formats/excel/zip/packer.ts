import { Zip, ZipDeflate } from "fflate";
import { encodeText } from "../../../values";
import { Unwritable } from "../../unwritable";

const CHUNK_CHARACTERS = 1 << 16;
const LARGEST_PART = 2 ** 32 - 1;
/** Markup packs nearly as well at this level as at the usual 6, in much less time. */
const LEVEL = 2;
/** A local time, as zip files have, so that the same workbook has the same bytes always and everywhere. */
const MODIFIED = "2000-01-01T00:00:00";

/** Writes a zip file as its parts are made, one after another. */
export class Packer {
  private readonly zip: Zip;
  private readonly packed: Uint8Array[] = [];

  constructor(private readonly emit: (bytes: Uint8Array) => void) {
    // fflate catches what its callback throws, so the bytes are passed on outside it.
    this.zip = new Zip((error, bytes) => {
      if (error) throw error;
      this.packed.push(bytes);
    });
  }

  begin(name: string): PackedPart {
    const entry = new ZipDeflate(name, { level: LEVEL });
    entry.mtime = MODIFIED;
    this.zip.add(entry);
    return new PackedPart(entry, () => this.passOn());
  }

  end(): void {
    this.zip.end();
    this.passOn();
  }

  private passOn(): void {
    for (const bytes of this.packed.splice(0)) this.emit(bytes);
  }
}

class PackedPart {
  private pending = "";
  private size = 0;

  constructor(
    private readonly entry: ZipDeflate,
    private readonly onPacked: () => void,
  ) {}

  write(text: string): void {
    if ((this.pending += text).length >= CHUNK_CHARACTERS) this.pack(false);
  }

  end(text: string): void {
    this.pending += text;
    this.pack(true);
  }

  private pack(isLast: boolean): void {
    const bytes = encodeText(this.pending);
    this.pending = "";
    if ((this.size += bytes.length) > LARGEST_PART) throw new Unwritable("An Excel sheet cannot exceed 4 GiB of XML");
    this.entry.push(bytes, isLast);
    this.onPacked();
  }
}
