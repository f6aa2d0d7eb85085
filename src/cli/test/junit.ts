import { countOf, type Outcome, type Report, titleOf } from "./results";

/** What XML 1.0 cannot hold even as a reference. */
const FORBIDDEN = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function escape(text: string, special: RegExp): string {
  return text
    .replace(FORBIDDEN, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(special, (character) => `&#${character.charCodeAt(0)};`);
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escape(String(value), /[&<>"\t\n\r]/g)}"`)
    .join("");
}

function seconds(outcomes: readonly Outcome[]): string {
  return (outcomes.reduce((sum, { timeMs }) => sum + timeMs, 0) / 1000).toFixed(3);
}

function totals(outcomes: readonly Outcome[]): string {
  const [failures, errors] = [countOf(outcomes, "failed"), countOf(outcomes, "error")];
  return attributes({ tests: outcomes.length, failures, errors, time: seconds(outcomes) });
}

function testCase(outcome: Outcome, path: string): string[] {
  const { status, problem = "" } = outcome;
  const start = `    <testcase${attributes({ classname: path, name: titleOf(outcome), time: seconds([outcome]) })}`;
  if (status === "passed") return [`${start}/>`];
  const tag = status === "failed" ? "failure" : "error";
  const message = attributes({ message: problem.split("\n")[0] });
  return [`${start}>`, `      <${tag}${message}>${escape(problem, /[&<>\r]/g)}</${tag}>`, "    </testcase>"];
}

export function junitReport(reports: readonly Report[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${totals(reports.flatMap(({ outcomes }) => outcomes))}>`,
    ...reports.flatMap(({ path, outcomes }) => [
      `  <testsuite${attributes({ name: path })}${totals(outcomes)}>`,
      ...outcomes.flatMap((outcome) => testCase(outcome, path)),
      "  </testsuite>",
    ]),
    "</testsuites>\n",
  ].join("\n");
}
