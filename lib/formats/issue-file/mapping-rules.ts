import { type Condition, type Location, normalizeCode } from '@/lib/formats/table/structure';
import { hasField } from './holds';
import { type FieldName, fileTotalsOf, type Mapping } from './mapping-shape';

type Path = (string | number)[];

export interface Contradiction {
  path: Path;
  message: string;
}

/** No two of these can come from the same characters. A type may: a memo can double as a void marker. */
const EXCLUSIVE_FIELDS = [
  'account',
  'serial',
  'amount',
  'issueDate',
  'voidDate',
  'postedDate',
  'reference',
  'payee',
] as const;

/** Every place in a file that the mapping refers to, with its path in the mapping. */
export function locationsOf(mapping: Mapping): { path: Path; at: Location }[] {
  const totals = fileTotalsOf(mapping);
  const inConditions = (path: Path, conditions: Condition[]): { path: Path; at: Location }[] =>
    conditions.map(({ at }, index) => ({ path: [...path, index, 'at'], at }));
  const fields: Record<string, Location | undefined> = mapping.fields;
  return [
    ...Object.entries(fields).map(([name, at]) => ({ path: ['fields', name], at })),
    ...inConditions(['detailWhen'], mapping.detailWhen),
    ...inConditions(['skipWhen'], mapping.skipWhen),
    ...inConditions(['voidWhen'], mapping.voidWhen),
    ...inConditions(['totals', 'when'], totals?.when ?? []),
    { path: ['totals', 'count'], at: totals?.count },
    { path: ['totals', 'amount'], at: totals?.amount },
  ].flatMap(({ path, at }) => (at ? [{ path, at }] : []));
}

function overlap(one: Location, other: Location): boolean {
  if ('start' in one && 'start' in other) return one.start <= other.end && other.start <= one.end;
  if ('column' in one && 'column' in other) return one.column === other.column;
  return 'header' in one && 'header' in other && normalizeCode(one.header) === normalizeCode(other.header);
}

function* checkLocations(mapping: Mapping): Generator<Contradiction> {
  const longest = mapping.fileType === 'fixed' ? Math.max(0, ...mapping.recordLengths) : 0;
  const columnCount = mapping.fileType === 'delimited' ? mapping.columnCount : null;
  for (const { path, at } of locationsOf(mapping)) {
    if ('header' in at && !mapping.hasHeader) {
      yield { path, message: 'A column can be chosen by name only in a file that has column names.' };
    }
    if ('end' in at && longest > 0 && at.end > longest) {
      yield { path, message: `This ends past the record's length of ${longest}.` };
    }
    if ('column' in at && columnCount !== null && at.column > columnCount) {
      yield { path, message: `This is past the file's ${columnCount} columns.` };
    }
  }
  const taken: Location[] = [];
  for (const name of EXCLUSIVE_FIELDS) {
    const at = mapping.fields[name];
    if (!at) continue;
    if (taken.some((other) => overlap(at, other))) {
      yield { path: ['fields', name], message: 'Another field is read from the same place.' };
    }
    taken.push(at);
  }
}

function* checkCodes(
  option: 'typeCodes' | 'actionCodes',
  codesByMeaning: Partial<Record<string, string[]>>,
  isMapped: boolean,
): Generator<Contradiction> {
  const meanings = new Map<string, string>();
  for (const [meaning, codes = []] of Object.entries(codesByMeaning)) {
    for (const code of codes.map(normalizeCode)) {
      if ((meanings.get(code) ?? meaning) !== meaning) {
        yield { path: [option, meaning], message: `The code "${code}" has two meanings.` };
      }
      meanings.set(code, meaning);
    }
  }
  if (isMapped && meanings.size === 0)
    yield { path: [option], message: 'List the codes that the file uses.' };
  if (!isMapped && meanings.size > 0) yield { path: [option], message: 'Say which field holds these codes.' };
}

function* checkHolds(mapping: Mapping): Generator<Contradiction> {
  const { holds, fields } = mapping;
  const kind = holds === 'issues' ? 'issued checks' : 'paid items';
  for (const name of Object.keys(fields) as FieldName[]) {
    if (fields[name] && !hasField(holds, name)) {
      yield { path: ['fields', name], message: `A file of ${kind} has no such field.` };
    }
  }
  if (holds === 'issues') return;
  for (const name of ['account', 'postedDate'] as const) {
    if (!fields[name]) yield { path: ['fields', name], message: 'Say where this is in the file.' };
  }
  const message = 'A file of paid items has no voids, nor any other type of row.';
  if (mapping.voidWhen.length > 0) yield { path: ['voidWhen'], message };
  if (mapping.negativeAmounts === 'void') yield { path: ['negativeAmounts'], message };
  if (mapping.defaultType !== 'issue') yield { path: ['defaultType'], message };
  if (mapping.totals.source === 'upload') {
    yield { path: ['totals'], message: 'The totals of paid items can come only from the file itself.' };
  }
}

/** What the shape of a mapping allows, but no file could satisfy or would be misread by. */
export function* findContradictions(mapping: Mapping): Generator<Contradiction> {
  const { fields } = mapping;
  const totals = fileTotalsOf(mapping);
  yield* checkHolds(mapping);
  yield* checkLocations(mapping);
  yield* checkCodes('typeCodes', mapping.typeCodes, fields.type !== undefined);
  yield* checkCodes('actionCodes', mapping.actionCodes, fields.action !== undefined);
  if (fields.account && fields.accountCode) {
    yield { path: ['fields', 'accountCode'], message: 'Map the account number or the account ID, not both.' };
  }
  if (fields.payeeLine2 && !fields.payee) {
    yield { path: ['fields', 'payeeLine2'], message: 'Map the first payee line too.' };
  }
  if (fields.type && mapping.defaultType !== 'issue') {
    yield { path: ['defaultType'], message: 'A file with a type field cannot also have one fixed type.' };
  }
  if (totals && !totals.count && !totals.amount) {
    yield { path: ['totals'], message: 'Say where the count or the total amount is.' };
  }
  if (mapping.fileType === 'delimited' && mapping.delimiter === mapping.qualifier) {
    yield { path: ['delimiter'], message: 'The delimiter and the text qualifier must differ.' };
  }
}
