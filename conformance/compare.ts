// npm run compare < FILE: runs each line as a script in both engines, with ¶ for a line break, and prints the differences.
import { readFileSync } from "node:fs";
import { agree, type Answer, askWeft, textOf } from "./question";
import { askReference } from "./reference";

function brief(answer: Answer): string {
  const text = textOf(answer);
  return "error" in answer && !answer.crashed
    ? text.split("\n")[0].slice(0, 200)
    : text.replaceAll("\n", "¶").slice(0, 600);
}

const lines = readFileSync(0, "utf8")
  .split("\n")
  .filter((line) => line.trim() !== "");
const questions = lines.map((line) => ({ script: line.replaceAll("¶", "\n") }));
let differences = 0;
askReference(questions).forEach((reference, index) => {
  const weft = askWeft(questions[index]);
  if (agree(reference, weft)) return;
  differences++;
  console.log(`${lines[index]}\n  reference: ${brief(reference)}\n  weft:      ${brief(weft)}`);
});
console.log(`${lines.length - differences} of ${lines.length} agree`);
