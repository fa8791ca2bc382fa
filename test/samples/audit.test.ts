import { expect, test } from 'vitest';
import { readModelFile } from '../../core/formats/models/index.ts';
import { model as product } from '../../core/product.ts';
import { auditModel } from '../../core/review/energy-models/hits/audit.ts';
import { hitsOf } from '../../core/review/energy-models/hits/hit.ts';
import { wordHit } from '../../core/review/energy-models/hits/wording.ts';
import { emptyProject } from '../../core/review/project.ts';
import { say } from '../core/schemes/phius-2021/model-audit/support.ts';
import { sampleBytes } from './sample-path.ts';

async function audit(name: string) {
  const [model] = await readModelFile(sampleBytes(`models/${name}.xml`), name);
  return auditModel(product.schemes, emptyProject('project'), model).checks;
}

// First the rules that the samples' notes list, then the others, each of which was confirmed in the file.
test.each([
  ['wufi-apartment-si', [9, 12, 23, 39, 40], [17, 20, 30]],
  ['wufi-apartment-ip', [9, 12, 23, 39, 40], [17, 20, 30]],
  ['wufi-school-si', [12, 18, 24, 40, 42, 44], [2, 23, 43]],
  ['wufi-box-thirdparty', [6, 12, 17, 37, 40], [20, 21]],
  ['hpxml-base', [], [1, 7, 12]],
  ['hpxml-house011', [], [1, 7, 12]],
])('%s raises %j and %j, and no other rule', async (name, listed, others) => {
  const raised = (await audit(name)).filter(({ state }) => state === 'raised').map(({ number }) => number);
  expect(new Set(raised)).toEqual(new Set([...listed, ...others]));
});

test('the apartment gives the same states and the same words in SI and IP units', async () => {
  const told = (checks) => [checks.map(({ state }) => state), hitsOf(checks).map((hit) => wordHit(hit, say))];
  expect(told(await audit('wufi-apartment-ip'))).toEqual(told(await audit('wufi-apartment-si')));
});

test('the school’s three doors without a reveal make one hit', async () => {
  const [hit, ...others] = (await audit('wufi-school-si'))[23].hits;
  expect([hit.items.map(({ name }) => name), others]).toEqual([
    ['Glass Doors', 'Solid Door', 'Hollow Metal Doors'],
    [],
  ]);
});
