import type { Codec } from "../fields/codec";

type Usage = "mandatory" | "optional" | "unused";

export interface Occurrence {
  /** The key in what is read and written. */
  readonly name: string;
  readonly usage: Usage;
  /** The most repetitions, which may be `Infinity`. */
  readonly count: number;
  /** The value is an array. */
  readonly repeats: boolean;
}

interface Part extends Occurrence {
  /** The room that one repetition takes at most. */
  readonly length: number;
  /** The earlier field that says how many repetitions are in use: OCCURS DEPENDING ON. */
  readonly control: Element | undefined;
}

export interface Element extends Part {
  readonly is: "element";
  readonly codec: Codec;
  /** The value that marks the record as being of this segment. */
  readonly tag: string | undefined;
  /** Some table names this field as its `control`. */
  isControl: boolean;
}

export interface Composite extends Part {
  readonly is: "composite";
  readonly fields: readonly Field[];
  /** The fields are views of the same positions: REDEFINES. */
  readonly overlays: boolean;
}

export type Field = Element | Composite;

export interface Tag {
  readonly offset: number;
  readonly element: Element;
  /** It follows a DEPENDING ON table, so `offset` holds only while that takes all of its room. */
  readonly moves: boolean;
}

/** A type of record. */
export interface Segment {
  readonly id: string;
  readonly fields: readonly Field[];
  /** With every table at its largest. */
  readonly length: number;
  readonly tags: readonly Tag[];
  /** Where the last Binary or Packed field ends; 0 when there is none. */
  readonly binaryEnd: number;
  /** Some table has a `control`. */
  readonly varies: boolean;
}

interface SegmentUse extends Occurrence {
  readonly is: "segment";
  readonly segment: Segment;
}

/** A run of segments. A structure is the outermost group. */
export interface Group extends Occurrence {
  readonly is: "group";
  readonly items: readonly Item[];
}

export type Item = SegmentUse | Group;

/** The part of a schema that describes one document. */
export interface Layout {
  /** A structure, or one segment that repeats without limit. */
  readonly root: Item;
  readonly segments: readonly Segment[];
  readonly isCopybook: boolean;
  /** Some field may hold any byte, a line break's included. */
  readonly hasBinary: boolean;
}
