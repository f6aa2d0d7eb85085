// npm run conformance -- [PATH…] [--only TEXT]
import { parseArgs } from "node:util";
import { findCases } from "./case";
import { KNOWN_DIFFERENCES } from "./known-differences";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string", default: "" } },
});
const cases = (positionals.length > 0 ? positionals : ["conformance/cases", "examples"])
  .flatMap(findCases)
  .filter(({ name }) => name.includes(values.only));

const topics = new Map<string, { passed: number; total: number }>();
const counts = { passed: 0, failed: 0, known: 0 };
for (const { topic, name, check } of cases) {
  const problem = check();
  const reason = KNOWN_DIFFERENCES.get(name);
  const tally = topics.get(topic) ?? { passed: 0, total: 0 };
  topics.set(topic, { passed: tally.passed + Number(problem === undefined), total: tally.total + 1 });
  if (problem === undefined && reason === undefined) counts.passed++;
  else if (problem !== undefined && reason !== undefined) {
    counts.known++;
    console.log(`KNOWN ${name}: ${reason}\n`);
  } else {
    counts.failed++;
    console.log(`FAIL ${name}\n${problem ?? "It is listed as a known difference, but passes"}\n`);
  }
}

const width = Math.max(0, ...[...topics.keys()].map((topic) => topic.length));
for (const [topic, { passed, total }] of topics) console.log(`${topic.padEnd(width)}  ${passed}/${total}`);
console.log(`${counts.passed} passed, ${counts.failed} failed${counts.known > 0 ? `, ${counts.known} skipped` : ""}`);
process.exitCode = counts.failed > 0 || cases.length === 0 ? 1 : 0;
