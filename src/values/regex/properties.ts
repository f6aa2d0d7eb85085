import { type CharacterSet, complement } from "./character-set";

type Table = Readonly<Record<string, string | undefined>>;

const { raw } = String;
const CASED = raw`\p{Lowercase}\p{Uppercase}\p{Lt}`;
const IGNORABLE = raw`\0-\x08\x0e-\x1b\x7f-\x9f\p{Cf}`;
const JAVA_IDENTIFIER_START = raw`\p{L}\p{Nl}\p{Sc}\p{Pc}`;
const VISIBLE = raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Cf}\p{Co}`;

export const UNICODE_WORD = raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`;

/** By exact name. */
const POSIX_AND_JAVA: Table = {
  ASCII: raw`\0-\x7f`,
  Alnum: "a-zA-Z0-9",
  Alpha: "a-zA-Z",
  Blank: raw` \t`,
  Cntrl: raw`\0-\x1f\x7f`,
  Digit: "0-9",
  Graph: "!-~",
  Lower: "a-z",
  Print: " -~",
  Punct: raw`!-\/:-@\[-\x60\{-~`,
  Space: raw` \t-\r`,
  Upper: "A-Z",
  XDigit: "0-9a-fA-F",
  L1: raw`\0-\xff`,
  LD: raw`\p{L}\p{Nd}`,
  all: raw`\p{Any}`,
  javaAlphabetic: raw`\p{Alphabetic}`,
  javaDefined: raw`\p{Assigned}`,
  javaDigit: raw`\p{Nd}`,
  javaIdentifierIgnorable: IGNORABLE,
  javaIdeographic: raw`\p{Ideographic}`,
  javaISOControl: raw`\p{Cc}`,
  javaJavaIdentifierPart: raw`${JAVA_IDENTIFIER_START}\p{Nd}\p{Mc}\p{Mn}${IGNORABLE}`,
  javaJavaIdentifierStart: JAVA_IDENTIFIER_START,
  javaLetter: raw`\p{L}`,
  javaLetterOrDigit: raw`\p{L}\p{Nd}`,
  javaLowerCase: raw`\p{Lowercase}`,
  javaMirrored: raw`\p{Bidi_Mirrored}`,
  javaSpaceChar: raw`\p{Z}`,
  javaTitleCase: raw`\p{Lt}`,
  javaUnicodeIdentifierPart: raw`\p{ID_Continue}${IGNORABLE}`,
  javaUnicodeIdentifierStart: raw`\p{ID_Start}`,
  javaUpperCase: raw`\p{Uppercase}`,
  javaWhitespace: raw`\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000`,
};

/** The POSIX classes after `Is` or under the `U` flag, by lower-case name. */
const UNICODE_POSIX: Table = {
  alnum: raw`\p{Alphabetic}\p{Nd}`,
  alpha: raw`\p{Alphabetic}`,
  blank: raw`\p{Zs}\t`,
  cntrl: raw`\p{Cc}`,
  digit: raw`\p{Nd}`,
  graph: VISIBLE,
  lower: raw`\p{Lowercase}`,
  print: raw`${VISIBLE}\p{Zs}`,
  punct: raw`\p{P}`,
  space: raw`\p{White_Space}`,
  upper: raw`\p{Uppercase}`,
  xdigit: raw`\p{Nd}\p{Hex_Digit}`,
};

/** After `Is`, by lower-case name without underscores. */
const BINARY_PROPERTIES: Table = {
  ...UNICODE_POSIX,
  alphabetic: UNICODE_POSIX.alpha,
  assigned: raw`\p{Assigned}`,
  control: UNICODE_POSIX.cntrl,
  hexdigit: UNICODE_POSIX.xdigit,
  joincontrol: raw`\p{Join_Control}`,
  letter: raw`\p{L}`,
  lowercase: UNICODE_POSIX.lower,
  noncharactercodepoint: raw`\p{Noncharacter_Code_Point}`,
  punctuation: UNICODE_POSIX.punct,
  titlecase: raw`\p{Lt}`,
  uppercase: UNICODE_POSIX.upper,
  whitespace: UNICODE_POSIX.space,
  word: UNICODE_WORD,
};

/** What a class of one case becomes when case is ignored. */
const CASELESS: Table = {
  "a-z": "a-zA-Z",
  "A-Z": "a-zA-Z",
  [raw`\p{Lowercase}`]: CASED,
  [raw`\p{Uppercase}`]: CASED,
  [raw`\p{Ll}`]: raw`\p{LC}`,
  [raw`\p{Lu}`]: raw`\p{LC}`,
  [raw`\p{Lt}`]: raw`\p{LC}`,
};

export interface PropertyFlags {
  readonly ignoreCase: boolean;
  readonly unicodeClasses: boolean;
}

/** The set that `\p{name}` stands for, or its complement. */
export function propertySet(name: string, negated: boolean, flags: PropertyFlags): CharacterSet | undefined {
  const exact = membersOf(name, flags.unicodeClasses);
  if (exact === undefined) return undefined;
  const set = { members: (flags.ignoreCase && lookUp(CASELESS, exact)) || exact };
  return negated ? complement(set) : set;
}

function membersOf(name: string, unicodeClasses: boolean): string | undefined {
  const [, prefix = "", rest] = /^(\w+=|Is|In)?(.*)$/s.exec(name) ?? [];
  switch (prefix.toLowerCase()) {
    case "in":
    case "blk=":
    case "block=":
      return (require("./blocks") as typeof import("./blocks")).blockMembers(rest);
    case "sc=":
    case "script=":
      return builtIn(`Script=${titleCase(rest)}`);
    case "gc=":
    case "general_category=":
      return category(rest);
    case "is":
      return (
        lookUp(BINARY_PROPERTIES, rest.toLowerCase().replaceAll("_", "")) ??
        category(rest) ??
        builtIn(`Script=${titleCase(rest)}`) ??
        builtIn(titleCase(rest))
      );
    case "":
      return (unicodeClasses ? lookUp(UNICODE_POSIX, rest.toLowerCase()) : undefined) ?? category(rest);
    default:
      return undefined;
  }
}

function category(name: string): string | undefined {
  return lookUp(POSIX_AND_JAVA, name) ?? (name.length <= 2 ? builtIn(name) : undefined);
}

function lookUp(table: Table, name: string): string | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function titleCase(name: string): string {
  return name.toLowerCase().replace(/(?<![a-z])[a-z]/g, (initial) => initial.toUpperCase());
}

/** A property that JavaScript knows by this name. */
function builtIn(name: string): string | undefined {
  try {
    return new RegExp(`\\p{${name}}`, "u").source;
  } catch {
    return undefined;
  }
}
