// npm run test:package: installs the package outside the checkout, as its users do.
import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const ROOT = join(__dirname, "..");
const INSTALL_MS = 600_000;
const USE_MS = 120_000;
const scratch = mkdtempSync(join(tmpdir(), "weft-package-"));

function execute(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] }).trim();
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`);
  }
}

function tarball(): string {
  const output = execute(ROOT, "npm", "pack", "--silent", "--pack-destination", scratch);
  return join(scratch, output.split("\n").at(-1)!);
}

/** A repository of the working tree as it stands, committed or not. */
function gitUrl(): string {
  const repository = join(scratch, "repository");
  const files = execute(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((path) => path && existsSync(join(ROOT, path)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  const git = (...args: string[]) =>
    execute(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
  git("init");
  git("add", ".");
  git("commit", "--message", "Copy the working tree");
  return `git+${pathToFileURL(repository).href}`;
}

const TYPED_PROGRAM = `
import { compile, defineFormat, defineFunction, input, property, WeftError } from "weft-dw";
import { excel } from "weft-dw/formats/excel";
import { modulesFrom, nodeHost } from "weft-dw/node";
const shout = defineFunction(["String", "Double | Null"], (text, times) => text.repeat(times ?? 1));
const list = defineFormat({
  id: "list",
  mimeTypes: ["text/x-list"],
  reader: { properties: { mark: property.string(",", "") }, read: (document, { mark }) => document.text().split(mark) },
});
const script = compile("payload", { modules: modulesFrom([]), functions: { lib: { shout } }, formats: [excel, list] });
export const text: string = script.run({ payload: input("1") }, { host: nodeHost(), limits: { timeMs: 1 } }).text;
export const isLate = (error: WeftError) => error.code === "LIMIT_TIME";
// @ts-expect-error A limit is a number.
script.run({}, { limits: { timeMs: "1" } });
// @ts-expect-error The argument is a string.
defineFunction(["String"], (text: number) => text);`;

afterAll(() => rmSync(scratch, { recursive: true }), USE_MS);

describe.each([
  ["a tarball", tarball],
  ["a git URL", gitUrl],
])("installed from %s", (_, source) => {
  const project = join(scratch, source.name);
  const node = (file: string, text: string) => {
    writeFileSync(join(project, file), text);
    return execute(project, process.execPath, file);
  };

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), "{}");
    execute(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source());
  }, INSTALL_MS);

  test("`require` works, and loads the libraries that a script needs", () => {
    const formats = JSON.stringify(["xml", "yaml", "excel"]);
    const script = `${formats} map ((read(write({a: [{b: "é"}]}, $), $)..b)[0] ++ dw::Crypto::MD5("")[0] ++ |2024-01-01|.year)`;
    const program = `console.log(require("weft-dw").compile(${JSON.stringify(script)}).evaluate().join())`;
    expect(node("required.cjs", program)).toBe("éd2024,éd2024,éd2024");
  });

  test("`import` works, and shares its classes with `require`", () => {
    const program = `
      import { createRequire } from "node:module";
      import { WeftError } from "weft-dw";
      import { avro } from "weft-dw/formats/avro";
      import { nodeHost } from "weft-dw/node";
      const script = createRequire(import.meta.url)("weft-dw").compile('readUrl("classpath://../x")', { formats: [avro] });
      try { script.run({}, { host: nodeHost({ folders: ["."] }) }); }
      catch (error) { console.log(error instanceof WeftError, error.code); }`;
    expect(node("imported.mjs", program)).toBe("true DENIED");
  });

  test.each([
    ["nodenext", ["typed.cts", "typed.mts"]],
    ["preserve", ["typed.ts"]],
  ])(
    "the types check with module %s",
    (module, files) => {
      for (const file of files) writeFileSync(join(project, file), TYPED_PROGRAM);
      const options = ["--strict", "--noEmit", "--target", "es2022", "--module", module];
      expect(execute(project, process.execPath, require.resolve("typescript/bin/tsc"), ...options, ...files)).toBe("");
    },
    USE_MS,
  );

  test("`weft` works, on its larger stack too", () => {
    const script = "fun down(n) = if (n == 0) 0 else 1 + down(n - 1) --- down(5000)";
    expect(execute(project, join(project, "node_modules/.bin/weft"), "run", script)).toBe("5000");
  });

  test(
    "the example service transforms, refuses and goes on",
    async () => {
      cpSync(join(ROOT, "examples/http-service/server.mjs"), join(project, "server.mjs"));
      const server = spawn(process.execPath, ["server.mjs"], { cwd: project, env: { PORT: "0" } });
      try {
        const origin = String(await once(server.stdout, "data")).match(/http:\S+/)![0];
        const transform = async (script: string, body = "a\n1") => {
          await fetch(`${origin}/mappings/m`, { method: "PUT", body: script });
          const options = { method: "POST", body, headers: { "content-type": "text/csv" } };
          const response = await fetch(`${origin}/mappings/m`, options);
          return [response.status, await response.json()];
        };
        expect(await transform(`"${"a".repeat(50)}!" matches /(a+)+/`)).toMatchObject([422, { code: "LIMIT_TIME" }]);
        expect(await transform('readUrl("classpath://server.mjs")')).toMatchObject([422, { code: "DENIED" }]);
        expect(await transform("payload", "a".repeat(2e6))).toMatchObject([413, {}]);
        expect(await transform("payload")).toEqual([200, [{ a: "1" }]]);
      } finally {
        server.kill();
      }
    },
    USE_MS,
  );
});
