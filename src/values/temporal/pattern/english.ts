import type { Names, Widths } from "./locale";

function abbreviated(names: string): Widths {
  const long = names.split(" ");
  return { long, short: long.map((name) => name.slice(0, 3)), narrow: long.map((name) => name[0]) };
}

function always(names: readonly string[]): Widths {
  return { short: names, long: names, narrow: names };
}

/** Two entries an hour: for on the hour, and for past it. */
export function twiceAnHour<Name>(nameAt: (hour: number, isOnTheHour: boolean) => Name): Name[] {
  return Array.from({ length: 48 }, (_, slot) => nameAt(Math.floor(slot / 2), slot % 2 === 0));
}

function dayPeriods(midnight: string, noon: string): string[] {
  return twiceAnHour((hour, isOnTheHour) => {
    if (isOnTheHour && hour % 12 === 0) return hour === 0 ? midnight : noon;
    if (hour < 6 || hour >= 21) return "at night";
    if (hour < 12) return "in the morning";
    return hour < 18 ? "in the afternoon" : "in the evening";
  });
}

const months = abbreviated("January February March April May June July August September October November December");
const weekdays = abbreviated("Monday Tuesday Wednesday Thursday Friday Saturday Sunday");
const quarters = {
  short: ["Q1", "Q2", "Q3", "Q4"],
  long: ["1st quarter", "2nd quarter", "3rd quarter", "4th quarter"],
  narrow: ["1", "2", "3", "4"],
};

/** Spelled out here, so that English formats do without the start-up of `Intl`. */
export const ENGLISH_NAMES: Names = {
  months,
  monthsAlone: months,
  weekdays,
  weekdaysAlone: weekdays,
  quarters,
  eras: { short: ["BC", "AD"], long: ["Before Christ", "Anno Domini"], narrow: ["B", "A"] },
  halfDays: always(["AM", "PM"]),
  dayPeriods: { ...always(dayPeriods("midnight", "noon")), narrow: dayPeriods("mi", "n") },
};

const rootMonths = { ...always(months.short), narrow: months.short.map((_, index) => String(index + 1)) };
const rootWeekdays = { ...weekdays, long: weekdays.short };

/** What Java falls back on for a locale that it does not know. */
export const ROOT_NAMES: Names = {
  months: rootMonths,
  monthsAlone: rootMonths,
  weekdays: rootWeekdays,
  weekdaysAlone: rootWeekdays,
  quarters: { ...quarters, long: quarters.short },
  eras: always(["BCE", "CE"]),
  halfDays: ENGLISH_NAMES.halfDays,
  dayPeriods: always(twiceAnHour((hour) => (hour < 12 ? "AM" : "PM"))),
};
