import type { Message, Param } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import { SEASONS } from '../../physics/window/seasons.ts';
import { closedU } from '../../physics/window/shutter.ts';
import { Facts } from '../facts.ts';
import { readField } from '../fields.ts';
import { nameOfSet } from '../glazings/declared.ts';
import { glazingShades } from '../glazings/fields.ts';
import { workPart, type Part } from '../glazings/part.ts';
import { isPresent, listOf, type Project, type Thing } from '../project.ts';
import type { MissingInput } from '../result.ts';
import { targetId, type Trace } from '../trace.ts';
import { buildOf, windowFixings, windowPanes, windowUnit } from './fields.ts';
import { atSize, wholeSetOf } from './figures.ts';
import { readGeometry } from './geometry.ts';
import { sunOf } from './read.ts';
import { windowResultTexts as texts } from './texts.ts';
import { readAddedResistance, readInstallation, readSolarGain, readTransmittance } from './whole.ts';

/** The glazings that a window is built with. One that has been removed is left out. */
export function glazingsOf(facts: Facts): Thing[] {
  const { glazing, outerGlazing, innerGlazing } = windowUnit;
  const ids =
    buildOf(facts) === 'parts'
      ? facts.list(windowPanes).map((pane) => readField(pane, windowPanes.fields.glazing))
      : [glazing, outerGlazing, innerGlazing].filter((one) => facts.shows(one)).map((one) => facts.get(one));
  return ids.map((id) => facts.project.things.get(id ?? '')).filter((one) => isPresent(facts.project, one));
}

function gainsOf(facts: Facts, thing: Thing) {
  const { project } = facts;
  const standard = facts.get(windowUnit.gainStandard);
  if (!standard) return [];
  const suns = [...new Map(SEASONS.map((season) => sunOf(standard, season)).map((sun) => [sun.set, sun])).values()];
  const used = glazingsOf(facts);
  const paneCount = buildOf(facts) === 'parts' ? facts.list(windowPanes).length : 1;
  const hasShades =
    standard === 'bri-161' &&
    used.length > 0 &&
    used.length === paneCount &&
    buildOf(facts) !== 'double-stack' &&
    used.every(({ id }) => listOf(project, glazingShades.kind, id).length > 0);
  return (hasShades ? [false, true] : [false]).flatMap((isShaded) =>
    suns.map((sun) => {
      const label = texts.say(isShaded ? 'figure.shadedGain' : 'figure.gain');
      return {
        set: sun.set,
        isShaded,
        label: texts.say('under', { label, set: nameOfSet(sun.set) }),
        ...workPart(project, thing, (trace) => readSolarGain(trace, sun, isShaded)),
      };
    }),
  );
}

/** Installation, shutter and solar gain are worked out only once something of them is typed. */
export function assessWindow(project: Project, thing: Thing) {
  const facts = new Facts(project, undefined, thing);
  const work = <Result>(read: (trace: Trace) => Result | undefined) => workPart(project, thing, read);
  const { headPsi, sillPsi, leftPsi, rightPsi } = windowUnit;
  const isInstalled =
    [headPsi, sillPsi, leftPsi, rightPsi].some((one) => facts.get(one) !== undefined) ||
    facts.list(windowFixings).length > 0;
  const whole = work(readTransmittance);
  const installed = isInstalled ? work((trace) => readInstallation(trace, whole.result)) : undefined;
  const shutter = facts.get(windowUnit.shutter) && work(readAddedResistance);
  const gains = gainsOf(facts, thing);
  const parts: (Part<unknown> | undefined)[] = [whole, installed, shutter, ...gains];
  const gaps = parts.flatMap((part) => part?.missing ?? []);
  const missing: MissingInput[] = [...new Map(gaps.map((gap) => [targetId(gap.target), gap])).values()];
  const geometry = buildOf(facts) === 'double-rated' ? undefined : work(readGeometry).result;
  return { facts, geometry, whole, installed, shutter, gains, missing };
}
export type WindowAssessment = ReturnType<typeof assessWindow>;

/** Every U-value comes with its size. */
export function headlines({ whole, installed, shutter, gains }: WindowAssessment): { label: Message; value: Param }[] {
  const found = whole.result;
  const ofU = (label: Message, u: number | undefined) =>
    found && u !== undefined ? [{ label, value: atSize(quantity(u, 'W/m2K', 3), found) }] : [];
  const uw = texts.say('figure.uw');
  const added = shutter?.result;
  return [
    ...ofU(found ? texts.say('under', { label: uw, set: nameOfSet(wholeSetOf(found.set)) }) : uw, found?.u),
    ...ofU(texts.say('figure.installedU'), installed?.result?.u),
    ...ofU(texts.say('figure.closedU'), found && added !== undefined ? closedU(found.u, added) : undefined),
    ...gains.flatMap(({ label, result }) =>
      // Two significant figures, as BRI Data No. 161 reports it.
      result ? [{ label, value: quantity(result.gain, 'none', result.gain < 0.0995 ? 3 : 2) }] : [],
    ),
  ];
}
