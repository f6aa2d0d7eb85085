// npm run record -- [PATH…]: writes the reference engine's results into case files.
import { isUtf8 } from "node:buffer";
import { readFileSync, writeFileSync } from "node:fs";
import { parseDocument, Scalar, type YAMLMap, type YAMLSeq } from "yaml";
import { caseFilesIn, type ListedCase } from "./case";
import { type Answer, textOf } from "./question";
import { askReference } from "./reference";

function store(entry: YAMLMap, answer: Answer): void {
  for (const key of ["out", "outBase64", "fails"]) entry.delete(key);
  if ("error" in answer) entry.set("fails", "true");
  else if (!isUtf8(answer.bytes)) entry.set("outBase64", Buffer.from(answer.bytes).toString("base64"));
  else {
    const out = new Scalar(textOf(answer));
    // Trailing spaces are part of the result, and editors strip them from block scalars.
    if (/[ \t]$|\r/m.test(out.value)) out.type = "QUOTE_DOUBLE";
    else if (!out.value.includes("\n")) out.type = out.value.includes("'") ? "QUOTE_DOUBLE" : "QUOTE_SINGLE";
    entry.set("out", out);
  }
}

const paths = process.argv.slice(2);
for (const file of (paths.length > 0 ? paths : ["conformance/cases"]).flatMap(caseFilesIn)) {
  const document = parseDocument(readFileSync(file, "utf8"), { schema: "failsafe" });
  if (document.errors.length > 0) throw new Error(`${file}: ${document.errors[0].message}`);
  const entries = (document.contents as YAMLSeq<YAMLMap>).items.filter((entry) => !entry.has("differs"));
  const questions = entries.map((entry) => entry.toJS(document) as ListedCase);
  askReference(questions).forEach((answer, index) => {
    store(entries[index], answer);
    if ("error" in answer) console.log(`${file}: "${questions[index].name}" fails: ${answer.error.split("\n")[0]}`);
  });
  writeFileSync(file, document.toString({ lineWidth: 0, doubleQuotedMinMultiLineLength: Infinity }));
}
