import type { Extension } from "@codemirror/state";
import { dataWeave } from "../editor/dataweave";
import { languageOf, PLAIN } from "../editor/languages";
import { Outlines } from "../engine/outlines";
import { formatOfFile } from "../formats";
import type { Store } from "../work/store";
import { isFilePath, SCRIPT_PATH, unusedName, type WorkFile } from "../work/work";
import { element, sizeLabel } from "./dom";
import { chooseFiles } from "./files";
import { iconButton } from "./icons";
import type { Intake } from "./intake";
import { nameField, showName } from "./name-field";
import type { Notices } from "./notices";
import { TabbedPane } from "./pane";

const NEW_MODULE = '%dw 2.0\n\nfun greet(name) = "Hello, $(name)"\n';

/** The script, and after it the modules and schemas. */
export class ScriptPane extends TabbedPane {
  readonly element: HTMLElement;
  private readonly path = nameField("File name", (path) => this.rename(path));
  private readonly bar: HTMLElement;
  private readonly dataWeave: Extension;

  constructor(store: Store, notices: Notices, intake: Intake) {
    super(store, "Script and files");
    const outlines = new Outlines();
    this.dataWeave = dataWeave({
      inputNames: () => store.work.inputs.map(({ name }) => name),
      outline: () => outlines.of(store.work),
    });
    const remove = (): void =>
      notices.editUndoably(
        store,
        { files: store.work.files.filter((file) => file !== this.file) },
        `Removed ${this.file?.path}.`,
      );
    this.bar = element("div", { class: "bar" }, this.path, iconButton("remove", "Remove this file", remove));
    const header = element(
      "header",
      {},
      element("h2", {}, "Script"),
      this.tabs.element,
      iconButton("add", "Add a module or schema", () => this.add()),
      iconButton("upload", "Open a script, module or schema", () =>
        chooseFiles((files) => void intake.take(files, "script")),
      ),
    );
    this.element = element(
      "section",
      { class: "pane script", "aria-label": "Script" },
      header,
      this.bar,
      this.editor.element,
    );
  }

  protected get names(): string[] {
    return [SCRIPT_PATH, ...this.store.work.files.map(({ path }) => path)];
  }

  protected get showsText(): boolean {
    return !(this.file?.content instanceof Uint8Array);
  }

  /** Absent while the script itself is selected. */
  private get file(): WorkFile | undefined {
    return this.store.work.files[this.selected - 1];
  }

  protected render(): void {
    const { file, store } = this;
    this.bar.hidden = !file;
    const { path, content } = file ?? { path: SCRIPT_PATH, content: store.work.script };
    showName(this.path, path);
    const page = { key: path, label: file ? `File ${path}` : "Script" };
    if (typeof content === "string") {
      const onEdit = (text: string): void => (file ? this.change({ content: text }) : store.edit({ script: text }));
      this.editor.show({ ...page, text: content, language: this.languageOf(path), onEdit });
    } else {
      this.editor.show({
        ...page,
        text: "",
        language: PLAIN,
        placeholder: `${sizeLabel(content.length)}, kept as they are`,
      });
    }
  }

  private languageOf(path: string): Extension {
    if (path.endsWith(".dwl")) return this.dataWeave;
    return languageOf(/\.(ffd|esl)$/i.test(path) ? "yaml" : (formatOfFile(path)?.id ?? "text"));
  }

  private change(changes: Partial<WorkFile>): void {
    this.store.edit({
      files: this.store.work.files.map((file) => (file === this.file ? { ...file, ...changes } : file)),
    });
  }

  private rename(path: string): string | undefined {
    if (path !== this.file?.path && this.names.includes(path)) return "Another file has this name.";
    if (!isFilePath(path)) {
      return "Give a relative path, such as lib/Money.dwl, that does not start with inputs/ or out.";
    }
    this.change({ path });
    return undefined;
  }

  private add(): void {
    const { names } = this;
    const path = unusedName(names, (suffix) => `Utils${suffix}.dwl`);
    this.store.edit({ files: [...this.store.work.files, { path, content: NEW_MODULE }] });
    this.select(names.length);
    this.path.select();
  }
}
