export { fromJavaScript } from "./incoming";
export { ExactNumber, JAVA_CLASS } from "./marks";
export { toJavaScript } from "./outgoing";
