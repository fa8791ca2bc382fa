import { meets } from '../../../base/quantity.ts';
import { convert } from '../../../base/units.ts';
import { airtightnessTests, test } from '../../../review/airtightness/fields.ts';
import { dwellings } from '../../../review/building.ts';
import { testScope } from '../../../review/dwelling-tests/fields.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { size } from '../fields.ts';
import { part, partAt } from '../scopes/part-fields.ts';
import { largeBuildingTexts as texts } from './large-buildings.texts.ts';
import { doubt } from './test-leakage.ts';

/** Our own line: no way of measuring one building halves its size. */
const LEAST_SHARE = 0.5;
const OF_BUILDING = [
  [test.envelopeArea, size.envelopeArea],
  [test.volume, size.netVolume],
] as const;
const OF_ENCLOSURE = [[test.envelopeArea, part.envelopeArea]] as const;

/** A test that does not say what it covers is the whole building's, though it may be a dwelling's that was imported. */
export function checkCoverage(trace: Trace, judged: readonly Thing[], verdict: Verdict): Verdict {
  const isEnclosure = partAt(trace.facts) !== undefined;
  const isSmall = (thing: Thing) =>
    (isEnclosure ? OF_ENCLOSURE : OF_BUILDING).some(([own, whole]) => {
      const [tested, built] = [readField(thing, own), trace.facts.get(whole)];
      if (tested === undefined || built === undefined) return false;
      return meets(convert(tested, own.unit, whole.unit), '<', LEAST_SHARE * built);
    });
  // Among several dwellings, a test that states no size either could be anyone's.
  if (!isEnclosure && trace.facts.list(dwellings).length > 1) {
    const sizeless = judged.filter((thing) => OF_BUILDING.every(([own]) => readField(thing, own) === undefined));
    for (const thing of sizeless) trace.at(airtightnessTests, thing).need(testScope.covers);
  }
  const small = judged.find((thing) => readField(thing, testScope.covers) === undefined && isSmall(thing));
  if (!small) return verdict;
  const named = { test: labelThing(trace.facts.project, airtightnessTests, small) };
  return doubt(trace, verdict, texts.say('coverage.small', named));
}
