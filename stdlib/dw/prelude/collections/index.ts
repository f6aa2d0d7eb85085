import type { Builtin } from "../../../../src/values";
import { plusPlus } from "./concatenate";
import { entriesOf, keysOf, namesOf, valuesOf } from "./entries";
import { max, maxBy, min, minBy } from "./extremes";
import { distinctBy, filter, filterObject } from "./filter";
import { groupBy } from "./group";
import { flatMap, flatten, map, mapObject, pluck } from "./map";
import { orderBy } from "./order";
import { reduce } from "./reduce";
import { minusMinus } from "./remove";
import { isEmpty, sizeOf } from "./size";
import { unzip, zip } from "./zip";

export const collectionFunctions: Builtin[] = [
  plusPlus,
  minusMinus,
  distinctBy,
  entriesOf,
  filter,
  filterObject,
  flatMap,
  flatten,
  groupBy,
  isEmpty,
  keysOf,
  map,
  mapObject,
  max,
  maxBy,
  min,
  minBy,
  namesOf,
  orderBy,
  pluck,
  reduce,
  sizeOf,
  unzip,
  valuesOf,
  zip,
];
