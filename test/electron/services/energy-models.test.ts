import { expect, test } from 'vitest';
import { model } from '../../../core/product.ts';
import { assemblies } from '../../../core/review/assemblies/fields.ts';
import { conflict, conflicts } from '../../../core/review/conflicts/fields.ts';
import { changesWorthShowing, describeChange } from '../../../core/review/describe-change.ts';
import { submission } from '../../../core/review/energy-models/fields.ts';
import { currentModel, submissionsOf } from '../../../core/review/energy-models/read.ts';
import { readField } from '../../../core/review/fields.ts';
import { differencesBetween } from '../../../core/review/findings/since.ts';
import { currentState } from '../../../core/review/findings/snapshot.ts';
import { listOf } from '../../../core/review/project.ts';
import { summarise } from '../../../core/review/summary.ts';
import { listCertificates } from '../../../electron/services/certificates.ts';
import { importProject } from '../../../electron/services/project-files.ts';
import { laptops } from '../../fixtures/laptops.ts';
import { blockModel, importModel, planFor, text } from '../../fixtures/model-import.ts';
import { sendProject } from '../../fixtures/project-file.ts';
import { issue } from '../../fixtures/register.ts';
import { sampleContents, testStore } from '../../fixtures/store.ts';

const importOn = (laptop, from = {}) =>
  laptop.edit((draft) => importModel(draft, blockModel(), { ...laptop.stamp(), ...from }));

test('an import is one edit, and one undo takes all of it back', () => {
  const [ada] = laptops(1);
  const before = ada.state();
  importOn(ada);
  expect(currentModel(ada.project())).toEqual(blockModel());
  expect(listOf(ada.project(), assemblies.kind)).toHaveLength(3);
  ada.undo();
  expect(ada.state()).toEqual(before);
});

test('the history and the changes since a round name the file, and show nothing of its data', () => {
  const [ada] = laptops(1);
  const before = currentState(model, ada.project());
  const { id } = importOn(ada);
  const own = changesWorthShowing(model, ada.store.log.all(ada.id).at(-1).changes).filter((one) => one.thingId === id);
  expect(own.map((one) => text(describeChange(model, ada.project(), one).label))).toEqual([
    'court.xml',
    'court.xml, File',
    'court.xml, Imported by',
    'court.xml, Imported on',
  ]);
  const { inputs } = differencesBetween(model, before, currentState(model, ada.project()));
  expect(inputs.map(({ label, to }) => `${text(label)}: ${text(to)}`)).toContain('Energy models, court.xml: Added');
  expect(JSON.stringify(inputs)).not.toContain('polygons');
});

test('the model, its original and what it wrote travel in the project file', async () => {
  const [ada] = laptops(1);
  const bytes = new TextEncoder().encode('<WUFIplusProject/>');
  const original = ada.store.evidence.put(bytes);
  importOn(ada, { original });
  const other = testStore();
  await sendProject(ada.store, other, ada.id);
  const { project } = other.projects.open(ada.id);
  expect(currentModel(project)).toEqual(blockModel());
  expect(new Uint8Array(await other.evidence.load(original))).toEqual(bytes);
  const thicker = blockModel((one) => (one.assemblies[0].layers[0].thicknessM = 0.2));
  expect(planFor(project, thicker).rows.find(({ label }) => text(label) === 'Outside wall, Layers').state).toBe(
    'imported',
  );
});

test('two laptops that import the same model merge into one set of assemblies, and are asked about the double file', () => {
  const [ada, bob] = laptops(2);
  importOn(ada);
  importOn(bob);
  ada.take(bob.contents());
  bob.take(ada.contents());
  expect(listOf(ada.project(), assemblies.kind)).toHaveLength(3);
  const disputed = listOf(ada.project(), conflicts.kind).map(
    (one) => JSON.parse(readField(one, conflict.dispute)).kind,
  );
  expect(new Set(disputed)).toEqual(new Set([submission.model.on]));
  expect(submissionsOf(ada.project())).toHaveLength(2);
  expect(bob.state()).toEqual(ada.state());
});

test('a certificate is issued on a project with models, and a damaged one neither blocks it nor breaks the list', async () => {
  const store = testStore();
  const { projectId } = importProject(store, sampleContents('phius-block'));
  const project = () => store.projects.open(projectId).project;
  const sound = summarise(model, project());
  const change = { thingId: submissionsOf(project())[1].id, kind: submission.model.on, key: submission.model.key };
  await issue(store, projectId);
  store.projects.edit(
    projectId,
    { id: 'damage', changes: [{ ...change, to: '{"format":1}' }] },
    { by: 'Ada', at: new Date().toISOString() },
  );
  expect(summarise(model, project())).toEqual(sound);
  await issue(store, projectId);
  expect(listCertificates(store, projectId).map(({ state }) => state)).toEqual(['current', 'superseded']);
});
