import type { Command } from "commander";
import { DescriptorSource } from "../node/files";
import { type ByteSource, type CompiledScript, FormatRegistry, Input, mimeTypeOfFile, parseMimeType } from "../tooling";
import { type Assignment, assignments, refuse } from "./options";
import { isTerminal } from "./terminal";

export interface InputOptions {
  readonly input?: readonly Assignment[];
  readonly literalInput?: readonly Assignment[];
  readonly type?: readonly Assignment[];
  readonly param?: readonly Assignment[];
  /** `payload` is standard input unless it is named, and each of its lines is a document. */
  readonly each?: boolean;
}

export function addInputOptions(command: Command): Command {
  return command
    .option("-i, --input <NAME=FILE>", "an input, in the format of its extension; - is standard input", assignments)
    .option("--literal-input <NAME=TEXT>", "an input given as text (also -li)", assignments)
    .option("-t, --type <NAME=MIME>", "an input's format and properties: 'payload=text/csv; separator=|'", assignments)
    .option("-p, --param <KEY=VALUE>", "a string in the object `params`", assignments);
}

/** The files that the options name, standard input as `payload` when they name no input, and `params`. */
export class CommandInputs {
  readonly values: Record<string, unknown>;
  readonly sources = new Map<string, DescriptorSource>();
  private readonly types: ReadonlyMap<string, string>;

  constructor(
    private readonly command: Command,
    options: InputOptions,
    private readonly script: CompiledScript | undefined,
    readsStandardInput = true,
  ) {
    const { input = [], literalInput = [], type = [], param = [] } = options;
    this.values = { params: Object.fromEntries(param) };
    this.types = new Map(type);
    const named = [...input, ...literalInput].map(([name]) => name);
    const takesPayload = options.each
      ? !named.includes("payload")
      : named.length === 0 && readsStandardInput && !isTerminal(0);
    const files = takesPayload ? [...input, ["payload", "-"] as const] : input;
    if (files.filter(([, file]) => file === "-").length > 1) refuse(command, "only one input can be standard input");
    for (const [name, file] of files) {
      const source = file === "-" ? new DescriptorSource(0, "standard input") : DescriptorSource.open(file);
      this.sources.set(name, source);
      const isWholeFile = file !== "-" && !(options.each && name === "payload");
      this.add(name, source.content(), isWholeFile ? file : undefined);
    }
    for (const [name, text] of literalInput) this.add(name, text, undefined);
    const stray = type.find(([name]) => !Object.hasOwn(this.values, name));
    if (stray) refuse(command, `-t names the input \`${stray[0]}\`, which is not given`);
  }

  close(): void {
    for (const source of this.sources.values()) source.close();
  }

  private add(name: string, content: string | Uint8Array | ByteSource, file: string | undefined): void {
    const fallback = process.env.DW_DEFAULT_INPUT_MIMETYPE || undefined;
    const declared = this.script?.directives.declaredFormat(name);
    const given = this.types.get(name);
    if (declared && given && formatOf(declared) !== formatOf(given)) {
      refuse(this.command, `-t gives ${name} the type ${given}, but the script's \`input\` directive says ${declared}`);
    }
    const stated = given ?? declared;
    const type = stated ?? (file === undefined ? (fallback ?? "application/json") : (mimeTypeOfFile(file) ?? fallback));
    if (type === undefined) refuse(this.command, `the extension of ${file} names no format: add -t ${name}=MIME`);
    this.values[name] = new Input(content, withSeparatorFound(type), undefined, file);
  }
}

function formatOf(mimeType: string): string | undefined {
  return new FormatRegistry().match(parseMimeType(mimeType).essence)?.id;
}

/** A parameter yields to the `input` directive's properties, so this holds only when nobody states a separator. */
function withSeparatorFound(mimeType: string): string {
  const isOpen = formatOf(mimeType) === "csv" && !parseMimeType(mimeType).parameters.has("separator");
  return isOpen ? `${mimeType}; separator=auto` : mimeType;
}
