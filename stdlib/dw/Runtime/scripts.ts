import {
  activeMeter,
  arrayOf,
  asNumber,
  asObject,
  asString,
  Binary,
  type Builtin,
  decodeText,
  drain,
  EMPTY_OBJECT,
  locationValue,
  type NestedResult,
  objectOf,
  overload,
  p,
  plain,
  propertyText,
  type RunContext,
  type StoredObject,
  toDouble,
  type Value,
  WeftError,
} from "../../../src/values";
import { asScriptError, force, kindOfFailure, stackOf } from "./failure";
import { functionIn, Logbook, restrict } from "./sandbox";

type Fields = Record<string, Value>;
type Conclude = (result: NestedResult, configuration: StoredObject) => Fields;

const SETTINGS = [
  p.optional(p.object("readerInputs", "Dictionary<ReaderInput>"), EMPTY_OBJECT),
  p.optional(p.object("inputValues"), EMPTY_OBJECT),
  p.optional(p.object("configuration", "RuntimeExecutionConfiguration"), EMPTY_OBJECT),
] as const;

function mapValues<Result>(object: StoredObject, convert: (value: Value, name: string) => Result): [string, Result][] {
  return drain(object.entries()).map(({ key, value }) => [key.name, convert(value, key.name)]);
}

function objectIn(object: StoredObject, name: string): StoredObject {
  return asObject(object.get(name) ?? EMPTY_OBJECT).stored();
}

function readInput(description: Value, name: string, context: RunContext): Value {
  const fields = asObject(description).stored();
  const content = plain(fields.get("value") ?? null);
  const encoding = propertyText(fields, "encoding");
  const mimeType = asString(fields.get("mimeType") ?? null) + (encoding ? `; charset=${encoding}` : "");
  return context.read(
    content instanceof Binary ? content.bytes : asString(content),
    mimeType,
    objectIn(fields, "properties"),
    name,
  );
}

const asValue: Conclude = (result) => ({ value: result.within(() => force(result.value)) });

const asDocument: Conclude = (result, configuration) => {
  const fallback = propertyText(configuration, "outputMimeType") ?? "application/dw";
  const { bytes, mimeType, encoding = "UTF-8" } = result.write(fallback, objectIn(configuration, "writerProperties"));
  return { value: new Binary(bytes), mimeType, encoding };
};

function execute(
  conclude: Conclude,
  name: string,
  files: ReadonlyMap<string, string>,
  [readerInputs, inputValues, configuration, context]: readonly [StoredObject, StoredObject, StoredObject, RunContext],
): Value {
  if (!context.host.runScripts)
    throw new WeftError("DENIED", "The script may not run other scripts: the host does not grant that");
  const text = files.get(name);
  if (text === undefined) throw new WeftError("ARGUMENT", `There is no file \`${name}\` among those given`);
  const limit = (setting: string): number | undefined =>
    configuration.get(setting) === undefined ? undefined : toDouble(asNumber(configuration.get(setting) ?? null));
  const [timeMs, maxDepth] = [limit("timeOut"), limit("maxStackSize")];
  const logbook = new Logbook(objectIn(configuration, "loggerService"), context);
  const host = { ...restrict(context.host, functionIn(configuration, "securityManager")), log: logbook.log };
  try {
    const inputs = new Map([
      ...mapValues(readerInputs, (description, inputName) => readInput(description, inputName, context)),
      ...mapValues(inputValues, (value) => value),
    ]);
    const fields = conclude(context.runScript({ name, text, files, inputs, host, timeMs, maxDepth }), configuration);
    return objectOf({ success: true, result: objectOf({ ...fields, logs: arrayOf(logbook.entries) }) });
  } catch (thrown) {
    const error = asScriptError(thrown);
    // A limit that the script set for the nested one is its to handle. One of the host's is not.
    const isOwnLimit =
      error.code === "LIMIT_TIME"
        ? activeMeter().timeLeftMs > 0
        : error.code === "LIMIT_DEPTH" && (maxDepth ?? Infinity) < (activeMeter().limits.maxDepth ?? Infinity);
    if ((error.isLimit && !isOwnLimit) || propertyText(configuration, "onException") === "FAIL") throw error;
    const location = error.span && locationValue(error.span);
    const failure = {
      kind: kindOfFailure(error),
      message: error.render(),
      location,
      stack: stackOf(error),
      logs: arrayOf(logbook.entries),
    };
    return objectOf({ success: false, error: objectOf(failure) });
  } finally {
    logbook.close();
  }
}

function fromFiles(conclude: Conclude): Builtin["overloads"] {
  return [
    overload(
      [p.string("fileToExecute"), p.object("files", "Dictionary<String>"), ...SETTINGS],
      "Object",
      (name, files, ...rest) => execute(conclude, name, new Map(mapValues(files, asString)), rest),
    ),
  ];
}

function fromUrl(conclude: Conclude): Builtin["overloads"] {
  return [
    overload([p.string("url"), ...SETTINGS], "Object", (url, ...rest) =>
      execute(conclude, url, new Map([[url, decodeText(rest[3].load(url))]]), rest),
    ),
  ];
}

export const scriptFunctions: Builtin[] = [
  {
    name: "eval",
    summary: "Runs one of the given files as a script, and gives its value and its log lines, or its error.",
    example: ['eval("main.dwl", {"main.dwl": "price * 2"}, {}, {price: 21}).result.value', "42"],
    overloads: fromFiles(asValue),
  },
  {
    name: "run",
    summary: "As `eval`, but gives the bytes that the script's `output` directive writes.",
    example: ['run("main.dwl", {"main.dwl": "output text --- 6 * 7"}).result.value as String', '"42"'],
    overloads: fromFiles(asDocument),
  },
  {
    name: "evalUrl",
    summary: "As `eval`, for the script at a URL.",
    example: ['try(() -> evalUrl("classpath://no-such-script.dwl")).success', "false"],
    overloads: fromUrl(asValue),
  },
  {
    name: "runUrl",
    summary: "As `run`, for the script at a URL.",
    example: ['try(() -> runUrl("classpath://no-such-script.dwl")).success', "false"],
    overloads: fromUrl(asDocument),
  },
];
