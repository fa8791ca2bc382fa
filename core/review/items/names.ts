import type { Message } from '../../base/messages.ts';
import { labelThing, type List } from '../lists.ts';
import { listOf, placeOf, type Project, type Thing } from '../project.ts';
import { reviewTexts as texts } from '../texts.ts';

const SHORTEST_RUN = 5;

/** Names things of one list in its order, and long runs of neighbours by their ends: "Flat 1 to Flat 40 (40)". */
export function nameThings(project: Project, list: List, things: readonly Thing[]): Message[] {
  const wanted = new Map(things.map((thing) => [thing.id, thing]));
  const parentId = things[0] && placeOf(things[0])?.parentId;
  const runs: Thing[][] = [[]];
  for (const thing of listOf(project, list.kind, parentId)) {
    if (wanted.delete(thing.id)) runs.at(-1)?.push(thing);
    else runs.push([]);
  }
  const removed = [...wanted.values()].map((thing) => [thing]);
  const name = (thing: Thing) => labelThing(project, list, thing);
  return [...runs, ...removed].flatMap((run) => {
    const [first, last] = [run[0], run.at(-1)];
    if (!first || !last || run.length < SHORTEST_RUN) return run.map(name);
    return texts.say('item.run', { first: name(first), last: name(last), count: run.length });
  });
}
