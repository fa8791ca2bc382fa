// Builds the stale parts of dist/. With --fresh it builds them all and keeps nothing of an earlier build.
import { join } from 'node:path';
import { DIST, ROOT } from './launcher/paths.js';
import { recordPackages } from './licences/record-packages.ts';
import { MAIN_PACKAGES, writeMainPackages, writeNotices } from './licences/write.ts';
import { hashSources, isBuiltFrom, swapIn } from './output-folder.ts';

const SHARED_SOURCES = ['core', 'build', 'package.json', 'package-lock.json', 'tsconfig.base.json'];
const PARTS = {
  main: { ownSources: ['db', 'electron'], configs: ['main', 'worker', 'solver'], credit: writeMainPackages },
  renderer: { ownSources: ['renderer', MAIN_PACKAGES], configs: ['renderer'], credit: writeNotices },
};
const fresh = process.argv.includes('--fresh');

async function buildPart(name: string, { ownSources, configs, credit }: typeof PARTS.main): Promise<void> {
  const folder = join(DIST, name);
  const sources = hashSources([...SHARED_SOURCES, ...ownSources].map((path) => join(ROOT, path)));
  if (!fresh && isBuiltFrom(folder, sources)) return;
  console.error(`Building dist/${name}…`);
  const { build } = await import('vite');
  const staged = join(DIST, `.next-${name}`);
  const bundled = new Set<string>();
  for (const [index, config] of configs.entries()) {
    await build({
      configFile: join(ROOT, 'build', `vite.${config}.ts`),
      logLevel: 'warn',
      define: { BUILT_FROM: JSON.stringify(sources) },
      plugins: [recordPackages(bundled)],
      worker: { plugins: () => [recordPackages(bundled)] },
      build: { outDir: staged, emptyOutDir: index === 0, reportCompressedSize: false },
    });
  }
  credit(staged, [...bundled]);
  swapIn(staged, folder, { sources, keepLast: !fresh });
}

// Vue would ship its development build under a test runner's NODE_ENV.
process.env.NODE_ENV = 'production';
for (const [name, part] of Object.entries(PARTS)) {
  try {
    await buildPart(name, part);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
