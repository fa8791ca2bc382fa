import { building } from '../../../../core/review/building.ts';
import { Draft } from '../../../../core/review/draft.ts';
import { addGlazing, LOW_E_DOUBLE } from '../../../../core/review/glazings/build.ts';
import { emptyProject } from '../../../../core/review/project.ts';
import { addWindow, installedWith } from '../../../../core/review/windows/build.ts';
import { STAMP } from '../../../fixtures/store.ts';

export function newDraft(id = 'project') {
  let count = 0;
  return new Draft(emptyProject(id), () => `${id}-${(count += 1)}`, STAMP);
}

export const PASSIVE = { width: 1.23, height: 1.48, uSet: 'en-673', ug: 0.7, frameWidth: 120, uf: 0.8, psi: 0.03 };

/** A door with a light above its panel, and a threshold from a two-dimensional report. */
export function doorProject(id = 'project') {
  const draft = newDraft(id);
  draft.set(draft.building, building, { name: 'Door house' });
  draft.addReview('klimahaus-2025');
  const glazing = addGlazing(draft, { name: 'Low-E double' }, LOW_E_DOUBLE);
  const surface = { absorptance: 0.8, panelResistance: 1, emissivityFront: 0.9, emissivityBack: 0.9 };
  const report = { frameFrom: 'report', panelConductance: 0.31025, stripPanelU: 0.661, stripPanelWidth: 200 };
  const withGlass = { glassConductance: 0.3955, stripGlassU: 0.699, stripGlassWidth: 200 };
  const door = addWindow(
    draft,
    {
      name: 'Front door',
      build: 'parts',
      width: 1,
      height: 2.2,
      uSet: 'jis-r-3107',
      gainStandard: 'bri-161',
      ...installedWith(0.04),
    },
    {
      panes: [{ name: 'Light', width: 0.8, height: 0.6, glazing: glazing.id }],
      panels: [{ name: 'Leaf', width: 0.8, height: 1.25, up: 0.85, ...surface }],
      frames: [
        {
          name: 'Threshold',
          length: 1,
          edgeLength: 0.8,
          frameWidth: 153,
          ...report,
          ...withGlass,
          frameGainFrom: 'none',
        },
        { name: 'Stiles', uf: 1.4, psi: 0.04, frameGainFrom: 'formula', absorptance: 0.3, developedRatio: 1.5 },
      ],
      fixings: [{ name: 'Bracket', count: 4, chi: 0.01 }],
    },
  );
  return { draft, glazing, door };
}
