// What Japanese calculation sheets call things, beside our own labels in every language.
import type { Adjacent, Facing } from './method/exposure.ts';

export const keysOf = <Table extends object>(table: Table) => Object.keys(table) as (keyof Table & string)[];

export const headed = (...headings: string[]) => ({ pastedAs: { headings } });

export const PASTED_FACINGS: Record<Facing, string[]> = {
  N: ['北', '北面'],
  NE: ['北東', '北東面'],
  E: ['東', '東面'],
  SE: ['南東', '南東面'],
  S: ['南', '南面'],
  SW: ['南西', '南西面'],
  W: ['西', '西面'],
  NW: ['北西', '北西面'],
  top: ['上', '上面'],
  bottom: ['下', '下面'],
  none: ['なし', '無', '-', '―', '—'],
};

export const PASTED_ADJACENT: Record<Adjacent, string[]> = {
  outdoors: ['外気', '外気に通じる空間', '小屋裏', '1', '1.0', '1.00'],
  unheated: ['外気に通じていない空間', '外気に通じる床裏', '床裏', '床下', '0.7', '0.70'],
  conditioned: ['住戸', '隣接住戸', '隣戸', '外気に通じていない床裏', '0.05', '0.15'],
  'neighbour-zero': ['0', '0.0', '0.00'],
};
