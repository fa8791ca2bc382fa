// Days are ISO dates, which sort as text.

const APPLICATION_YEARS = 4;
const CERTIFICATE_YEARS = 10;
const LAST_YEAR = 9999;

/** A term that begins on 29 February ends on the 28th where there is none. */
function addYears(day: string, years: number): string {
  const year = Math.min(Number(day.slice(0, 4)) + years, LAST_YEAR);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const rest = day.slice(4);
  return String(year).padStart(4, '0') + (rest === '-02-29' && !isLeap ? '-02-28' : rest);
}

export const lastDayOfApplication = (receivedOn: string) => addYears(receivedOn, APPLICATION_YEARS);
export const lastDayOfCertificate = (issuedOn: string) => addYears(issuedOn, CERTIFICATE_YEARS);
