// How a piece of work is put to the engine.
import { type CompileOptions, type Host, input, type Inputs } from "../../src/index";
import { type CompiledScript, compileScript, decodeDocument } from "../../src/tooling";
import { heavyFormats } from "../heavy-formats";
import { inputDirectives } from "../language/header";
import { bytesOf } from "../work/content";
import { SCRIPT_PATH, type Work } from "../work/work";

export function compileOptionsOf({ inputs, files }: Work): CompileOptions {
  const modules = files
    .filter(({ path }) => path.endsWith(".dwl"))
    .map(({ path, content }): [string, string] => [path, decodeDocument(bytesOf(content), path, () => {})]);
  return {
    name: SCRIPT_PATH,
    inputs: inputs.map(({ name }) => name),
    modules: new Map(modules),
    formats: heavyFormats(),
  };
}

export function inputsOf({ inputs }: Work): Inputs {
  return Object.fromEntries(
    inputs.map(({ name, content, mimeType, properties }) => [name, input(content, mimeType, properties)]),
  );
}

/** A script reaches the work's own files and nothing else. */
export function hostOf({ files }: Work): Host {
  return {
    runScripts: true,
    environment: {},
    properties: {},
    readResource(path) {
      const file = files.find((candidate) => candidate.path === path.replace(/^\.?\//, ""));
      return file && bytesOf(file.content);
    },
  };
}

/** A script that gives an input as JSON. Of the work's script, which may be half typed, it takes the `input` directives. */
export function scriptReading(work: Work, inputName: string): CompiledScript {
  const header = [...inputDirectives(work.script), "output application/json"].join("\n");
  return compileScript(`${header}\n---\n${inputName}`, compileOptionsOf(work));
}
