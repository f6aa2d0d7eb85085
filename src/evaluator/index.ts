export { type Layout, Run } from "./frame";
export { type Library, Modules } from "./modules";
export { type Inputs, Program, type Use } from "./program";
export type { Binding } from "./scope";
export { errorAt, Site } from "./site";
export { constantOf } from "./literals";
