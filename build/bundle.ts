// Builds the stale parts of dist/. With --fresh it builds them all and keeps nothing of an earlier build.
import { join } from 'node:path';
import { DIST, ROOT } from './launcher/paths.js';
import { hashSources, isBuiltFrom, swapIn } from './output-folder.ts';

const SHARED_SOURCES = ['core', 'build', 'package.json', 'package-lock.json', 'tsconfig.base.json'];
const PARTS = { main: ['db', 'electron'], renderer: ['renderer'] };
const fresh = process.argv.includes('--fresh');

async function buildPart(name: string, ownSources: readonly string[]): Promise<void> {
  const folder = join(DIST, name);
  const sources = hashSources([...SHARED_SOURCES, ...ownSources].map((path) => join(ROOT, path)));
  if (!fresh && isBuiltFrom(folder, sources)) return;
  console.error(`Building dist/${name}…`);
  const { build } = await import('vite');
  const staged = join(DIST, `.next-${name}`);
  await build({
    configFile: join(ROOT, 'build', `vite.${name}.ts`),
    logLevel: 'warn',
    build: { outDir: staged, emptyOutDir: true, reportCompressedSize: false },
  });
  swapIn(staged, folder, { sources, keepLast: !fresh });
}

// Vue would ship its development build under a test runner's NODE_ENV.
process.env.NODE_ENV = 'production';
for (const [name, ownSources] of Object.entries(PARTS)) {
  try {
    await buildPart(name, ownSources);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
