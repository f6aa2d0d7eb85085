import { toHex } from "../../../values";
import type { RandomAccess } from "../../document";

const COMPOUND_FILE = "D0CF11E0";
const ZIP_ENTRY = "504B0304";
/** As a compound file's directory spells the name, in UTF-16. */
const ENCRYPTED_STREAM = [..."EncryptedPackage"].join("\0");

/** Says what a file is, when it has no zip directory. */
export function explainNoZip(file: RandomAccess): string {
  if (file.size === 0) return "The file is empty";
  const signature = toHex(file.read(0, Math.min(4, file.size)));
  if (signature === ZIP_ENTRY) return "The workbook is damaged or cut short: it has no sound list of its parts";
  if (signature !== COMPOUND_FILE) return "This is not an .xlsx workbook. If it is CSV or XML, give that MIME type.";
  return new TextDecoder("latin1").decode(file.read(0, file.size)).includes(ENCRYPTED_STREAM)
    ? "The workbook is protected by a password. Save a copy without one."
    : "This is an .xls workbook of Excel 97 to 2003. Save it as .xlsx.";
}
