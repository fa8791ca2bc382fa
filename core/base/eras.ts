export interface Era {
  name: string;
  letter: string;
  /** Its first day, which lies in its year 1. */
  from: string;
  until?: string;
}

/** Japan's eras, as far back as a stored date can go. */
export const ERAS: readonly Era[] = [
  { name: '令和', letter: 'r', from: '2019-05-01' },
  { name: '平成', letter: 'h', from: '1989-01-08', until: '2019-04-30' },
  { name: '昭和', letter: 's', from: '1926-12-25', until: '1989-01-07' },
  { name: '大正', letter: 't', from: '1912-07-30', until: '1926-12-24' },
  { name: '明治', letter: 'm', from: '1868-10-23', until: '1912-07-29' },
];

export const westernYear = (era: Era, year: number) => Number(era.from.slice(0, 4)) + year - 1;

/** "令和8年", and "令和元年" for the first. */
export const spellEraYear = (era: Era, year: number) => `${era.name}${year === 1 ? '元' : year}年`;

/** "2026年（令和8年）4月1日", for a calendar day. */
export function spellWithEra(day: string): string {
  const [year = 0, month = 0, dayOfMonth = 0] = day.split('-').map(Number);
  const era = ERAS.find(({ from }) => from <= day);
  const beside = era ? `（${spellEraYear(era, year - westernYear(era, 0))}）` : '';
  return `${year}年${beside}${month}月${dayOfMonth}日`;
}
