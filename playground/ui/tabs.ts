import { button, element, fill } from "./dom";

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** A row of tabs that is one stop for the Tab key, with the arrow keys moving within it. */
export class Tabs {
  readonly element: HTMLElement;
  private drawn = "";

  constructor(
    label: string,
    private readonly onSelect: (index: number) => void,
  ) {
    this.element = element("div", { class: "tabs", role: "tablist", "aria-label": label });
  }

  /** `faulty` names the tab that holds an error. */
  show(names: readonly string[], selected: number, faulty?: string): void {
    const wanted = JSON.stringify([names, selected, faulty]);
    if (wanted === this.drawn) return;
    this.drawn = wanted;
    const hadFocus = this.element.contains(document.activeElement);
    const tabs = names.map((name, index) => {
      const isSelected = index === selected;
      const state = { "aria-selected": String(isSelected), tabindex: isSelected ? "0" : "-1" };
      const fault = name === faulty && { class: "faulty", title: "Has an error" };
      const tab = button({ role: "tab", ...state, ...fault }, () => this.onSelect(index), name);
      tab.onkeydown = ({ key }) => {
        if (key in STEPS) this.onSelect((index + STEPS[key] + names.length) % names.length);
      };
      return tab;
    });
    fill(this.element, ...tabs);
    tabs[selected]?.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (hadFocus) tabs[selected]?.focus();
  }
}
