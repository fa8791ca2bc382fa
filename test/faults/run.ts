// Kills the built app 200 times. Usage: node test/faults/run.ts [--kills N] [--seed N]
import { parseArgs } from 'node:util';
import { removeTemporaryFolders } from '../support/temporary-folder.ts';
import { runKills, type Kill } from './kills.ts';
import { OPERATIONS } from './workload.ts';

/** Each audit reads the whole store, so a new one is begun now and then. */
const KILLS_PER_STORE = 40;

const { values } = parseArgs({
  options: { kills: { type: 'string', default: '200' }, seed: { type: 'string', default: '2026' } },
});
const [wanted, seed] = [Number(values.kills), Number(values.seed)];
if (!Number.isInteger(wanted) || wanted < 1 || !Number.isInteger(seed)) throw new Error('Give whole numbers');

const kills: Kill[] = [];
const acknowledged = { edits: 0, imports: 0, certificates: 0 };
while (kills.length < wanted) {
  const { ledger } = await runKills(Math.min(KILLS_PER_STORE, wanted - kills.length), seed + kills.length, (kill) => {
    console.error(`${kills.push(kill)} ${kill.operation}: ${kill.faults.join('; ') || 'whole'}`);
  });
  acknowledged.edits += ledger.edits.length;
  acknowledged.imports += ledger.imports.filter(({ isAcknowledged }) => isAcknowledged).length;
  acknowledged.certificates += ledger.certificates.length;
  removeTemporaryFolders();
}

function tally(own: Kill[]) {
  return {
    kills: own.length,
    unanswered: own.filter(({ wasUnanswered }) => wasUnanswered).length,
    'in a transaction': own.filter(({ wasWriting }) => wasWriting).length,
    faults: own.filter(({ faults }) => faults.length > 0).length,
  };
}

const rows = OPERATIONS.map((name) => [name, tally(kills.filter(({ operation }) => operation === name))]);
console.table({ ...Object.fromEntries(rows), all: tally(kills) });
console.log('Acknowledged:', acknowledged);
process.exitCode = tally(kills).faults > 0 ? 1 : 0;
