import { Dice } from "../dice";

const GAPS = ["\n", "  ", "\t", "\r\n    ", " /* c */ ", " // c\n"];

/** Text, regexes and dates, which are left alone; a space; or a mark that a gap may follow or precede. */
const PIECE = /"(?:\$\([^"]*\)|[^"])*"|\/\S+\/|\|\S+\||( )|(?<!@|\$|\?)([({[])|([)}\],])/g;

/** The same tokens with other spacing and comments. A piece's gap depends only on its surroundings, so it survives shrinking. */
export function respace(seed: string, body: string): string {
  return body.replace(PIECE, (piece: string, space?: string, opener?: string, closer?: string, at = 0) => {
    const dice = new Dice(seed + body.slice(Math.max(0, at - 2), at + 3));
    if (!dice.chance(20)) return piece;
    if (space) return /[,:]/.test(body[at - 1]) && dice.chance(50) ? "" : dice.pick(GAPS);
    if (opener) return body[at + 1] === "?" ? piece : opener + dice.pick(GAPS);
    return closer ? dice.pick(GAPS) + closer : piece;
  });
}
