import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { checkProblem } from '../../core/physics/conduction/check.ts';
import { checkRefinement } from '../../core/physics/conduction/refinement.ts';
import { solveConduction } from '../../core/physics/conduction/solve.ts';
import type { ConductionProblem, ConductionResult } from '../../core/physics/conduction/types.ts';
import { WINDOW } from '../core/physics/conduction/junctions.ts';
import { CASE_3, CASE_4 } from '../core/physics/conduction/models.ts';
import { runPeer, whyNoPeer, type PeerRun } from './conduction-peer.ts';
import { percentile, time, type Figure } from './measure.ts';

const ROUNDS = 5;
const REPEATS = 3;

/** Each error is a share of the standard's tolerance. */
const CASES = [
  {
    number: 3,
    problem: CASE_3,
    errors: ({ air }: ConductionResult) => [
      (air.lower.heatFlow / 46.09 - 1) / 0.01,
      (air.upper.heatFlow / 13.89 - 1) / 0.01,
      (air.outside.heatFlow / -59.98 - 1) / 0.01,
      (air.lower.coldest!.temperatureC - 11.32) / 0.1,
      (air.upper.coldest!.temperatureC - 11.11) / 0.1,
    ],
  },
  {
    number: 4,
    problem: CASE_4,
    errors: ({ air }: ConductionResult) => [
      (air.inside.heatFlow / 0.54 - 1) / 0.01,
      (air.outside.warmest!.temperatureC - 0.805) / 0.005,
    ],
  },
];

/** CPU milliseconds of the whole process, as FreeFem++ counts its own. */
function cpuTimes(runs: number, work: () => unknown): number[] {
  return Array.from({ length: runs }, () => {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
}

const median = (samples: number[]) => percentile(samples, 0.5);

function race({ number, problem, errors }: (typeof CASES)[number], hasPeer: boolean): Figure[] {
  const solve = () => solveConduction(problem);
  cpuTimes(10, solve);
  const ours: number[] = [];
  const theirs: PeerRun[] = [];
  for (let round = 0; round < ROUNDS; round += 1) {
    ours.push(...cpuTimes(REPEATS, solve));
    if (hasPeer) theirs.push(...runPeer(number, REPEATS));
  }
  const result = solve();
  const name = `Case ${number}`;
  const used = Math.max(...errors(result).map(Math.abs));
  const checkMs = median(cpuTimes(ROUNDS, () => checkRefinement(problem, result)));
  const figures = [
    { work: `${name}, ${result.unknowns} unknowns`, value: median(ours), unit: 'ms' },
    { work: `${name}: share of the tolerance used`, value: 100 * used, unit: '%', target: 100 },
    { work: `${name}: the refinement check`, value: checkMs, unit: 'ms' },
  ];
  if (!hasPeer) return figures;
  const peerMs = median(theirs.map(({ ms }) => ms));
  return [
    ...figures,
    { work: `${name} in FreeFem++`, value: peerMs, unit: 'ms' },
    { work: `${name}: share of the tolerance that FreeFem++ uses`, value: 100 * theirs[0].shareOfTolerance, unit: '%' },
    {
      work: `${name}: our time against that of FreeFem++`,
      value: (100 * median(ours)) / peerMs,
      unit: '%',
      target: 100,
    },
  ];
}

async function drag(): Promise<Figure[]> {
  const samples = await time(120, (run) => {
    const boxes = WINDOW.boxes.map((box) => {
      return box.conductivity === 0.035 ? { ...box, maxMm: [box.maxMm[0], run / 2] } : box;
    });
    return solveConduction({ ...WINDOW, boxes });
  });
  const work = 'Solve a window junction again while its insulation is dragged over the frame';
  return [
    { work: `${work} (median)`, value: median(samples.slice(20)), unit: 'ms', target: 50 },
    { work: `${work} (95th percentile)`, value: percentile(samples.slice(20), 0.95), unit: 'ms', target: 50 },
  ];
}

function sizeAt(problem: ConductionProblem, level: number) {
  const { cells } = solveConduction(problem, { level });
  const ms = median(cpuTimes(ROUNDS, () => solveConduction(problem, { level })));
  const script = join(import.meta.dirname, 'conduction-memory.ts');
  const input = JSON.stringify({ problem, level });
  return { cells, ms, bytes: Number(execFileSync(process.execPath, ['--expose-gc', script], { input })) };
}

/** No level has just ten times the cells, so the first that has more is scaled down in proportion. */
function scaling(name: string, problem: ConductionProblem): Figure[] {
  const small = sizeAt(problem, 0);
  let level = 1;
  for (let check; (check = checkProblem(problem, level)).ok && check.cells < 10 * small.cells;) level += 1;
  const large = sizeAt(problem, level);
  const toTenfold = (10 * small.cells) / large.cells;
  const work = `${name}, ten times the cells (from ${small.cells} and ${large.cells})`;
  return [
    { work: `${work}: time`, value: (toTenfold * large.ms) / small.ms, unit: '×', target: 20 },
    { work: `${work}: memory`, value: (toTenfold * large.bytes) / small.bytes, unit: '×', target: 12 },
    { work: `${name}: memory with ${large.cells} cells`, value: large.bytes / 1e6, unit: 'MB' },
  ];
}

export async function conduction(): Promise<Figure[]> {
  const reason = whyNoPeer();
  if (reason) console.log(`FreeFem++ is skipped: ${reason}.`);
  const races = CASES.flatMap((one) => race(one, !reason));
  return [...races, ...(await drag()), ...scaling('Window', WINDOW), ...scaling('Case 3', CASE_3)];
}
