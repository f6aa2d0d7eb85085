import {
  asBoolean,
  asNumber,
  asString,
  describeValue,
  didYouMean,
  plain,
  type StoredObject,
  toDouble,
  unlessUncoercible,
  type Value,
  WeftError,
} from "../values";

/** A setting of a reader or writer. The docs' tables come from these. */
export interface Property<Setting = unknown> {
  readonly type: "String" | "Number" | "Boolean" | "Any";
  readonly summary: string;
  readonly defaultValue: Setting;
  readonly choices?: readonly string[];
  /** What a text that is none of the choices stands for, where that is no error. */
  readonly otherwise?: { readonly setting: Setting };
  /** Gives `undefined`, or fails to coerce, for a value that does not fit. */
  readonly parse: (value: Value) => Setting | undefined;
}

export type PropertyTable = Readonly<Record<string, Property>>;

export type PropertiesOf<Table extends PropertyTable> = { readonly [Name in keyof Table]: Table[Name]["defaultValue"] };

export const property = {
  boolean(defaultValue: boolean, summary: string): Property<boolean> {
    return { type: "Boolean", summary, defaultValue, parse: asBoolean };
  },

  number<Default extends number | undefined>(defaultValue: Default, summary: string): Property<number | Default> {
    return { type: "Number", summary, defaultValue, parse: (value) => toDouble(asNumber(value)) };
  },

  string<Default extends string | undefined>(defaultValue: Default, summary: string): Property<string | Default> {
    return { type: "String", summary, defaultValue, parse: asString };
  },

  choice<const Choice extends string, Default extends Choice | undefined>(
    choices: readonly Choice[],
    defaultValue: Default,
    summary: string,
  ): Property<Choice | Default> {
    const parse = (value: Value): Choice | undefined =>
      choices.find((choice) => choice.toLowerCase() === asString(value).toLowerCase());
    return { type: "String", summary, defaultValue, choices, parse };
  },

  /** A choice that the engine does not check: it takes any other text, even one in other capitals, for `off`. */
  mode<const Choice extends string, Default extends Choice | undefined>(
    choices: readonly Choice[],
    defaultValue: Default,
    off: NoInfer<Choice | Default>,
    summary: string,
  ): Property<Choice | Default> {
    const parse = (value: Value): Choice | undefined => choices.find((choice) => choice === asString(value));
    return { type: "String", summary, defaultValue, choices, otherwise: { setting: off }, parse };
  },

  value(summary: string): Property<Value | undefined> {
    return { type: "Any", summary, defaultValue: undefined, parse: (value) => value };
  },
};

/** What every writer accepts. */
export const OUTPUT_PROPERTIES = {
  bufferSize: property.number(8192, "Bytes gathered before they are passed on, when `deferred` is true."),
  deferred: property.boolean(false, "Passes output on in pieces of `bufferSize` rather than in larger ones."),
};

/** What every writer of text accepts. */
export const TEXT_OUTPUT_PROPERTIES = {
  ...OUTPUT_PROPERTIES,
  encoding: property.string(undefined, "The charset of the output; UTF-8 if not given."),
};

/**
 * The defaults, overridden by a MIME type's `parameters`, overridden by what is `stated`.
 * An unknown parameter is passed over, since HTTP brings those; an unknown stated property is an error.
 */
export function resolveProperties(
  table: PropertyTable,
  owner: string,
  parameters: ReadonlyMap<string, string>,
  stated: StoredObject,
  warn?: (message: string) => void,
): Record<string, unknown> {
  const names = Object.keys(table);
  const settings: Record<string, unknown> = {};
  for (const name of names) {
    const parameter = parameters.get(name.toLowerCase());
    const setting = parameter === undefined ? undefined : unlessUncoercible(() => table[name].parse(parameter));
    settings[name] = setting ?? table[name].defaultValue;
  }
  for (let index = 0; index < stated.size; index++) {
    const [name, value] = [stated.nameAt(index), stated.valueAt(index)];
    if (!Object.hasOwn(table, name)) {
      const valid = names.length > 0 ? `Its properties are ${names.sort().join(", ")}.` : "It has none.";
      throw new WeftError("FORMAT", `The ${owner} has no property \`${name}\`.${didYouMean(name, names)} ${valid}`);
    }
    if (plain(value) !== null) settings[name] = parseSetting(table[name], value, `\`${name}\` of the ${owner}`, warn);
  }
  return settings;
}

function parseSetting(
  { parse, choices, type, otherwise }: Property,
  value: Value,
  subject: string,
  warn?: (message: string) => void,
): unknown {
  const setting = unlessUncoercible(() => parse(value));
  if (setting !== undefined) return setting;
  const expected = choices ? `one of ${choices.join(", ")}` : `a ${type}`;
  const problem = `The property ${subject} must be ${expected}, not ${describeValue(value)}`;
  if (!otherwise || typeof plain(value) !== "string") throw new WeftError("FORMAT", problem);
  warn?.(`${problem}, which turns it off.`);
  return otherwise.setting;
}
