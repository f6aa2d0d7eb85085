// Puts the page together.
import type { Location } from "../src/index";
import type { Problem } from "./engine/protocol";
import { Runner } from "./engine/runner";
import { fill } from "./ui/dom";
import { acceptDrops } from "./ui/files";
import { InputsPane } from "./ui/inputs-pane";
import { Intake } from "./ui/intake";
import { Layout } from "./ui/layout";
import { Notices } from "./ui/notices";
import { OutputPane } from "./ui/output-pane";
import { ScriptPane } from "./ui/script-pane";
import { bindShortcuts } from "./ui/shortcuts";
import { restoreTheme } from "./ui/theme";
import { SavingSign, toolbar } from "./ui/toolbar";
import { Session } from "./work/session";
import { Store } from "./work/store";

const store = new Store();
const notices = new Notices();
const sign = new SavingSign();
const session = new Session(store, {
  onSaving: (state) => sign.show(state),
  onTrouble: (message) => notices.warn(message),
});
const intake = new Intake(store, session, notices);
const inputs = new InputsPane(store, notices, intake);
const script = new ScriptPane(store, notices, intake);
const output = new OutputPane(notices, goTo);
const layout = new Layout([inputs, script, output]);
let problem: Problem | undefined;

function goTo(place: Location | undefined): void {
  const pane = place && [inputs, script].find((candidate) => candidate.holds(place));
  if (pane) layout.focus(pane, place);
}

store.subscribe((change) => {
  if (change === "opened") output.clear();
});
const runner = new Runner(store, {
  onStart: () => output.showBusy(),
  onResult(result) {
    problem = result.problem;
    output.show(result);
    for (const pane of [inputs, script]) pane.showProblem(problem);
  },
});

bindShortcuts({
  run: () => runner.runAfter(0),
  download: () => output.download(),
  goToError: () => goTo(problem?.span),
  focusPane: (step) => layout.focusNext(step),
});
acceptDrops((files) => void intake.take(files, { index: inputs.selected }));
restoreTheme();

void session.start().then(() => {
  fill(
    document.getElementById("page") as HTMLElement,
    toolbar(store, session, notices, sign),
    layout.element,
    notices.element,
  );
});
