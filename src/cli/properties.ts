import { delimiter, sep } from "node:path";
import { compile, WeftError } from "../index";
import { readBytes } from "../node/files";
import { Input } from "../tooling";
import { warn } from "./terminal";

const FLATTEN = `output application/java
fun pairs(value, name) = value match {
  case is Object -> {(value pluck (field, key) -> pairs(field, name << key))}
  case is Array -> if (isEmpty(value filter ($ is Object or $ is Array))) {(name joinBy "."): value joinBy ","}
    else {(value map (item, index) -> pairs(item, name << index))}
  else -> {(name joinBy "."): (value default "") as String}
}
---
if (file is Object | Null) pairs(file default {}, []) else null`;

/** From a .properties or YAML file. Nested keys are joined by dots, and a list of simple values by commas. */
export function readPropertiesFile(path: string): Record<string, string> {
  const mimeType = /\.ya?ml$/i.test(path) ? "application/yaml" : "text/x-java-properties";
  const file = new Input(readBytes(path), mimeType, undefined, path);
  const pairs = compile(FLATTEN).evaluate({ file }, { onWarning: warn });
  if (pairs === null) throw new WeftError("INPUT", `${path} must hold keys with their values`);
  return pairs as Record<string, string>;
}

const SYSTEM_NAMES: Readonly<Record<string, string>> = { linux: "Linux", darwin: "Mac OS X", win32: "Windows" };

/** Those of Java's system properties that mean something without Java. */
export function systemProperties(): Record<string, string | undefined> {
  const { env, platform, arch } = process;
  return {
    "file.encoding": "UTF-8",
    "file.separator": sep,
    "java.io.tmpdir": env.TMPDIR ?? env.TEMP ?? "/tmp",
    "line.separator": platform === "win32" ? "\r\n" : "\n",
    "os.arch": arch === "x64" ? "amd64" : arch,
    "os.name": SYSTEM_NAMES[platform] ?? platform,
    "path.separator": delimiter,
    "user.dir": process.cwd(),
    "user.home": env.HOME ?? env.USERPROFILE,
    "user.name": env.USER ?? env.USERNAME,
  };
}
