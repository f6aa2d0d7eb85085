import {
  activeMeter,
  ANY,
  arrayOf,
  arrayType,
  asString,
  type Builtin,
  kindType,
  type LibraryModule,
  named,
  oneOf,
  overload,
  p,
  recordType,
  resultType,
} from "../../../src/values";
import { grantedSettings } from "../settings";
import { scriptFunctions } from "./scripts";
import { failureFunctions } from "./try";

/** The version of DataWeave whose behaviour Weft has. */
const LANGUAGE_VERSION = "2.12";

function sleep(milliseconds: number): void {
  const meter = activeMeter();
  const end = Date.now() + Math.min(milliseconds, meter.timeLeftMs + 1);
  // A page that is not isolated has no shared memory to wait on.
  const cell = typeof SharedArrayBuffer === "undefined" ? undefined : new Int32Array(new SharedArrayBuffer(4));
  while (Date.now() < end) if (cell) Atomics.wait(cell, 0, 0, end - Date.now());
  meter.readClock();
}

const functions: Builtin[] = [
  {
    name: "wait",
    summary: "Gives a value back after a pause of some milliseconds.",
    example: ['"late" wait 1', '"late"'],
    overloads: [
      overload(
        [p.any("value"), p.integer("milliseconds")],
        "Any",
        (value, milliseconds) => (sleep(milliseconds), value),
      ),
    ],
  },
  {
    name: "prop",
    summary: "Gives one of the host's properties, or null.",
    example: ['prop("no.such.property")', "null"],
    overloads: [
      overload(
        [p.string("name")],
        "String | Null",
        (name, { host }) => grantedSettings(host, "properties").get(name) ?? null,
      ),
    ],
  },
  {
    name: "props",
    summary: "Gives all of the host's properties.",
    example: ["props() is Object", "true"],
    overloads: [overload([], "Dictionary<String>", ({ host }) => grantedSettings(host, "properties"))],
  },
  {
    name: "version",
    summary: "Gives the version of the language.",
    example: ["version()", `"${LANGUAGE_VERSION}"`],
    overloads: [overload([], "String", () => LANGUAGE_VERSION)],
  },
  {
    name: "location",
    summary: "Describes where its argument is written.",
    example: ['location("here") then ($.end.column - $.start.column)', "6"],
    takesLocations: true,
    overloads: [overload([p.any("value")], "Location", (location) => location)],
  },
  {
    name: "locationString",
    summary: "Gives the line on which its argument is written.",
    example: ['locationString(1 + 1) contains "1 + 1"', "true"],
    takesLocations: true,
    overloads: [overload([p.object("value", "Any")], "String", (location) => location.get("text") ?? "")],
  },
  {
    name: "dataFormatsDescriptor",
    summary: "Describes each format: its MIME types, extensions and properties.",
    example: ['dataFormatsDescriptor().name contains "csv"', "true"],
    overloads: [overload([], "Array<DataFormatDescriptor>", (context) => arrayOf(context.describeFormats()))],
  },
  {
    name: "findDataFormatDescriptorByMime",
    summary: "Describes the format that reads and writes a MIME type, or gives null.",
    example: ['findDataFormatDescriptorByMime({"type": "text", subtype: "xml", parameters: {}}).name', '"xml"'],
    overloads: [
      overload([p.object("mime", "MimeType")], "DataFormatDescriptor | Null", (mime, context) => {
        const essence = ["type", "subtype"].map((part) => asString(mime.get(part) ?? null)).join("/");
        return context.describeFormats(essence.toLowerCase())[0] ?? null;
      }),
    ],
  },
];

const [STRING, NUMBER, BOOLEAN, OBJECT] = (["String", "Number", "Boolean", "Object"] as const).map((kind) =>
  kindType(kind),
);
const POSITION = recordType({ index: NUMBER, line: NUMBER, column: NUMBER });
const LOG_LEVEL = oneOf("DEBUG", "INFO", "WARN", "ERROR");
const LOGS = arrayType(OBJECT);
const EVAL_SUCCESS = recordType({ value: ANY, logs: LOGS });
const RUN_SUCCESS = recordType({ value: kindType("Binary"), mimeType: STRING, logs: LOGS });
const EXECUTION_FAILURE = recordType({ message: STRING, kind: STRING, logs: LOGS });
const TRY_FAILURE = recordType({
  kind: STRING,
  message: STRING,
  "stack?": arrayType(STRING),
  "stackTrace?": STRING,
  "location?": STRING,
});

export const library: LibraryModule = {
  summary: "Catching and raising errors, running other scripts, and asking about the engine.",
  functions: [...failureFunctions, ...scriptFunctions, ...functions],
  types: named({
    DataFormatDescriptor: recordType({ name: STRING, binary: BOOLEAN, defaultMimeType: STRING }),
    DataFormatProperty: recordType({ name: STRING, optional: BOOLEAN, "defaultValue?": ANY, description: STRING }),
    EvalResult: resultType(EVAL_SUCCESS, EXECUTION_FAILURE),
    EvalSuccess: EVAL_SUCCESS,
    ExecutionFailure: EXECUTION_FAILURE,
    Location: recordType({ "start?": POSITION, "end?": POSITION, locationString: STRING }),
    LogEntry: recordType({ level: LOG_LEVEL, timestamp: STRING, message: STRING }),
    LoggerService: recordType({ log: kindType("Function") }),
    LogLevel: LOG_LEVEL,
    MimeType: STRING,
    Position: POSITION,
    ReaderInput: recordType({
      value: kindType("Binary"),
      mimeType: STRING,
      "encoding?": STRING,
      "properties?": OBJECT,
    }),
    RunResult: resultType(RUN_SUCCESS, EXECUTION_FAILURE),
    RunSuccess: RUN_SUCCESS,
    RuntimeExecutionConfiguration: recordType({
      "timeOut?": NUMBER,
      "outputMimeType?": STRING,
      "maxStackSize?": NUMBER,
    }),
    SecurityManager: kindType("Function"),
    TryResult: resultType(ANY, TRY_FAILURE),
    TryResultFailure: TRY_FAILURE,
  }),
};
