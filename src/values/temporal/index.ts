import { lazy } from "../cache";

export * from "./temporal";

/** Everything that makes or works on dates. It loads the calendar library, so only scripts that use dates pay for it. */
export const temporals = lazy(() => require("./facade") as typeof import("./facade"));
