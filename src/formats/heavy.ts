import { avro } from "./avro";
import { excel } from "./excel";
import type { Format } from "./format";
import { protobuf } from "./protobuf";

/** The formats with large libraries. A build for browsers replaces this file, and a page imports those it needs. */
export const HEAVY_FORMATS: readonly Format[] = [excel, avro, protobuf];
