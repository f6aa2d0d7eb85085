import { type LibraryModule, overload, p } from "../../src/values";
import { grantedSettings } from "./settings";

export const library: LibraryModule = {
  summary: "The environment variables that the host grants.",
  functions: [
    {
      name: "envVar",
      summary: "Gives an environment variable, or null.",
      example: ['envVar("NO_SUCH_VARIABLE") default "unset"', '"unset"'],
      overloads: [
        overload(
          [p.string("name")],
          "String | Null",
          (name, { host }) => grantedSettings(host, "environment").get(name) ?? null,
        ),
      ],
    },
    {
      name: "envVars",
      summary: "Gives all the environment variables.",
      example: ["envVars() is Object", "true"],
      overloads: [overload([], "Dictionary<String>", ({ host }) => grantedSettings(host, "environment"))],
    },
  ],
};
