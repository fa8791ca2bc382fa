import { readModelFile } from '../../core/formats/models/index.ts';
import { projectBalance } from '../../core/review/balances/balance.ts';
import { overridden } from '../../core/review/balances/fields.ts';
import { openSheet } from '../../core/review/balances/sheet.ts';
import { Draft } from '../../core/review/draft.ts';
import { addSubmission } from '../../core/review/energy-models/build.ts';
import { auditModel } from '../../core/review/energy-models/hits/audit.ts';
import { currentSubmission } from '../../core/review/energy-models/read.ts';
import { takeOff } from '../../core/review/energy-models/take-off/index.ts';
import { origins, tried } from '../../core/review/energy-models/what-if/fields.ts';
import { projectWhatIf } from '../../core/review/energy-models/what-if/what-if.ts';
import { Facts } from '../../core/review/facts.ts';
import { emptyProject, type Project } from '../../core/review/project.ts';
import { phius2021 } from '../../core/schemes/phius-2021/index.ts';
import { houseSample } from '../../core/schemes/phius-2021/samples/house.ts';
import { sampleBytes } from '../samples/sample-path.ts';
import { percentile, time, type Figure } from './measure.ts';

const COPIES = 10;
const COPIES_APART_M = 100;
const IDS_APART = 100_000;

const draftOf = (project: Project) =>
  new Draft(project, () => crypto.randomUUID(), { by: '', at: '2026-01-05T09:00:00.000Z' });

/** The building and its surroundings several times in a row, each with vertices, polygons and components of its own. */
function multiplied(bytes: Uint8Array): Uint8Array {
  const shifted = (items: string, copy: number) =>
    items
      .replace(
        /(<IdentNr(?: index="\d+")?>)(\d+)/g,
        (_all, tag: string, id: string) => `${tag}${Number(id) + copy * IDS_APART}`,
      )
      .replace(/<X>([^<]+)/g, (_all, x: string) => `<X>${Number(x) + copy * COPIES_APART_M}`);
  const xml = new TextDecoder()
    .decode(bytes)
    .replace(
      /<(Vertices|Polygons|Components) count="(\d+)">(.*?)<\/\1>/gs,
      (_all, list: string, count: string, items: string) => {
        const copies = Array.from({ length: COPIES }, (_, copy) => shifted(items, copy));
        return `<${list} count="${Number(count) * COPIES}">${copies.join('')}</${list}>`;
      },
    );
  return new TextEncoder().encode(xml);
}

/** From the bytes each time, so that nothing is remembered from the run before. */
async function review(project: Project, bytes: Uint8Array) {
  const draft = draftOf(project);
  const [read] = await readModelFile(bytes, 'school.xml');
  addSubmission(draft, read, { fileName: 'school.xml' });
  const submission = currentSubmission(draft.project);
  draft.set(openSheet(draft, submission), overridden, { internalGainsWM2: 3 });
  const model = submission?.model;
  const isDone = model && auditModel([phius2021], draft.project, model) && projectBalance(draft.project).result;
  if (!isDone) throw new Error('The school was not balanced');
  return { project: draft.project, polygons: model.polygons.length, envelopeM2: takeOff(model).areas.envelopeM2 };
}

function whatIf(project: Project, n50: number): void {
  const draft = draftOf(project);
  draft.set(draft.building, { ...origins, ...tried }, { leakageFrom: 'n50', n50 });
  const judged = projectWhatIf(new Facts(draft.project, phius2021.id), phius2021);
  if (!judged?.tightest?.effects.length) throw new Error('The what-if ranked no inputs');
}

export async function models(): Promise<Figure[]> {
  // A what-if needs a review, for its submitted results and limits.
  const draft = draftOf(emptyProject('school'));
  houseSample.build(draft);
  const school = sampleBytes('models/wufi-school-si.xml');
  const tenfold = multiplied(school);
  const once = await time(15, () => review(draft.project, school));
  const many = await time(7, () => review(draft.project, tenfold));
  const [small, large] = [await review(draft.project, school), await review(draft.project, tenfold)];
  if (Math.round(large.envelopeM2 / small.envelopeM2) !== COPIES) throw new Error('The copies were not all read');
  const edits = await time(40, (run) => whatIf(small.project, 0.5 + run / 100));
  const work = `Import, audit and balance the school, ${small.polygons} polygons`;
  const [onceMs, manyMs] = [percentile(once, 0.5), percentile(many, 0.5)];
  return [
    { work: `${work} (first run)`, value: once[0], unit: 'ms', target: 300 },
    { work: `${work} (median)`, value: onceMs, unit: 'ms', target: 300 },
    { work: `The same with ${large.polygons} polygons (median)`, value: manyMs, unit: 'ms' },
    { work: 'The second over the first', value: manyMs / onceMs, unit: '×', target: 12 },
    {
      work: 'A what-if with its ranking of inputs (95th percentile)',
      value: percentile(edits, 0.95),
      unit: 'ms',
      target: 50,
    },
  ];
}
