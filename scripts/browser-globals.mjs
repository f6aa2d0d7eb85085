// Stands in, within the browser build only, for the Node globals that libraries expect.
export { Buffer } from "buffer";
