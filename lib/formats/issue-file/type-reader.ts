import type { Field, FieldReader } from '@/lib/formats/table/field-reader';
import type { RowTest } from '@/lib/formats/table/locator';
import type { Row } from '@/lib/formats/table/row';
import { normalizeCode } from '@/lib/formats/table/structure';
import { LIMITS } from '@/lib/core/limits';
import { Failure } from '@/lib/formats/values/failure';
import { createTextParser } from '@/lib/formats/values/text';
import type { Mapping } from './mapping';
import type { RowType } from './record';

const DELETIONS: Partial<Record<RowType, RowType>> = {
  issue: 'delete_issue',
  void: 'delete_void',
  delete_issue: 'delete_issue',
  delete_void: 'delete_void',
};

const CANNOT_DELETE = new Failure('invalid_action', 'Only an issue or a void can be deleted by a file.');
const parseCode = createTextParser(LIMITS.notesCharacters, ' ');

function byCode<Meaning extends string>(codes: Partial<Record<Meaning, string[]>>): Map<string, Meaning> {
  const entries = Object.entries(codes) as [Meaning, string[] | undefined][];
  return new Map(
    entries.flatMap(([meaning, list = []]) => list.map((code) => [normalizeCode(code), meaning])),
  );
}

function listCodes(meanings: Map<string, unknown>): string {
  return [...meanings.keys()].map((code) => code || 'blank').join(', ');
}

/** Works out what a row asks for, from its type code, its other marks of a void, and its action. */
export class TypeReader {
  private readonly type: Field<string> | null;
  private readonly action: Field<string> | null;
  private readonly types: Map<string, RowType>;
  private readonly actions: Map<string, 'add' | 'delete'>;
  private readonly isMarkedVoid: RowTest;

  constructor(
    private readonly mapping: Mapping,
    private readonly fields: FieldReader,
  ) {
    const { type, action } = mapping.fields;
    this.type = fields.locator.has(type) ? fields.text('type', type, parseCode) : null;
    this.action = fields.locator.has(action) ? fields.text('action', action, parseCode) : null;
    this.types = byCode(mapping.typeCodes);
    this.actions = byCode(mapping.actionCodes);
    this.isMarkedVoid = mapping.voidWhen.length > 0 ? fields.locator.all(mapping.voidWhen) : () => false;
  }

  /** Undefined when a code cannot be read. */
  read(row: Row, isNegative: boolean): RowType | undefined {
    const coded = this.type ? this.readType(row, this.type) : this.mapping.defaultType;
    const type = coded === 'issue' && (isNegative || this.isMarkedVoid(row)) ? 'void' : coded;
    return type && this.action ? this.applyAction(row, this.action, type) : type;
  }

  private readType(row: Row, field: Field<string>): RowType | undefined {
    const code = this.fields.read(row, field);
    if (code === undefined) return undefined;
    const type = this.types.get(normalizeCode(code ?? ''));
    if (type) return type;
    const unknown = `The type is not one of the mapping's codes (${listCodes(this.types)}).`;
    if (this.mapping.unknownTypes === 'reject') {
      this.fields.refuse(row, field, new Failure('unknown_type', `${unknown} Use one of them.`));
      return undefined;
    }
    this.fields.warn(
      row,
      field,
      new Failure('unknown_type', `${unknown} The row was read as an issued check.`),
    );
    return 'issue';
  }

  /** An unknown action is always an error: taken for an add, a deletion would let a check be paid. */
  private applyAction(row: Row, field: Field<string>, type: RowType): RowType | undefined {
    const code = this.fields.read(row, field);
    if (code === undefined) return undefined;
    const action = this.actions.get(normalizeCode(code ?? ''));
    if (action === 'add') return type;
    if (action === 'delete' && DELETIONS[type]) return DELETIONS[type];
    const unknown = `The action must be one of the mapping's codes (${listCodes(this.actions)}).`;
    this.fields.refuse(row, field, action ? CANNOT_DELETE : new Failure('invalid_action', unknown));
    return undefined;
  }
}
