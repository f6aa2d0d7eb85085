import { SaxesParser } from "saxes";
import { Malformed } from "../../common/malformed";
import type { Attribute } from "./attributes";
import { type DocType, parseDocType } from "./doctype";
import { Dtd, type DtdOptions } from "./dtd";
import { PREDEFINED } from "./entities";
import type { TreeBuilder } from "./tree";

/** saxes takes an entity for text, so one that holds tags passes through it as this, which no document may have. */
const MARKUP = "\uFFFF";

/** Passes what saxes finds on to a builder. Namespaces are left to the builder, which resolves them faster. */
export class Events {
  docType: DocType | undefined = undefined;
  /** Set at the end of each tag. */
  isAfterTag = false;
  /** The start tags that come are known to the builder already. */
  isMuted = false;
  private dtd: Dtd | undefined = undefined;
  private attributes: Attribute[] | undefined = undefined;
  private lastClosed = "";
  /** The source that each `MARKUP` in the coming text stands for. */
  private markup: string[] = [];

  /** Without `dtdOptions` a DTD is passed over. */
  constructor(
    private readonly builder: TreeBuilder,
    private readonly dtdOptions: DtdOptions | undefined,
  ) {}

  get hasDtd(): boolean {
    return this.dtd !== undefined;
  }

  /** A parser that throws `Malformed` at the first fault. */
  createParser(fragment = false): SaxesParser {
    const { builder } = this;
    const parser = new SaxesParser({ fragment, position: false });
    parser.on("attribute", (attribute) => this.addAttribute(attribute));
    parser.on("opentag", ({ name }) => this.open(name));
    parser.on("text", (text) => this.addText(text));
    parser.on("cdata", (text) => builder.run.addSection(text));
    parser.on("closetag", ({ name }) => {
      this.lastClosed = name;
      this.isAfterTag = true;
      builder.close();
    });
    parser.on("doctype", (text) => this.readDocType(text));
    parser.on("error", ({ message }) => {
      throw new Malformed(this.explain(message));
    });
    parser.ENTITIES = new Proxy({}, { get: (_, name) => this.entity(String(name)) });
    return parser;
  }

  private addAttribute(attribute: Attribute): void {
    if (this.markup.length > 0) throw new Malformed(`An entity puts a \`<\` in the attribute \`${attribute.name}\``);
    (this.attributes ??= []).push(attribute);
  }

  private open(name: string): void {
    if (this.isMuted) return;
    const { attributes, dtd } = this;
    this.isAfterTag = true;
    this.attributes = undefined;
    this.builder.open(name, dtd ? dtd.withDefaults(name, attributes) : attributes);
  }

  private addText(text: string): void {
    const { markup, builder } = this;
    if (markup.length === 0) return builder.run.addText(text);
    this.markup = [];
    for (const [index, piece] of text.split(MARKUP).entries()) {
      builder.run.addText(piece);
      if (index < markup.length) this.createParser(true).write(markup[index]).close();
    }
  }

  private readDocType(text: string): void {
    this.docType = parseDocType(text);
    if (this.dtdOptions) this.dtd = new Dtd(this.docType, this.dtdOptions);
  }

  private entity(name: string): string {
    const predefined = PREDEFINED.get(name);
    if (predefined) return predefined;
    if (/[\s<&"']/.test(name)) throw new Malformed("An `&` before this place starts no entity; write it as `&amp;`");
    if (!this.dtd) {
      const hint = this.docType ? "; set `supportDtd` to use those of the DTD" : "";
      throw new Malformed(`The entity \`&${name};\` is not declared${hint}`);
    }
    const source = this.dtd.entities.expand(`&${name}`);
    if (!source.includes("<")) return this.dtd.decode(source);
    this.markup.push(source);
    return MARKUP;
  }

  private explain(message: string): string {
    if (message === "unexpected close tag.") return `Expected the end tag \`</${this.lastClosed}>\``;
    const unclosed = /^unclosed tag: (.*)/.exec(message);
    if (unclosed) return `The text ends before the end tag \`</${unclosed[1]}>\``;
    return `Malformed XML: ${message.replace(/\.$/, "")}`;
  }
}
