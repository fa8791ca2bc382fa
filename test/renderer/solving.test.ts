import { createPinia, disposePinia, setActivePinia } from 'pinia';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { computed, shallowReactive } from 'vue';
import { evaluate } from '../../core/review/evaluate.ts';
import { rebuildJunction } from '../../core/review/junctions/build.ts';
import { junction } from '../../core/review/junctions/fields.ts';
import { forgetSolutions } from '../../core/review/solving/cache.ts';
import { answerJob } from '../../core/review/solving/run.ts';
import { jobsOf } from '../../core/review/solving/wanted.ts';
import { model } from '../../core/product.ts';
import { phius2021 } from '../../core/schemes/phius-2021/index.ts';
import { useSolving } from '../../renderer/stores/solving.ts';
import { houseWithJunction } from '../fixtures/junctions.ts';

const project = shallowReactive({ live: undefined });
const report = vi.fn();
vi.mock('../../renderer/stores/project.ts', () => ({ useProject: () => project }));
vi.mock('../../renderer/stores/notices.ts', () => ({ useNotices: () => ({ report }) }));

/** Workers that have a job in hand, and solve it when told. */
const busy = new Set();
class HeldWorker {
  postMessage(job) {
    this.job = structuredClone(job);
    busy.add(this);
  }
  terminate() {
    busy.delete(this);
  }
  finish() {
    busy.delete(this);
    answerJob(this.job, (data) => this.onmessage({ data }));
  }
}

const settle = () => vi.advanceTimersByTimeAsync(1000);
async function finishAll() {
  for (await settle(); busy.size > 0; await settle()) [...busy][0].finish();
}

let pinia, house, solving, outcome;
beforeEach(async () => {
  vi.useFakeTimers();
  vi.stubGlobal('Worker', HeldWorker);
  forgetSolutions();
  setActivePinia((pinia = createPinia()));
  house = houseWithJunction();
  project.live = house.draft.project;
  solving = useSolving();
  outcome = computed(() => evaluate(project.live, phius2021).results.find(({ id }) => id === 'bridge-mould').outcome);
  await settle();
});
afterEach(() => {
  disposePinia(pinia);
  vi.useRealTimers();
});

test('the review follows the solutions as they arrive', async () => {
  expect([outcome.value, solving.progressOf().state]).toEqual(['incomplete', 'running']);
  await finishAll();
  expect([outcome.value, solving.progressOf()]).toEqual(['pass', { state: 'done', share: 1 }]);
});

test('a cancelled solve never passes, until it is resumed', async () => {
  solving.cancel();
  await finishAll();
  expect([outcome.value, solving.progressOf().state]).toEqual(['incomplete', 'stopped']);
  solving.resume();
  await finishAll();
  expect(outcome.value).toBe('pass');
});

test('an edit ends the solve that it has overtaken', async () => {
  const [first] = busy;
  house.draft.set(house.corner, junction, { legMm: 1300 });
  rebuildJunction(house.draft, house.corner);
  project.live = house.draft.project;
  await settle();
  expect([busy.size, busy.has(first)]).toEqual([1, false]);
  await finishAll();
  expect(outcome.value).toBe('pass');
});

test('what is on show goes first', async () => {
  const last = jobsOf(model, project.live).at(-1);
  solving.prefer([last]);
  await settle();
  expect([...busy].map(({ job }) => job.key)).toEqual([last.key]);
});

test('a worker that dies is reported once, and the other jobs go on', async () => {
  const [worker] = busy;
  worker.onerror({ message: 'Out of memory', preventDefault() {} });
  await finishAll();
  expect(report).toHaveBeenCalledOnce();
  const open = jobsOf(model, project.live).filter((job) => solving.progressOf([job]).state !== 'done');
  expect([open.map(({ key }) => key), solving.progressOf().state]).toEqual([[worker.job.key], 'stopped']);
});

test('of the previews asked for during one, only the latest is solved, and none is judged', async () => {
  const { input } = jobsOf(model, project.live).at(-1);
  solving.cancel();
  const first = solving.preview(input);
  await settle();
  const all = Promise.all([first, solving.preview(input), solving.preview(input)]);
  await finishAll();
  expect((await all).map((result) => result?.dimensions)).toEqual([2, undefined, 2]);
  expect(outcome.value).toBe('incomplete');
});
