import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import vueParser from 'vue-eslint-parser';

const DIALOGS = ['alert', 'confirm', 'prompt'];
const NO_DIALOGS = 'Native dialogs throw or break typing in Electron. Use a dialog component.';
const NO_CLOCK = 'core is pure: take the time, or a seed, as an argument.';
const dialogProperties = ['window', 'globalThis', 'self'].flatMap((object) =>
  DIALOGS.map((property) => ({ object, property, message: NO_DIALOGS })),
);

export default defineConfig(
  globalIgnores(['dist', 'release', 'coverage', 'test-results']),
  { linterOptions: { noInlineConfig: true } },
  js.configs.recommended,
  {
    files: ['**/*.{ts,vue}'],
    ignores: ['test/**'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname, extraFileExtensions: ['.vue'] },
    },
    rules: {
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false },
      ],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ['test/**/*.ts'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] },
  },
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.vue'],
    extends: [vue.configs['flat/recommended-error']],
    languageOptions: { parser: vueParser, parserOptions: { parser: ts.parser } },
    rules: {
      // The type checker knows the globals, and which optional props need a default.
      'no-undef': 'off',
      'vue/require-default-prop': 'off',
      // It cannot see that a template reads a variable.
      'no-useless-assignment': 'off',
      'vue/no-bare-strings-in-template': 'error',
      'vue/no-v-html': 'error',
    },
  },
  {
    // These pass components on, whose types only vue-tsc can read.
    files: ['renderer/{main,router}.ts'],
    rules: { '@typescript-eslint/no-unsafe-argument': 'off', '@typescript-eslint/no-unsafe-assignment': 'off' },
  },
  {
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', 400],
      'no-restricted-globals': ['error', ...DIALOGS.map((name) => ({ name, message: NO_DIALOGS }))],
      'no-restricted-properties': ['error', ...dialogProperties],
      'no-warning-comments': 'error',
    },
  },
  {
    files: ['core/**'],
    rules: {
      // A library's typings bring Node's into view, so the type checker alone does not keep these out.
      'no-restricted-globals': [
        'error',
        ...DIALOGS,
        'process',
        'Buffer',
        'require',
        'fetch',
        'crypto',
        'performance',
        'setTimeout',
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: NO_CLOCK },
        { object: 'Math', property: 'random', message: NO_CLOCK },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: NO_CLOCK },
        { selector: 'CallExpression[callee.name="Date"]', message: NO_CLOCK },
      ],
    },
  },
  prettier,
);
