import { expect, test } from 'vitest';
import { model } from '../../../core/product.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { assessHourly } from '../../../core/review/hourly/assess.ts';
import { hourlyModel, room } from '../../../core/review/hourly/fields.ts';
import { forgetSolutions } from '../../../core/review/solving/cache.ts';
import { jobsOf } from '../../../core/review/solving/wanted.ts';
import { phiBuilding } from '../../../core/schemes/phi-building/index.ts';
import { houseSample } from '../../../core/schemes/phi-building/samples/house.ts';
import { renderReviewReport } from '../../../electron/documents/index.ts';
import { renderPhysicsReport } from '../../../electron/documents/physics/index.ts';
import { houseProject } from '../../core/review/hourly/support.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { solved } from '../../support/solve.ts';
import { context } from './fixtures.ts';

function passiveHouse() {
  const made = houseProject();
  houseSample.build(made.draft);
  return made;
}

async function read(render, project) {
  const bytes = await render(evaluate(project, phiBuilding), { ...context, units: 'si' });
  return (await pdfText(bytes)).join(' ').replace(/\s+/g, ' ');
}
const percentAbove = ({ airC }, limitC) => (airC.filter((one) => one > limitC).length / 87.6).toFixed(1);

test('the annex has the weather, inputs, figures and charts', async () => {
  const { draft, thing } = passiveHouse();
  const text = await read(renderPhysicsReport, solved(draft.project));
  const [living] = assessHourly(draft.project, thing()).result.rooms;
  expect(text).toContain('Analysis, sensible heat only, no verdict');
  expect(text).toContain('madeup.epw');
  expect(text).toContain('Living room 75.0 m³ 70.0 m² 6.0 m²');
  expect(text).toContain('From Bedroom to Living room 30.0 m³/h');
  expect(text).toContain(`Living room ${Math.round(living.summary.heatingKWh).toLocaleString('en')} kWh`);
  expect(text).toContain(`${percentAbove(living, 25)} % of the year`);
  expect(text).toContain('Coldest week: Waste heat by its parts');
  expect(text).not.toMatch(/NaN|Infinity|undefined|\[object|[{}]/);
});

test('a model that cools is marked as such beside the submitted figure', async () => {
  expect(await read(renderReviewReport, solved(passiveHouse().draft.project))).toContain(
    '% (Living room), with active cooling',
  );
});

test('a model with a gap says so, and prints no figure', async () => {
  const { draft, bedroom } = passiveHouse();
  draft.set(bedroom, room, { volume: null });
  const text = await read(renderPhysicsReport, solved(draft.project));
  expect(text).toMatch(/No result.*Bedroom/);
  expect(text).not.toContain('Peak heating');
});

test('the cross-check counts at 25 °C, and neither changes nor holds up the verdict', async () => {
  const { draft, thing, living } = passiveHouse();
  draft.set(thing(), hourlyModel, { threshold: 30, wasteHeat: false });
  draft.set(living, room, { coolingSetPoint: null, coolingCapacity: null, coolingCop: null });
  const { project } = draft;
  forgetSolutions();
  const before = evaluate(project, phiBuilding);
  expect(before.certifiable).toBe(true);
  expect(jobsOf(model, project)).toEqual([]);
  expect(await read(renderReviewReport, project)).toContain('hourly model not calculated');

  const text = await read(renderReviewReport, solved(project));
  const { building, rooms } = assessHourly(project, thing()).result;
  expect(Number(percentAbove(building, 25))).toBeGreaterThan(10);
  expect(text).toContain(`whole building above 25 °C ${percentAbove(building, 25)} %`);
  expect(text).toContain(`warmest room above 25 °C ${percentAbove(rooms[0], 25)} % (Living room)`);
  expect(text).not.toContain(', with active cooling');
  expect(evaluate(project, phiBuilding).results).toEqual(before.results);
});
