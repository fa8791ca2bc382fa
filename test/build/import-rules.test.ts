import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import rules from '../../.dependency-cruiser.cjs';
import { ROOT } from '../../build/launcher/paths.js';
import { temporaryFolder } from '../support/temporary-folder.ts';

// Each row is one import in a made-up tree, with the rule that it breaks, if any.
const IMPORTS = [
  ['core/base/a.ts', 'core/review/x.ts', 'core-base-imports-downwards'],
  ['core/physics/a.ts', 'core/review/x.ts', 'core-physics-imports-downwards'],
  ['core/review/a.ts', 'core/schemes/one/x.ts', 'core-review-imports-downwards'],
  ['core/charts/a.ts', 'core/formats/x.ts', 'core-charts-imports-downwards'],
  ['core/formats/a.ts', 'core/product.ts', 'core-formats-imports-downwards'],
  ['core/schemes/one/a.ts', 'core/formats/x.ts', 'core-schemes-imports-downwards'],
  ['core/schemes/two/a.ts', 'core/schemes/one/x.ts', 'schemes-stand-alone'],
  ['core/a.ts', 'db/x.ts', 'core-imports-no-other-layer'],
  ['db/a.ts', 'electron/x.ts', 'db-imports-only-core'],
  ['electron/a.ts', 'renderer/x.ts', 'electron-imports-only-db-and-core'],
  ['renderer/a.vue', 'db/x.ts', 'renderer-imports-only-core'],
  ['renderer/b.vue', 'electron/x.ts', 'renderer-takes-only-types-from-electron'],
  ['core/b.ts', 'node:fs', 'no-node-in-core-or-renderer'],
  ['electron/api/a.ts', 'electron', 'only-the-shell-imports-electron'],
  ['electron/api/b.ts', 'better-sqlite3', 'only-db-imports-sqlite'],
  ['electron/b.ts', 'test/x.ts', 'nothing-imports-tests'],
  ['db/loop.ts', 'db/loop.ts', 'no-runtime-cycles'],
  ['db/b.ts', 'no-such-package', 'imports-resolve'],
  ['core/physics/b.ts', 'core/base/x.ts'],
  ['core/review/b.ts', 'core/physics/x.ts'],
  ['core/charts/b.ts', 'core/review/x.ts'],
  ['core/schemes/index.ts', 'core/schemes/one/x.ts'],
  ['core/schemes/one/2021/a.ts', 'core/schemes/one/x.ts'],
  ['renderer/c.vue', 'type electron/x.ts'],
  ['electron/main.ts', 'electron'],
  ['electron/shell/a.ts', 'electron'],
  ['db/there.ts', 'db/back.ts'],
  ['db/back.ts', 'type db/there.ts'],
];
let violations;

beforeAll(() => {
  const tree = temporaryFolder();
  const write = (file, text) => {
    mkdirSync(dirname(join(tree, file)), { recursive: true });
    writeFileSync(join(tree, file), file.endsWith('.vue') ? `<script setup lang="ts">\n${text}\n</script>` : text);
  };
  for (const [, target] of IMPORTS) if (target.endsWith('.ts')) write(target.split(' ').at(-1), 'export const x = 1;');
  for (const [file, target] of IMPORTS) {
    const [name, kind = ''] = target.split(' ').reverse();
    const path = name.endsWith('.ts') ? `./${posix.relative(posix.dirname(file), name)}` : name;
    write(file, `import ${kind} { x } from '${path}';`);
  }
  symlinkSync(join(ROOT, 'node_modules'), join(tree, 'node_modules'), 'junction');
  const cruiser = join(ROOT, 'node_modules', 'dependency-cruiser');
  const { bin } = JSON.parse(readFileSync(join(cruiser, 'package.json'), 'utf8'));
  const args = ['-c', join(ROOT, '.dependency-cruiser.cjs'), '-T', 'json', 'core', 'db', 'electron', 'renderer'];
  const { stdout } = spawnSync(process.execPath, [join(cruiser, bin.depcruise), ...args], { cwd: tree });
  violations = JSON.parse(stdout).summary.violations;
});

test.each(IMPORTS)('%s importing %s', (file, _target, ...broken) => {
  expect(violations.filter(({ from }) => from === file).map(({ rule }) => rule.name)).toEqual(broken);
});

test('every rule is shown to fire', () => {
  expect(new Set(violations.map(({ rule }) => rule.name))).toEqual(new Set(rules.forbidden.map(({ name }) => name)));
});
