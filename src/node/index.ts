export type { ReadPolicy } from "./confined";
export { nodeHost, type NodeHostOptions } from "./host";
export { modulesFrom } from "./modules";
