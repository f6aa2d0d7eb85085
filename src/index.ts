export type { CompileOptions, Inputs } from "./engine/compiled";
export type { RunOptions } from "./engine/execution";
export { type Input, input } from "./engine/input";
export type { ModuleSource, ModuleSources } from "./engine/library";
export { compile, type Output, type Script, type StreamOptions } from "./engine/script";
export { type ErrorCode, type Host, type Limits, type Location, type LogLevel, WeftError } from "./values";
