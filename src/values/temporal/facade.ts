export { add, shift, subtract } from "./arithmetic";
export { daysAfter, daysBetween, periodBetween, startOf } from "./calendar";
export { convert, format } from "./convert";
export { combine, combineCoerced } from "./combine";
export { dateOf, durationOf, fromEpochMillis, literal, now, periodOf, timeOf, toEpochMillis } from "./create";
export { field } from "./selectors";
