import type { Facts } from '../../../review/facts.ts';
import { Trace } from '../../../review/trace.ts';
import { needCase, needEdition as needOrdinanceEdition } from '../energy/case.ts';

export const SCHEME_ID = 'jp-low-carbon';

/** The notice has had two texts: the superseded one, and that of October 2022. */
export function needEdition(trace: Trace): 'earlier' | 'current' | undefined {
  const edition = needOrdinanceEdition(trace);
  return edition && (edition === '2016' ? 'earlier' : 'current');
}

export const isEarlierEdition = (facts: Facts): boolean => needEdition(Trace.quiet(facts)) === 'earlier';

/** The same, telling the transitional terms for a building that stood on 2022-10-01 apart. */
export function needTerms(trace: Trace): 'earlier' | 'current' | 'existing' | undefined {
  const given = needCase(trace, 'low-carbon', false);
  if (!given) return undefined;
  if (given.edition === '2016') return 'earlier';
  return given.existedIn ? 'existing' : 'current';
}
