import { type Kind, kindType } from "../../src/values";

/** The kinds that a script can name as a type. */
export const NAMED_KINDS: readonly Kind[] = [
  "Array",
  "Binary",
  "Boolean",
  "Date",
  "DateTime",
  "Key",
  "LocalDateTime",
  "LocalTime",
  "Namespace",
  "Null",
  "Number",
  "Object",
  "Period",
  "Range",
  "Regex",
  "String",
  "Time",
  "TimeZone",
  "Type",
  "Uri",
];

export const BOOLEAN = kindType("Boolean");
export const NUMBER = kindType("Number");
export const STRING = kindType("String");
