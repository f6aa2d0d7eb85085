import { type CaseFolding, type CharacterSet, complement, intersection, range, union } from "./character-set";
import { propertySet, UNICODE_WORD } from "./properties";
import type { Scanner } from "./scanner";
import { untranslatable } from "./tree";

const { raw } = String;

const CONTROL_ESCAPES: Readonly<Record<string, number>> = { a: 7, t: 9, n: 10, f: 12, r: 13, e: 27 };

const SHORTHANDS: Readonly<Record<string, { readonly usual: string; readonly unicode?: string }>> = {
  d: { usual: "0-9", unicode: raw`\p{Nd}` },
  s: { usual: raw` \t-\r`, unicode: raw`\p{White_Space}` },
  w: { usual: raw`\w`, unicode: UNICODE_WORD },
  h: { usual: raw` \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000` },
  v: { usual: raw`\n-\r\x85\u2028\u2029` },
};

/** Complements spelled as members keep common classes such as `[\s\S]` and `[\W_]` one JavaScript class. */
const COMPLEMENTS: Readonly<Record<string, string>> = { D: raw`\D`, W: raw`\W`, S: raw`\0-\x08\x0e-\x1f!-\u{10ffff}` };

/** Reads whatever takes exactly one character: a class, a shorthand, a property, an escape or the character itself. */
export function readCharacterSet(scanner: Scanner): CharacterSet {
  if (scanner.take("[")) return readClass(scanner);
  const named = readNamedSet(scanner);
  if (named) return named;
  const code = readCodePoint(scanner);
  return range(code, code, foldingOf(scanner));
}

function foldingOf(scanner: Scanner): CaseFolding {
  if (!scanner.has("i")) return "none";
  return scanner.has("u") || scanner.has("U") ? "unicode" : "ascii";
}

function readClass(scanner: Scanner): CharacterSet {
  const negated = scanner.take("^");
  const operands: CharacterSet[][] = [[]];
  do {
    if (scanner.sees("")) throw scanner.invalid("a `[` is not closed");
    if (scanner.take("&&")) operands.push([]);
    else operands[operands.length - 1].push(readMember(scanner));
  } while (!scanner.take("]"));
  const sets = operands.filter((members) => members.length > 0).map(union);
  if (sets.length === 0) throw scanner.invalid("`&&` has nothing on either side");
  return negated ? complement(intersection(sets)) : intersection(sets);
}

function readMember(scanner: Scanner): CharacterSet {
  if (scanner.take("[")) return scanner.nested(() => readClass(scanner));
  const named = readNamedSet(scanner);
  if (named) return named;
  const first = readCodePoint(scanner);
  if (!scanner.match(/^-(?=[^[\]])/)) return range(first, first, foldingOf(scanner));
  if (readNamedSet(scanner)) throw scanner.invalid("a range ends in a class of characters");
  const last = readCodePoint(scanner);
  if (last < first) throw scanner.invalid(`the range \`${String.fromCodePoint(first, 0x2d, last)}\` runs backwards`);
  return range(first, last, foldingOf(scanner));
}

function readNamedSet(scanner: Scanner): CharacterSet | undefined {
  const unicodeClasses = scanner.has("U");
  const letter = scanner.match(/^\\([dswhv])/i)?.[1];
  if (letter) {
    if (!unicodeClasses && letter in COMPLEMENTS) return { members: COMPLEMENTS[letter] };
    const { usual, unicode = usual } = SHORTHANDS[letter.toLowerCase()];
    return { members: unicodeClasses ? unicode : usual, negated: !(letter in SHORTHANDS) };
  }
  const property = scanner.match(/^\\(p)(?:\{([^}]*)\}|([a-z]))/i);
  if (!property) return undefined;
  const flags = { ignoreCase: scanner.has("i"), unicodeClasses };
  const set = propertySet(property[2] ?? property[3], property[1] === "P", flags);
  if (!set) throw untranslatable(scanner.source, `the unknown property \`${property[0]}\``);
  return set;
}

function readCodePoint(scanner: Scanner): number {
  const pair = scanner.match(/^\\u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/);
  if (pair) return codePointOf(String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)));
  const hexadecimal = scanner.match(/^\\(?:x([\da-fA-F]{2})|x\{([\da-fA-F]+)\}|u([\da-fA-F]{4}))/);
  if (hexadecimal) {
    const code = parseInt(hexadecimal[1] ?? hexadecimal[2] ?? hexadecimal[3], 16);
    if (code > 0x10ffff) throw scanner.invalid(`\`${hexadecimal[0]}\` is beyond Unicode`);
    return code;
  }
  const octal = scanner.match(/^\\0([0-3][0-7]{2}|[0-7]{1,2})/);
  if (octal) return parseInt(octal[1], 8);
  const control = scanner.match(/^\\c(.)/s);
  if (control) return codePointOf(control[1]) ^ 64;
  if (scanner.sees("\\N{")) throw untranslatable(scanner.source, "a character by its name, `\\N{…}`");

  const [, backslash, character = ""] = scanner.match(/^(\\?)(.?)/su) ?? [];
  if (character === "") throw scanner.invalid(backslash ? "it ends in a `\\`" : "it ends too early");
  if (!backslash || !/[a-zA-Z\d]/.test(character)) return codePointOf(character);
  if (character in CONTROL_ESCAPES) return CONTROL_ESCAPES[character];
  throw scanner.invalid(`\`\\${character}\` is not an escape that can stand there`);
}

function codePointOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}
