// Days are ISO dates, which sort as text.

const LAST_DAY = '9999-12-31';
const WEEKEND = [0, 6];

function shift(day: string, move: (date: Date) => void): string {
  const date = new Date(`${day}T00:00Z`);
  move(date);
  return date > new Date(`${LAST_DAY}T00:00Z`) ? LAST_DAY : dayOf(date.toISOString());
}

export const dayOf = (instant: string) => instant.slice(0, LAST_DAY.length);
export const addDays = (day: string, days: number) => shift(day, (date) => date.setUTCDate(date.getUTCDate() + days));
export const addWeeks = (day: string, weeks: number) => addDays(day, 7 * weeks);

export const addYears = (day: string, years: number) =>
  shift(day, (date) => date.setUTCFullYear(date.getUTCFullYear() + years));

/** Monday to Friday. Public holidays count as business days. */
export function addBusinessDays(day: string, days: number): string {
  return shift(day, (date) => {
    for (let left = days; left > 0; left -= WEEKEND.includes(date.getUTCDay()) ? 0 : 1) {
      date.setUTCDate(date.getUTCDate() + 1);
    }
  });
}
