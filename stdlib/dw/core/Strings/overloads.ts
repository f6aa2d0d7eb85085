import { nullGivesNull, type Overload, overload, p, type Value } from "../../../../src/values";

/** A function of one text, which answers null with null. */
export function ofText(result: string, body: (text: string) => Value): Overload[] {
  return [overload([p.string("text")], result, body), nullGivesNull()];
}

/** A function from a text and another, called `name`, to a text. It answers a null first text with null. */
export function ofTwoTexts(name: string, body: (text: string, other: string) => Value): Overload[] {
  return [overload([p.string("text"), p.string(name)], "String", body), nullGivesNull(p.string(name))];
}
