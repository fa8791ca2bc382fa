import { building } from '../../core/review/building.ts';
import { applyChanges, setCell } from '../../core/review/changes.ts';
import { Draft } from '../../core/review/draft.ts';
import { Facts } from '../../core/review/facts.ts';
import { emptyProject } from '../../core/review/project.ts';
import { computeChain } from '../../core/schemes/kr-zeb-2025/chain/chain.ts';
import { checkOf } from '../../core/schemes/kr-zeb-2025/chain/read.ts';
import { SCHEME_ID } from '../../core/schemes/kr-zeb-2025/edition.ts';
import { fillRating } from '../../core/schemes/kr-zeb-2025/rating/build.ts';
import { addOfficeSite, addOfficeWing } from '../../core/schemes/kr-zeb-2025/samples/office.ts';
import { percentile, time, type Figure } from './measure.ts';

const ZONES_IN_A_WING = 4;

/** The sample's wing over and over, each with systems of its own. */
function campus(zoneCount: number) {
  const draft = new Draft(emptyProject('campus'), () => crypto.randomUUID(), { by: '', at: '2026-01-05T09:00:00Z' });
  const kit = addOfficeSite(draft);
  for (let count = 0; count < zoneCount; count += ZONES_IN_A_WING) addOfficeWing(draft, kit);
  fillRating(draft, draft.addReview(SCHEME_ID), { use: 'non-residential' });
  const { input, chain } = checkOf(new Facts(draft.project, SCHEME_ID));
  if (!input || chain?.zones.length !== zoneCount) throw new Error('The chain was not computed');
  return { draft, input };
}

const median = async (runs: number, work: (run: number) => unknown) => percentile(await time(runs, work), 0.5);

export async function korea(): Promise<Figure[]> {
  const { draft, input } = campus(200);
  const chain = await median(30, () => computeChain(input));
  const afterEdit = await median(20, (run) => {
    const edited = applyChanges(draft.project, [setCell(draft.building, building.name.key, `Campus ${run}`)]);
    return checkOf(new Facts(edited, SCHEME_ID));
  });
  const large = campus(2000);
  const tenfold = await median(5, () => computeChain(large.input));
  return [
    { work: 'The Korean chain for 200 zones (median)', value: chain, unit: 'ms', target: 100 },
    { work: 'The same, read from the project after an edit (median)', value: afterEdit, unit: 'ms', target: 100 },
    { work: '2,000 zones over 200', value: tenfold / chain, unit: '×', target: 12 },
  ];
}
