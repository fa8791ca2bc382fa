import { openStore } from '../../db/store.ts';
import { signIn, startServer } from '../support/server.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { percentile, time, type Figure } from './measure.ts';
import { houseDraft, storeDraft } from './projects.ts';

const PROJECTS = 5000;
const PAGE = 25;

export async function projectList(): Promise<Figure[]> {
  const dataDir = temporaryFolder();
  const store = openStore(dataDir);
  store.write(() => {
    for (let number = 0; number < PROJECTS; number += 1) storeDraft(store, houseDraft(`House ${number}`));
  });
  store.close();
  const server = await startServer({ dataDir });
  const get = await signIn(server.url);
  const ask = async (query: string) => (await get(`/api/projects?limit=${PAGE}&${query}`)).json();
  const unseen = await time(PROJECTS / PAGE, (run) => ask(`offset=${run * PAGE}`));
  const lists = await time(100, (run) => ask(`sort=${run % 2 ? 'name' : 'updated'}&offset=${run * PAGE}`));
  const searches = await time(100, (run) => ask(`search=house+${run}`));
  await server.stop();
  const figure = (work, samples) => ({
    work: `${work} (95th percentile)`,
    value: percentile(samples, 0.95),
    unit: 'ms',
    target: 50,
  });
  return [
    figure('List 5,000 projects', lists),
    figure('Search them', searches),
    figure('A page first seen after an update, every row evaluated anew', unseen),
  ];
}
