import type { Property } from "../../src/tooling";
import { formatOf } from "../formats";
import type { WorkInput } from "../work/work";
import { element, fill, withCode } from "./dom";

type Settings = WorkInput["properties"];

const ESCAPES = [
  ["\t", "\\t"],
  ["\n", "\\n"],
  ["\r", "\\r"],
] as const;
/** An empty field means the default, so an empty string needs a spelling. */
const EMPTY = '""';

const spell = (value: string): string =>
  ESCAPES.reduce((text, [raw, spelled]) => text.replaceAll(raw, spelled), value) || EMPTY;
const unspell = (typed: string): string =>
  typed === EMPTY ? "" : ESCAPES.reduce((text, [raw, spelled]) => text.replaceAll(spelled, raw), typed);

/** A field for each property in the table of an input's reader. */
export class PropertiesForm {
  readonly element = element("div", { class: "properties", role: "group", "aria-label": "Reader properties" });
  private mimeType: string | undefined;
  private settings: Settings = {};

  constructor(private readonly onChange: (settings: Settings) => void) {}

  show({ mimeType, properties }: WorkInput): void {
    if (mimeType === this.mimeType && properties === this.settings) return;
    this.mimeType = mimeType;
    this.settings = properties;
    const rows = Object.entries(formatOf(mimeType)?.reader?.properties ?? {}).map(([name, property]) =>
      element(
        "label",
        {},
        element("span", {}, name),
        this.field(name, property),
        element("small", {}, ...withCode(property.summary)),
      ),
    );
    fill(
      this.element,
      ...rows,
      rows.length === 0 && element("p", { class: "muted" }, "This format has no properties."),
    );
  }

  private field(name: string, { type, choices, defaultValue }: Property): HTMLElement {
    const usual = defaultValue === undefined ? "" : spell(String(defaultValue));
    const options = type === "Boolean" ? ["true", "false"] : choices;
    const field = options
      ? element(
          "select",
          { name },
          new Option(usual && `${usual} (default)`, ""),
          ...options.map((option) => new Option(option)),
        )
      : element("input", { name, placeholder: usual, spellcheck: "false", autocapitalize: "off" });
    field.value = Object.hasOwn(this.settings, name) ? spell(this.settings[name]) : "";
    field.oninput = () => {
      const others = Object.entries(this.settings).filter(([other]) => other !== name);
      this.settings = Object.fromEntries(field.value === "" ? others : [...others, [name, unspell(field.value)]]);
      this.onChange(this.settings);
    };
    return field;
  }
}
