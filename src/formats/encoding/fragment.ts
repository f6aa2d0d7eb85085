/** A text that is written over and over, such as a key or a tag. Once that is plain, it is kept encoded. */
export class Fragment {
  writes = 0;
  byteCount = 0;
  /** Its UTF-8, four bytes to a word. */
  words: number[] | undefined = undefined;

  constructor(readonly text: string) {}

  keep(utf8: Uint8Array): void {
    this.byteCount = utf8.length;
    this.words = Array.from({ length: Math.ceil(utf8.length / 4) }, (_, word) =>
      utf8.subarray(word * 4, word * 4 + 4).reduce((bits, byte, place) => bits | (byte << (8 * place)), 0),
    );
  }
}
