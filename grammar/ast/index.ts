export type * from "./declarations";
export type * from "./expressions";
export type * from "./selectors";
export type * from "./types";
