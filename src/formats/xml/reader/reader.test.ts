import { describe, expect, test } from "@jest/globals";
import { compile, input, WeftError } from "../../..";

const echo = compile("output application/json indent=false --- payload");

function read(content, properties = {}, host = {}) {
  return JSON.parse(echo.run({ payload: input(content, "application/xml", properties) }, { host }).text);
}

function failure(content, properties = {}, host = {}) {
  try {
    read(content, properties, host);
  } catch (error) {
    if (error instanceof WeftError) return error;
    throw error;
  }
  throw new Error("The document was read");
}

describe("a malformed document", () => {
  test.each([
    ["a wrong end tag", "<r>\n  <a>1</b>\n</r>", 2, 10, "Expected the end tag `</a>`"],
    ["a missing end tag", "<r>\n<a>1</a>", 2, 8, "ends before the end tag `</r>`"],
    ["an undeclared prefix", "<r>\r\n<a/>\r\n<p:a/></r>", 3, 6, "`xmlns:p` is missing"],
    ["an entity of HTML", "<r>a&nbsp;b</r>", 1, 10, "`&nbsp;` is not declared"],
    ["a bare ampersand", "<r><a>R & D</a><b>&lt;</b></r>", 1, 22, "write it as `&amp;`"],
    ["a repeated attribute", '<r><a k="1" k="2"/></r>', 1, 19, "duplicate attribute"],
    ["a second root", "<r/><s/>", 1, 7, "only one root"],
    ["a fault past the first piece", `<r>${"<a>1</a>\n".repeat(20_000)}<a b></a></r>`, 20_001, 5, "without value"],
  ])("%s is placed and explained", (_, content, line, column, message) => {
    const error = failure(content);
    expect(error).toMatchObject({ code: "INPUT", span: { line, column, excerpt: content.split(/\r?\n/)[line - 1] } });
    expect(error.message).toContain(message);
  });

  test("a long line is shown around the fault", () => {
    const { column, excerpt, excerptColumn } = failure(`<r>${"<a>1</a>".repeat(20_000)}<a b></a></r>`).span;
    expect(excerpt.slice(column - excerptColumn - 4)).toBe("<a b></a></r>");
  });
});

describe("encodings", () => {
  const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?><r>é</r>`;
  test.each([
    ["a declared ISO-8859-1", Buffer.from(declaring("ISO-8859-1"), "latin1"), "é"],
    ["a declared Cyrillic code page", Buffer.from(declaring("windows-1251"), "latin1"), "й"],
    ["UTF-16 with its mark", Buffer.from(`\uFEFF${declaring("UTF-16")}`, "utf16le"), "é"],
    ["UTF-8 that claims to be UTF-16", Buffer.from(declaring("utf-16")), "é"],
    ["text that is decoded already", declaring("ISO-8859-1"), "é"],
  ])("%s", (_, content, text) => expect(read(content)).toEqual({ r: text }));
});

describe("limits", () => {
  const nested = (depth) => "<a>".repeat(depth) + "</a>".repeat(depth);
  const generous = { supportDtd: true, maxEntityCount: 1e15 };
  const multiplying = (levels, seed, uses = 1) => {
    const entities = Array.from({ length: levels }, (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`);
    return `<!DOCTYPE r [<!ENTITY e0 "${seed}">${entities.join("")}]><r>${`&e${levels};`.repeat(uses)}</r>`;
  };

  test("the deepest document is read and written back", () => {
    const copy = compile(
      "output application/xml indent=false, writeDeclaration=false, inlineCloseOn='none' --- payload",
    );
    expect(copy.run({ payload: input(nested(1000), "application/xml") }).text).toBe(nested(1000));
  });

  test.each([
    ["deeper nesting", nested(1001), {}, "more than 1000 deep"],
    ["more expansions than asked for", multiplying(1, "x"), { supportDtd: true }, "`maxEntityCount`, 1,"],
    ["one huge entity", multiplying(12, "ha"), generous, "more than 10000000 characters"],
    ["many large entities", multiplying(6, "ha", 100), generous, "characters in all"],
    ["countless empty entities", multiplying(12, ""), generous, "characters in all"],
    ["a long chain of entities", multiplying(70, ""), generous, "nest more than 64"],
    ["a cycle", '<!DOCTYPE r [<!ENTITY a "&b;"><!ENTITY b "&a;">]><r>&a;</r>', generous, "refers to itself"],
    ["a parameter cycle", '<!DOCTYPE r [<!ENTITY % a "&#37;a;">%a;]><r/>', generous, "refers to itself"],
    ["a long attribute", '<r a="123"/>', { maxAttributeSize: 2 }, "`maxAttributeSize`"],
  ])("%s is refused", (_, content, properties, message) => {
    expect(failure(content, properties).message).toContain(message);
  });
});

describe("external entities", () => {
  const content = '<!DOCTYPE r SYSTEM "r.dtd" [<!ENTITY part SYSTEM "part.xml">]><r>&part;</r>';
  const files = { "r.dtd": '<!ENTITY firm "Acme">', "part.xml": '<?xml version="1.0"?><by>&firm;</by>' };
  const asked = { supportDtd: true, externalEntities: true, maxEntityCount: 2 };

  function hostWith(externalEntities) {
    const loaded = [];
    const readResource = (path) => {
      loaded.push(path);
      return Buffer.from(files[path]);
    };
    return { loaded, host: { externalEntities, readResource } };
  }

  test("load when the reader asks and the host grants", () => {
    expect(read(content, asked, hostWith(true).host)).toEqual({ r: { by: "Acme" } });
  });

  test.each([
    ["the host does not grant them", asked, false, "DENIED"],
    ["the reader does not ask", { supportDtd: true }, true, "INPUT"],
    ["the DTD is passed over", { externalEntities: true }, true, "INPUT"],
  ])("stay unread when %s", (_, properties, granted, code) => {
    const { host, loaded } = hostWith(granted);
    expect(failure(content, properties, host).code).toBe(code);
    expect(loaded).toEqual([]);
  });
});
