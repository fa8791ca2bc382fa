import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/launcher/paths.js';

// These files do not exist, so the type checker cannot be asked about them.
const eslint = new ESLint({ cwd: ROOT, overrideConfig: ts.configs.disableTypeChecked });

async function rulesBroken(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['core/a.ts', 'Date.now();', 'no-restricted-properties'],
  ['core/a.ts', 'Math.random();', 'no-restricted-properties'],
  ['core/a.ts', 'export const now = new Date();', 'no-restricted-syntax'],
  ['core/a.ts', 'export const a: any = 1;', '@typescript-eslint/no-explicit-any'],
  ['db/a.ts', 'export const a = [1][0]!;', '@typescript-eslint/no-non-null-assertion'],
  ['renderer/a.ts', 'alert();', 'no-restricted-globals'],
  ['renderer/a.ts', 'window.confirm();', 'no-restricted-properties'],
  ['renderer/SomeThing.vue', '<script setup lang="ts">prompt();</script>', 'no-restricted-globals'],
  ['renderer/SomeThing.vue', '<template><p v-html="a" /></template>', 'vue/no-v-html'],
  ['renderer/SomeThing.vue', '<template><p>Hello</p></template>', 'vue/no-bare-strings-in-template'],
  ['renderer/SomeThing.vue', '<template><input aria-label="Area" /></template>', 'vue/no-bare-strings-in-template'],
  ['test/a.test.ts', 'const unused = 1;', '@typescript-eslint/no-unused-vars'],
  ['build/a.js', 'missing();', 'no-undef'],
])('%s may not hold %s', async (file, code, rule) => {
  expect(await rulesBroken(file, code)).toEqual([rule]);
});

test('a file may have 400 lines and no more', async () => {
  expect(await rulesBroken('db/a.ts', 'Date.now();\n'.repeat(400))).toEqual([]);
  expect(await rulesBroken('db/a.ts', 'Date.now();\n'.repeat(401))).toEqual(['max-lines']);
});

test('core may read a date that it is given', async () => {
  expect(await rulesBroken('core/a.ts', 'export const day = new Date("2026-03-01");')).toEqual([]);
});
