import { join } from 'node:path';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const ROOT = import.meta.dirname;
const SOURCE = ['{app,components,lib}/**/*.{ts,tsx}', '*.ts'];
const TESTS = ['**/*.test.{ts,tsx}', 'lib/testing/**', 'e2e/**', 'playwright.config.ts'];

const WAYS_IN = ['api', 'auth', 'jobs', 'sftp', 'cli', 'demo'];
/** From the bottom up. Every folder of lib that is named in neither list holds use cases. */
const FOUNDATIONS = [['core'], ['formats'], ['access', 'audit', 'db']];

const DIRECTION = 'Imports point one way: ways in → use cases → access, audit, db → formats → core.';

const inLib = (folders) => folders.map((folder) => `lib/${folder}`);
const filesOf = (folders) => folders.map((folder) => `${folder}/**/*.{ts,tsx}`);

/** A later block replaces an earlier one, so the layers are listed from the top down. */
function layer({ files, ignores = [], forbidden }) {
  const zones = [
    ...forbidden.map((zone) => ({ ...zone, message: DIRECTION })),
    { from: ['lib/testing', 'e2e'], message: 'Only tests may import test support.' },
  ].map((zone) => ({ ...zone, target: '.' }));
  return {
    files,
    ignores: [...TESTS, ...ignores],
    rules: { 'import-x/no-restricted-paths': ['error', { basePath: ROOT, zones }] },
  };
}

const layers = [
  layer({ files: SOURCE, forbidden: [] }),
  layer({
    files: filesOf(['lib']),
    ignores: filesOf(inLib(WAYS_IN)),
    forbidden: [{ from: ['app', 'components', ...inLib(WAYS_IN)] }],
  }),
  ...FOUNDATIONS.map((folders, height) =>
    layer({
      files: filesOf(inLib(folders)),
      forbidden: [
        { from: ['app', 'components'] },
        { from: 'lib', except: FOUNDATIONS.slice(0, height + 1).flat() },
      ],
    }),
  ),
];

export default defineConfig(
  includeIgnoreFile(join(ROOT, '.gitignore')),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      'import-x/ignore': ['node_modules', 'lib/db/generated'],
      'import-x/resolver-next': [
        createNodeResolver({ extensions: ['.ts', '.tsx', '.js', '.json'], alias: { '@': [ROOT] } }),
      ],
    },
    rules: {
      eqeqeq: 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-duplicates': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: SOURCE,
    ignores: TESTS,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: ROOT } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false },
      ],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: filesOf(['app', 'components']), extends: [reactHooks.configs.flat.recommended] },
  // Playwright reads a fixture's needs from its first parameter, which must be a pattern even when empty.
  { files: ['e2e/**'], rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] } },
  layers,
);
