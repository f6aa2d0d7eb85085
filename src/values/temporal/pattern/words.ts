import type { Moment } from "../moment";
import type { Element, Part } from "./element";
import type { Field } from "./fields";
import type { DateLocale, NameList, Width } from "./locale";
import type { Reading } from "./reading";

/** A field as a name: of a month, of a day, of an era. */
export class Word implements Element {
  readonly needs: Part;

  constructor(
    private readonly field: Field,
    private readonly list: NameList,
    private readonly width: Width,
  ) {
    this.needs = field.part;
  }

  format(moment: Moment, locale: DateLocale): string {
    return locale.names[this.list][this.width][this.field.of(moment, locale) - this.field.min];
  }

  read(reading: Reading): boolean {
    const names = reading.locale.names[this.list][this.width];
    const index = reading.longestOf(names);
    return index >= 0 && reading.accept(this.field, this.field.min + index, names[index].length);
  }
}
