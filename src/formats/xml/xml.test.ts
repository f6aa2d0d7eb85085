import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { compile, input } from "../..";
import { drain, EMPTY_OBJECT, LazyObject, ObjectBuilder, plain, WeftObject } from "../../values";
import { chunkSizes } from "../testing/arbitraries";
import { documentOf, propertiesOf } from "../testing/direct";
import { inChunks } from "../testing/sources";
import { xml } from ".";

const seeded = { seed: 20_261, numRuns: 300 };

const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(""));
const texts = fc.constantFrom(
  ...["x", " ", "\n  ", "\r\n", "\r", "é", "😀", "] ", "] >", "&amp;", "&#13;", "a text that is quite long"],
  ...["<![CDATA[<a>]]>", "<![CDATA[ ]]>", "<!-- > -->", "<?p ?>"],
);
const attributes = fc
  .tuple(
    fc.constantFrom("", ' k="1"', " k='é\"'", '\n k = "a&lt;\tb>"'),
    fc.constantFrom("", "", ' xmlns="urn:d"', ' xmlns=""', ' xmlns:p="urn:q"', ' i:nil="true"', ' i:type="p:T" '),
  )
  .map((parts) => parts.join(""));
const { content } = fc.letrec((tie) => ({
  content: joined(fc.oneof({ maxDepth: 4 }, texts, tie("element"), tie("element")), 4),
  element: fc
    .tuple(fc.constantFrom("a", "b", "p:a", "ñ"), attributes, fc.option(tie("content")))
    .map(([name, rest, inner]) => (inner === null ? `<${name}${rest}/>` : `<${name}${rest}>${inner}</${name}>`)),
}));
const documents = content.map(
  (inner) => `<!DOCTYPE r><r k="1" xmlns:p="urn:p" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">${inner}</r>\n`,
);

function read(source, properties = {}, streamPath = undefined) {
  const document = documentOf(source, { name: "payload", streamPath });
  return xml.reader.read(document, { ...propertiesOf(xml.reader.properties), ...properties }, { host: {} });
}

/** All that a script could see of a value. */
function contentsOf(annotated) {
  const value = plain(annotated);
  const metadata = annotated?.metadata && contentsOf(annotated.metadata);
  if (!(value instanceof WeftObject)) return { value, metadata };
  return { metadata, pairs: drain(value.entries()).map((entry) => [keyOf(entry.key), contentsOf(entry.value)]) };
}

function keyOf({ name, namespace, attributes }) {
  return [name, namespace?.prefix ?? "", namespace?.uri ?? "", contentsOf(attributes ?? EMPTY_OBJECT)];
}

/** The keys along a path, and what is at its end. */
function select(annotated, [step, ...rest]) {
  if (step === undefined || !(plain(annotated) instanceof WeftObject)) return contentsOf(annotated);
  const entry = drain(plain(annotated).entries()).find(({ key }) => key.name === step);
  return entry && [keyOf(entry.key), select(entry.value, rest)];
}

describe("streaming", () => {
  test("gives what the whole document gives, wherever the chunks are cut", () => {
    const paths = fc.constantFrom(["r"], ["r", "a"], ["r", "b"], ["r", "a", "a"], ["r", "__text"], ["a"]);
    const sizes = chunkSizes(60);
    const modes = fc.record({ nullValueOn: fc.constantFrom("blank", "empty", "none") });
    const property = fc.property(documents, paths, sizes, modes, (text, path, cuts, properties) => {
      const streamed = read({ next: inChunks(Buffer.from(text), cuts) }, properties, path);
      expect(select(streamed, path)).toEqual(select(read(text, properties), path));
    });
    fc.assert(property, seeded);
  });

  test("gives each child as it arrives, and carries on after a source that had no bytes yet", () => {
    const waiting = ["<r><a>1</a><a>"];
    const next = () => {
      if (waiting.length === 0) throw new Error("no bytes yet");
      return waiting[0] === undefined ? undefined : Buffer.from(waiting.shift());
    };
    const root = read({ next }, {}, ["r"]).get("r");
    expect(root).toBeInstanceOf(LazyObject);
    const children = root.entries();
    expect(children().value).toBe("1");
    expect(children).toThrow("no bytes yet");
    waiting.push("2</a></r>", undefined);
    expect(drain(children).map(({ value }) => value)).toEqual(["2"]);
  });

  test("checks what follows the streamed element", () => {
    const document = read({ next: inChunks(Buffer.from("<r><c><a>1</a></c><z></r>"), [4]) }, {}, ["r", "c"]);
    expect(() => drain(document.get("r").get("c").entries())).toThrow("Expected the end tag `</z>`");
  });
});

test("the scanner and saxes alone agree, on faults and their places too", () => {
  const outcome = (text, supportDtd) => {
    try {
      return contentsOf(read(text, { supportDtd }));
    } catch ({ code, message, span }) {
      // saxes notices stray text where a piece ends.
      if (message.includes("outside of root")) return message;
      // The hint about `supportDtd` depends on the setting.
      return { code, span, message: message.replace(/; set .*/, "") };
    }
  };
  const slips = fc.constantFrom("", "", "<", ">", "/", '"', " ", ":", "=", "]]>", "\u0001", "\uFFFE", ' k="2"', "&");
  const property = fc.property(documents, fc.nat(), fc.nat(2), slips, (whole, place, cut, slip) => {
    const at = "<!DOCTYPE r>".length + (place % (whole.length - "<!DOCTYPE r>".length));
    const text = whole.slice(0, at) + slip + whole.slice(at + cut);
    // Once a DTD applies, saxes reads everything.
    expect(outcome(text, false)).toEqual(outcome(text, true));
  });
  fc.assert(property, { ...seeded, numRuns: 1500 });
});

describe("a round trip", () => {
  test("keeps any text, in an element and in an attribute, in any encoding", () => {
    const text = joined(fc.constantFrom(..."<>&\"']\r\n\t aé€😀\u0085", "]]>", "&amp;"), 20);
    const property = fc.property(
      text,
      fc.constantFrom("UTF-8", "UTF-16", "ISO-8859-1", "US-ASCII"),
      (value, charset) => {
        const script = `output application/xml escapeCR=true, encoding="${charset}" --- r @(k: value): value`;
        const written = compile(script).run({ value }).bytes;
        const attribute = new ObjectBuilder().add("k", value).build();
        const expected = new ObjectBuilder().add("r", value, undefined, attribute).build();
        expect(contentsOf(read(written, { nullValueOn: "none" }))).toEqual(contentsOf(expected));
      },
    );
    fc.assert(property, seeded);
  });

  test("keeps a document's names, namespaces, attributes and text", () => {
    const copy = compile(
      'output application/xml indent=false, escapeCR=true, inlineCloseOn="none", writeNilOnNull=true --- payload',
    );
    const properties = { nullValueOn: "none" };
    const property = fc.property(documents, (text) => {
      // CDATA has no way to escape a carriage return.
      fc.pre(!(text.includes("&#13;") && text.includes("CDATA")));
      const written = copy.run({ payload: input(text, "application/xml", properties) }).bytes;
      expect(select(read(written, properties), ["r"])).toEqual(select(read(text, properties), ["r"]));
    });
    fc.assert(property, seeded);
  });
});
