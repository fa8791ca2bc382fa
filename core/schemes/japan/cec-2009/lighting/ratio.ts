import { labelThing } from '../../../../review/lists.ts';
import type { Thing } from '../../../../review/project.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { incomplete } from '../../../../review/verdicts.ts';
import { setup } from '../fields.ts';
import { judgeKwh, needRows, noteEntered, total } from '../system.ts';
import { CONTROL_FACTORS, zone, zones } from './fields.ts';
import { lightTexts as texts } from './texts.ts';

const LIMIT = 1;
const GLARE_FACTOR = 1.3;
const REFERENCE_LUX: Partial<Record<string, number>> = { shop: 750, office: 750, school: 500 };

function needControlFactor(row: Trace, thing: Thing): number | undefined {
  const control = row.need(zone.control);
  if (!control) return undefined;
  const [least, most] = CONTROL_FACTORS[control];
  const factor = least === most ? least : row.need(zone.factor);
  if (factor === undefined || (factor >= least && factor <= most)) return factor;
  const name = labelThing(row.facts.project, zones, thing);
  row.lack(texts.say('factorBetween', { zone: name, least, most }), { thingId: thing.id, key: zone.factor.key });
  return undefined;
}

function needIlluminanceFactor(row: Trace, referenceLux: number | undefined): number | undefined {
  if (referenceLux === undefined) return 1;
  const isMainRoom = row.need(zone.isMainRoom);
  if (!isMainRoom) return isMainRoom === undefined ? undefined : 1;
  const lux = row.need(zone.lux);
  return lux && lux / referenceLux;
}

export function byRatio(trace: Trace): Verdict {
  const referenceLux = REFERENCE_LUX[trace.need(setup.use) ?? ''];
  const { area, power, hours, standard, controlsGlare } = zone;
  const years = needRows(trace, zones, (row, thing) => {
    const given = row.needAll({ area, power, hours, standard, controlsGlare });
    const [control, illuminance] = [needControlFactor(row, thing), needIlluminanceFactor(row, referenceLux)];
    if (!given || !control || !illuminance) return undefined;
    const kwhPerWm2 = (given.area * given.hours) / 1000;
    const glare = given.controlsGlare ? GLARE_FACTOR : 1;
    return { kwh: given.power * kwhPerWm2 * control, referenceKwh: given.standard * kwhPerWm2 * glare * illuminance };
  });
  for (const typed of [standard, zone.factor]) {
    if ([...trace.record.inputs.values()].some(({ target }) => target.key === typed.key)) noteEntered(trace, typed);
  }
  if (!years) return incomplete();
  return judgeKwh(
    trace,
    total(years.map(({ kwh }) => kwh)),
    total(years.map(({ referenceKwh }) => referenceKwh)),
    LIMIT,
  );
}
