export { add, shift, subtract } from "./arithmetic";
export { daysBetween, periodBetween, startOf } from "./calendar";
export { convert, format } from "./convert";
export { combine, dateOf, durationOf, fromEpochMillis, literal, now, periodOf, timeOf, toEpochMillis } from "./create";
export { field } from "./selectors";
