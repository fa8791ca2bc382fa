import { building } from '../../../../core/review/building.ts';
import { Draft } from '../../../../core/review/draft.ts';
import { addGlazing, CLEAR_DOUBLE } from '../../../../core/review/glazings/build.ts';
import { emptyProject } from '../../../../core/review/project.ts';
import * as lists from '../../../../core/review/window-checks/fields.ts';
import { addWindow } from '../../../../core/review/windows/build.ts';
import { STAMP } from '../../../fixtures/store.ts';

const SETS = { uSet: 'jis-r-3107', gainSet: 'bri-161-summer', shaded: false };
export const WALL = {
  ...{ kind: 'simplified', width: 9.08, height: 4, visionHeight: 2, ...SETS, u: 2.81, gain: 0.75 },
  ...{ mullions: 10, visionTransoms: 3, spandrelTransoms: 1, system: 'aluminium-double' },
  ...{ spandrelU: 1.06, absorptance: 0.2, isSpandrelGlazed: true, spandrelGlassU: 2.81 },
};
export const DETAILED = { kind: 'detailed', width: 2, height: 3, ...SETS };
export const DETAILED_ROWS = {
  infills: [
    { kind: 'glass', area: 4, u: 2, gain: 0.6 },
    { kind: 'panel', area: 1, u: 1, gain: 0.1 },
  ],
  members: [{ width: 100, length: 10, u: 5, psi: 0.1, gain: -0.1 }],
};
export const CALORIMETER = { kind: 'calorimeter', width: 1, height: 2, ...SETS };
export const DARK = { kind: 'dark', outdoor: 30, indoor: 25, cooled: 100, walls: 5, heater: 60, surround: 5 };
export const LIT = { ...DARK, kind: 'lit', cooled: 650, heater: 10, irradiance: 500 };
export const ENERGY = { kind: 'energy', shadeFactor: 1, heatingSet: 20, coolingSet: 26, leakage: 0 };
export const MONTHS = Array(12).fill({
  ...{ outdoor: 10, irradiance: 20, heatingShare: 1, coolingShare: 0 },
  ...{ gainUtilisation: 1, lossUtilisation: 1 },
});

/** With a clear double glazing, and a window of 1 × 2 m whose U-value is 2 and whose η is 0.576. */
export function checksProject() {
  let count = 0;
  const draft = new Draft(emptyProject('project'), () => `thing-${(count += 1)}`, STAMP);
  draft.set(draft.building, building, { name: 'Glass house' });
  draft.addReview('klimahaus-2025');
  const glazing = addGlazing(draft, { name: 'Clear double' }, CLEAR_DOUBLE);
  const window = addWindow(draft, {
    ...{ name: 'W1', width: 1, height: 2, frameWidth: 100, uSet: 'en-673', ug: 2, uf: 2, psi: 0 },
    ...{ gainStandard: 'bri-161', glassGain: 0.8, glassGainWinter: 0.8 },
    ...{ frameGainFrom: 'typed', frameGain: 0, frameGainWinter: 0 },
  });
  function add(entries, rows = {}) {
    const made = draft.add(lists.windowChecks, entries);
    for (const [name, all] of Object.entries(rows)) {
      for (const row of all) draft.add(name === 'declared' ? lists.checkDeclared.list : lists[name], row, made);
    }
    return draft.project.things.get(made.id);
  }
  return { draft, glazing, window, add };
}
