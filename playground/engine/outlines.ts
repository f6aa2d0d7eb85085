import { inputDirectives } from "../language/header";
import type { Work } from "../work/work";
import { Engine } from "./client";
import type { Outline } from "./protocol";

/** Whether the inputs of both are sure to read alike. */
export function readAlike(first: Work, second: Work | undefined): boolean {
  const directives = ({ script }: Work): string => inputDirectives(script).join("\n");
  return first.inputs === second?.inputs && first.files === second.files && directives(first) === directives(second);
}

/** The outline of the inputs, made when it is first wanted, in a worker that no slow script holds up. */
export class Outlines {
  private readonly engine = new Engine();
  private latest: { work: Work; outline: Promise<Outline | undefined> } | undefined;

  of(work: Work): Promise<Outline | undefined> {
    if (!this.latest || !readAlike(work, this.latest.work)) {
      this.latest = { work, outline: this.engine.ask("outline", work).catch(() => undefined) };
    }
    return this.latest.outline;
  }
}
