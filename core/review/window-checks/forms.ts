import type { Message } from '../../base/messages.ts';
import type { Facts } from '../facts.ts';
import type { Field } from '../fields.ts';
import type { List } from '../lists.ts';
import type { Form, ListUse } from '../scheme.ts';
import {
  check,
  checkDeclared,
  infills,
  insets,
  isKind,
  members,
  months,
  run,
  runs,
  windowChecks,
  type CheckKind,
} from './fields.ts';
import { checkWorkingTexts, windowCheckTexts as texts } from './texts.ts';

const form = (id: string, title: Message, ...fields: Field[]): Form => ({ id: `window-check-${id}`, title, fields });
const main = (kind: CheckKind, ...fields: Field[]) => form(kind, texts.say(`window-check.kind.${kind}`), ...fields);
const grid = (list: List): ListUse => ({ list, fields: Object.values(list.fields) });
const optionalGrid = (list: List): ListUse => ({ ...grid(list), isPrinted: (facts) => facts.list(list).length > 0 });

const { width, height, uSet, gainSet, shaded, window, u } = check;

// All of a run's columns in one grid would not fit the window.
const { outerSurface, innerSurface, ...flows } = run;
const RUN_FLOWS: ListUse = { list: runs, fields: Object.values(flows) };
const RUN_SURFACES: ListUse = {
  list: runs,
  title: texts.say('runSurfaces'),
  help: texts.say('runSurfaces.help'),
  fields: [run.kind, outerSurface, innerSurface],
};

const PARTS: Record<CheckKind, readonly (Form | ListUse)[]> = {
  simplified: [
    main('simplified', width, height, check.visionHeight, check.mullions, check.visionTransoms, check.spandrelTransoms),
    form(
      'members',
      check.system.label,
      check.system,
      check.memberWidth,
      check.memberU,
      check.memberGain,
      check.spandrelMemberU,
    ),
    form('glass', check.glazing.label, uSet, gainSet, shaded, check.glazing, u, check.gain),
    form(
      'spandrel',
      checkWorkingTexts.say('spandrel'),
      check.spandrelU,
      check.absorptance,
      check.isSpandrelGlazed,
      check.spandrelGlassU,
    ),
    optionalGrid(insets),
  ],
  detailed: [main('detailed', width, height, uSet, gainSet, shaded, check.pointLoss), grid(infills), grid(members)],
  calorimeter: [main('calorimeter', width, height, gainSet, shaded, window), RUN_FLOWS, RUN_SURFACES],
  wind: [main('wind', window, u, check.filmFrom, check.windSpeed, check.windAngle, check.convection)],
  energy: [
    main(
      'energy',
      window,
      width,
      height,
      u,
      check.winterGain,
      check.summerGain,
      check.shadeFactor,
      check.heatingSet,
      check.coolingSet,
    ),
    form(
      'leakage',
      checkWorkingTexts.say('leakage'),
      check.leakage,
      check.referencePressure,
      check.meanPressure,
      check.airCapacity,
    ),
    grid(months),
  ],
};

export const HEAD_FORM = form('head', windowChecks.one, check.name, check.kind);

/** Wind and energy figures belong to a site, not to a boundary set. */
export const DECLARED_GRID: ListUse = {
  ...optionalGrid(checkDeclared.list),
  when: isKind('simplified', 'detailed', 'calorimeter'),
};

export function partsOfCheck(facts: Facts): readonly (Form | ListUse)[] {
  const kind = facts.get(check.kind);
  return kind ? PARTS[kind] : [];
}
