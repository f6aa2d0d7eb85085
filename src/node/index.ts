export { nodeHost, type NodeHostOptions } from "./host";
export { modulesFrom } from "./modules";
