import type { Location } from "../../src/index";
import { element } from "./dom";
import { Tabs } from "./tabs";

export interface Pane {
  readonly element: HTMLElement;
  focus(place?: Location): void;
}

const NARROWEST_PIXELS = 240;
const KEY_STEPS: Readonly<Record<string, number>> = { ArrowLeft: -32, ArrowRight: 32 };

/** Three panes side by side. On a narrow screen the inputs and the script take turns above the output. */
export class Layout {
  readonly element: HTMLElement;
  private readonly turns = new Tabs("Pane", (index) => this.bringForward(index));

  constructor(private readonly panes: readonly [inputs: Pane, script: Pane, output: Pane]) {
    const [inputs, script, output] = panes.map((pane) => pane.element);
    this.turns.element.classList.add("turns");
    this.element = element("main", {}, this.turns.element, inputs, this.splitter(0), script, this.splitter(1), output);
    this.bringForward(1);
  }

  focus(pane: Pane, place?: Location): void {
    const index = this.panes.indexOf(pane);
    if (index < 2) this.bringForward(index);
    pane.focus(place);
  }

  focusNext(step: number): void {
    const shown = this.panes.filter((pane) => !pane.element.classList.contains("vacant"));
    const index = shown.findIndex((pane) => pane.element.contains(document.activeElement));
    this.focus(shown[(index + step + shown.length) % shown.length]);
  }

  private bringForward(index: number): void {
    this.turns.show(["Inputs", "Script"], index);
    this.panes[index].element.classList.remove("behind");
    this.panes[1 - index].element.classList.add("behind");
  }

  /** The border after the pane at `index`, which a pointer or the arrow keys move. */
  private splitter(index: number): HTMLElement {
    const splitter = element("div", {
      class: "splitter",
      role: "separator",
      tabindex: "0",
      "aria-orientation": "vertical",
      "aria-label": "Resize the panes",
      "aria-valuenow": "50",
    });
    const move = (pixels: number): void => {
      const widths = this.panes.map((pane) => pane.element.getBoundingClientRect().width);
      const both = widths[index] + widths[index + 1];
      widths[index] = Math.max(NARROWEST_PIXELS, Math.min(widths[index] + pixels, both - NARROWEST_PIXELS));
      widths[index + 1] = both - widths[index];
      this.panes.forEach((pane, at) => pane.element.style.setProperty("--share", String(widths[at])));
      splitter.ariaValueNow = String(Math.round((100 * widths[index]) / both));
    };
    splitter.onkeydown = ({ key }) => {
      if (key in KEY_STEPS) move(KEY_STEPS[key]);
    };
    splitter.onpointerdown = (event) => {
      event.preventDefault();
      splitter.setPointerCapture(event.pointerId);
    };
    splitter.onpointermove = ({ pointerId, clientX }) => {
      if (splitter.hasPointerCapture(pointerId)) move(clientX - splitter.getBoundingClientRect().left);
    };
    return splitter;
  }
}
