import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SCRIPTS = process.env.FREEFEM_SCRIPTS ?? join(import.meta.dirname, '../../../shared/peers/freefem');

export interface PeerRun {
  ms: number;
  shareOfTolerance: number;
}

/** Debian's FreeFem++ does not find its own plug-ins. */
function pluginFolder(): string | undefined {
  const { stdout } = spawnSync('dpkg', ['-L', 'libfreefem++'], { encoding: 'utf8' });
  const plugin = stdout?.split('\n').find((path) => path.endsWith('/msh3.so'));
  return plugin && dirname(plugin);
}

export function whyNoPeer(): string | undefined {
  if (!existsSync(join(SCRIPTS, 'case3.edp'))) return 'FREEFEM_SCRIPTS names no folder with case3.edp';
  return spawnSync('FreeFem++', ['-nw', '-ns', '-v', '0']).error && 'it is not installed';
}

/** Quadratic elements on one grid rule for all cases. It reports its own CPU time; the first repeat is dropped. */
export function runPeer(number: number, repeats: number): PeerRun[] {
  const flags = ['-DH0=25', '-DGROWTH=3', `-DREPS=${repeats + 1}`];
  const { stdout, stderr } = spawnSync(
    'FreeFem++',
    ['-nw', '-ns', '-v', '0', join(SCRIPTS, `case${number}.edp`), ...flags],
    {
      encoding: 'utf8',
      env: { FF_LOADPATH: pluginFolder(), ...process.env },
    },
  );
  const runs = [...stdout.matchAll(/ ms (\S+) shareOfTolerance (\S+)/g)].slice(1);
  if (runs.length !== repeats) throw new Error(`FreeFem++ failed on case ${number}:\n${stdout}${stderr}`);
  return runs.map(([, ms, share]) => ({ ms: Number(ms), shareOfTolerance: Number(share) }));
}
