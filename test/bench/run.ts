import { cpus, loadavg } from 'node:os';
import { bels } from './bels.ts';
import { conduction } from './conduction.ts';
import { documents } from './documents.ts';
import { evaluation } from './evaluation.ts';
import { hourly } from './hourly.ts';
import { japan } from './japan.ts';
import { keyPress } from './key-press.ts';
import { korea } from './korea.ts';
import { models } from './models.ts';
import { photos } from './photos.ts';
import { projectList } from './project-list.ts';
import { start } from './start.ts';

const BENCHMARKS = {
  evaluation,
  'key-press': keyPress,
  'project-list': projectList,
  documents,
  start,
  photos,
  conduction,
  japan,
  bels,
  models,
  korea,
  hourly,
};
const wanted = process.argv.slice(2);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, load ${loadavg()[0].toFixed(1)}`);
for (const [name, run] of Object.entries(BENCHMARKS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  for (const { work, value, unit, target } of await run()) {
    const verdict = target === undefined ? '' : `${value <= target ? 'meets' : 'MISSES'} ${target}`;
    console.log(`${value.toFixed(1).padStart(8)} ${unit.padEnd(3)}${verdict.padEnd(12)} ${work}`);
  }
}
