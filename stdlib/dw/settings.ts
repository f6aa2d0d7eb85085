import { type Host, objectOf, type StoredObject, WeftError } from "../../src/values";

/** The host's environment or properties, as an object. */
export function grantedSettings(host: Host, which: "environment" | "properties"): StoredObject {
  const settings = host[which];
  if (!settings) throw new WeftError("DENIED", `The script may not read the ${which}: the host does not grant that`);
  return objectOf(settings);
}
