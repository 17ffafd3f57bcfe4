import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '@/lib/core/package-root';

// Pages write only through the API, or through a server action. So it is enough to look at what they import.

/** The ways in and the foundations, which hold no use cases. The demo's controls are not the product's. */
const NOT_USE_CASES = /^@\/lib\/(api|auth|demo|core|formats|access|db)\//;

/** Signing in, before which there is no caller. */
const CEREMONIES = /^app\/(sign-in|welcome)\//;

/** What a page calls and no operation does, with the route that gives a program the same. */
const COVERED_OTHERWISE = {
  accountChoices: 'GET /accounts',
  auditFilterChoices: 'GET /clients, /users and /api-keys',
  bankToday: 'The date is no record',
  clientChoices: 'GET /clients',
  countPayeeReviews: 'GET /operations/day',
  countPendingApprovals: 'GET /approvals?state=pending, by `mayReview`',
  draftIfHeld: 'GET /drafts/{id}',
  findBank: "Only the bank's name, for the frame of a page",
  findClient: 'GET /clients/{id}',
  findIssueFile: 'GET /issue-files/{id}',
  findLogo: 'GET /logo, which needs no key',
  findPresentmentFile: 'GET /presentment-files/{id}',
  findSide: 'GET /clients/{id}',
  folderChoices: 'GET /accounts, /mappings and /layouts',
  getBank: 'GET /bank/settings and /bank/file-settings',
  lastUsedMapping: 'GET /issue-files and /clients/{id}',
  mappingChoices: 'GET /mappings and /layouts',
  maySeeOutbox: 'GET /emails refuses everyone else',
  paidItemMappings: 'GET /mappings',
  pendingApprovalOf: 'GET /approvals?subjectId=',
  readRetention: 'GET /bank/retention, and the refusal `left_history`',
  recordRefusal: 'Every route records its own',
  savedFormatsFor: 'GET /mappings',
  tallyOutstanding: 'GET /checks?status=issued&tally=true',
};

function statementsOf(file) {
  const text = readFileSync(join(PACKAGE_ROOT, file), 'utf8');
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true).statements;
}

function sourcesIn(folder) {
  return readdirSync(join(PACKAGE_ROOT, folder), { recursive: true })
    .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
    .map((name) => `${folder}/${name}`);
}

/** Whatever reaches the database answers with a promise, and the linter makes every function say so. */
function answersLater(module, name) {
  const file = `${module.slice(2)}.ts`;
  if (!existsSync(join(PACKAGE_ROOT, file))) return false;
  const declared = statementsOf(file).find(
    (node) => ts.isFunctionDeclaration(node) && node.name?.text === name,
  );
  return /^(Promise|AsyncGenerator)</.test(declared?.type?.getText() ?? '');
}

function useCasesIn(files) {
  const imports = files.flatMap((file) => statementsOf(file).filter(ts.isImportDeclaration));
  const found = imports.flatMap(({ moduleSpecifier: { text: module }, importClause }) => {
    if (!module.startsWith('@/lib/') || NOT_USE_CASES.test(module)) return [];
    const names = (importClause?.namedBindings?.elements ?? []).map(
      (one) => (one.propertyName ?? one.name).text,
    );
    return names.map((name) => `${module} ${name}`);
  });
  return [...new Set(found)].filter((useCase) => answersLater(...useCase.split(' ')));
}

test('every use case that a page or a server action calls is also a route', () => {
  const ofApi = useCasesIn(sourcesIn('lib/api/operations'));
  const ofPages = useCasesIn(
    [...sourcesIn('app'), ...sourcesIn('components')].filter((file) => !CEREMONIES.test(file)),
  );
  const pagesAlone = ofPages
    .filter((useCase) => !ofApi.includes(useCase))
    .map((useCase) => useCase.split(' ')[1]);

  expect(pagesAlone.sort()).toEqual(Object.keys(COVERED_OTHERWISE).sort());
});
