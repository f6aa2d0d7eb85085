import type { Location } from "../../src/index";
import { placeOf } from "../../src/tooling";
import { Editor } from "../editor/editor";
import { languageOfPreview, PLAIN } from "../editor/languages";
import type { Problem, RunOutput, RunResult } from "../engine/protocol";
import { extensionOf, formatName } from "../formats";
import { button, type Child, element, fill, sizeLabel, withCode } from "./dom";
import { download } from "./files";
import { iconButton } from "./icons";
import { LogPane } from "./log-pane";
import type { Notices } from "./notices";
import { captionOf } from "./pane";

const PAGE = { key: "output", label: "Output" };

/** The result, or what went wrong above the last result, and the log. */
export class OutputPane {
  readonly element: HTMLElement;
  private readonly editor = new Editor();
  private readonly log = new LogPane();
  private readonly format = element("span", { class: "chip" });
  private readonly figures = element("span", { class: "figures" });
  private readonly problem = element("div", { class: "problem", role: "status" });
  private readonly caption = element("p", { class: "caption" });
  private readonly copier = iconButton("copy", "Copy the output", () => this.copy());
  private readonly downloader = iconButton("download", "Download the output", () => this.download());
  /** Absent while the work has a problem. */
  private output: RunOutput | undefined;

  constructor(
    private readonly notices: Notices,
    private readonly goTo: (place: Location) => void,
  ) {
    this.element = element(
      "section",
      { class: "pane output", "aria-label": "Output" },
      element("header", {}, element("h2", {}, "Output"), this.format, this.figures, this.copier, this.downloader),
      this.problem,
      this.caption,
      this.editor.element,
      this.log.element,
    );
  }

  /** For other work, whose errors are not to stand above this work's result. */
  clear(): void {
    this.show({ log: [] });
    this.format.textContent = this.caption.textContent = "";
    this.editor.show({ ...PAGE, text: "", language: PLAIN });
  }

  showBusy(): void {
    this.element.ariaBusy = "true";
  }

  show({ output, problem, log }: RunResult): void {
    this.output = output;
    this.element.ariaBusy = "false";
    this.element.classList.toggle("stale", !output);
    this.downloader.disabled = !output;
    this.copier.disabled = output?.preview.kind !== "text" || output.preview.isCut;
    this.figures.textContent = output ? `${sizeLabel(output.bytes.length)} · ${Math.ceil(output.elapsedMs)} ms` : "";
    this.log.show(log);
    fill(this.problem, ...(problem ? this.describe(problem) : []));
    if (!output) return;
    const { mimeType, preview, bytes } = output;
    this.format.textContent = formatName(mimeType);
    this.caption.textContent = captionOf(preview, bytes.length);
    this.editor.show({ ...PAGE, text: preview.text, language: languageOfPreview(preview, mimeType) });
  }

  focus(): void {
    this.editor.focus();
  }

  download(): void {
    if (this.output) download(`output${extensionOf(this.output.mimeType)}`, this.output.bytes);
  }

  private async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.output?.preview.text ?? "");
      this.notices.tell("Copied the output.");
    } catch {
      this.notices.warn("The browser does not let this page copy. Select the output and copy it yourself.");
    }
  }

  private describe({ message, span, calls = [] }: Problem): Child[] {
    const link = (place: Location): HTMLElement => button({ class: "place" }, () => this.goTo(place), placeOf(place));
    return [
      element("div", {}, element("strong", {}, "Error"), span && link(span)),
      element("p", { class: "message" }, ...withCode(message)),
      ...calls.map((call) => element("p", { class: "call" }, `in ${call.name}, called at `, link(call.span))),
    ];
  }
}
