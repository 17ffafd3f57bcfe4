import type { CalendarDate } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import type { Cents } from '@/lib/core/money';
import type { Field, FieldReader } from '@/lib/formats/table/field-reader';
import type { Row } from '@/lib/formats/table/row';
import { AmountReader } from '@/lib/formats/values/amount';
import { createDateParser } from '@/lib/formats/values/date';
import { Failure } from '@/lib/formats/values/failure';
import { parseAccount, parseSerial } from '@/lib/formats/values/identifiers';
import { MISSING_ACCOUNT, MISSING_AMOUNT, MISSING_DATE, MISSING_SERIAL } from '@/lib/formats/values/missing';
import { createTextParser } from '@/lib/formats/values/text';
import type { Mapping } from './mapping';
import { PayeeReader } from './payee-reader';
import type { IssueRecord, RowType } from './record';
import { TypeReader } from './type-reader';

const NEGATIVE_AMOUNT = new Failure(
  'negative_amount',
  'A check cannot be for a negative amount. If this is a void, mark it as one, or have the mapping read negative amounts as voids.',
);
const NEGATIVE_OF_OTHER_TYPE = new Failure(
  'negative_amount',
  'A negative amount marks a void, but the row has another type. Correct the one that is wrong.',
);
const POSITIVE_AMOUNT = new Failure(
  'invalid_amount',
  'This mapping reads checks as negative amounts, so this row is money received. Remove it, or have the mapping skip it.',
);
const ZERO_AMOUNT = new Failure(
  'zero_amount',
  'A check cannot be for nothing. Enter its amount, or mark it as void.',
);

/** Other rows only point at a check, which its account and number do. */
function describesCheck(type: RowType | undefined): boolean {
  return type === 'issue' || type === 'cleared';
}

export interface Defaults {
  today: CalendarDate;
  account: string | null;
  issueDate: CalendarDate | null;
}

/** Makes a record of a row. Every field is read even after one fails, so that all faults come at once. */
export class DetailReader {
  private readonly account: Field<string>;
  private readonly serial: Field<string>;
  private readonly amount: Field<Cents>;
  private readonly issueDate: Field<CalendarDate>;
  private readonly voidDate: Field<CalendarDate>;
  private readonly payeeAddress: Field<string>;
  private readonly notes: Field<string>;
  private readonly types: TypeReader;
  private readonly payees: PayeeReader;

  constructor(
    private readonly mapping: Mapping,
    private readonly defaults: Defaults,
    private readonly fields: FieldReader,
  ) {
    const at = mapping.fields;
    const parseDate = createDateParser(mapping.dateOrder, defaults.today);
    this.account = at.accountCode
      ? fields.text('accountCode', at.accountCode, createTextParser(LIMITS.accountCodeCharacters, ' '))
      : fields.figure('account', at.account, parseAccount);
    this.serial = fields.figure('serial', at.serial, parseSerial);
    this.amount = fields.figure(
      'amount',
      at.amount,
      new AmountReader(mapping.amountFormat, mapping.decimalMark).parse,
    );
    this.issueDate = fields.figure('issueDate', at.issueDate, parseDate);
    this.voidDate = fields.figure('voidDate', at.voidDate, parseDate);
    this.payeeAddress = fields.text(
      'payeeAddress',
      at.payeeAddress,
      createTextParser(LIMITS.addressCharacters, '|'),
    );
    this.notes = fields.text('notes', at.notes, createTextParser(LIMITS.notesCharacters, '\n'));
    this.types = new TypeReader(mapping, fields);
    this.payees = new PayeeReader(mapping, fields);
  }

  read(row: Row): IssueRecord | null {
    const { fields, defaults } = this;
    const account =
      defaults.account === null
        ? fields.require(row, this.account, MISSING_ACCOUNT)
        : fields.read(row, this.account);
    const serial = fields.require(row, this.serial, MISSING_SERIAL);
    const signedCents = fields.read(row, this.amount);
    const type = this.types.read(row, (signedCents ?? 0) < 0 && this.mapping.negativeAmounts !== 'issue');
    const amountCents = this.checkAmount(row, signedCents, type);
    const issueDate = this.readIssueDate(row, type);
    const voidDate = fields.read(row, this.voidDate);
    const payee = this.payees.read(row);
    const payeeAddress = fields.read(row, this.payeeAddress);
    const notes = fields.read(row, this.notes);

    if (account === undefined || serial === undefined || type === undefined || amountCents === undefined)
      return null;
    if (issueDate === undefined || voidDate === undefined) return null;
    if (payee === undefined || payeeAddress === undefined || notes === undefined) return null;
    const isCode = account !== null && this.mapping.fields.accountCode !== undefined;
    return {
      line: row.line,
      account: isCode ? null : (account ?? defaults.account),
      accountCode: isCode ? account : null,
      serial,
      amountCents,
      issueDate,
      voidDate,
      payee: payee.payee,
      payeeAddress,
      notes,
      payeeCutAt: payee.payeeCutAt,
      type,
    };
  }

  private checkAmount(
    row: Row,
    cents: Cents | null | undefined,
    type: RowType | undefined,
  ): Cents | undefined {
    if (cents === undefined) return undefined;
    const failure = this.findAmountFailure(cents, type);
    if (!failure) return Math.abs(cents ?? 0);
    this.fields.refuse(row, this.amount, failure);
    return undefined;
  }

  private findAmountFailure(cents: Cents | null, type: RowType | undefined): Failure | null {
    if (cents === null) return describesCheck(type) ? MISSING_AMOUNT : null;
    if (cents === 0) return describesCheck(type) ? ZERO_AMOUNT : null;
    if (this.mapping.negativeAmounts === 'issue')
      return cents > 0 && describesCheck(type) ? POSITIVE_AMOUNT : null;
    if (cents > 0) return null;
    if (this.mapping.negativeAmounts === 'reject') return NEGATIVE_AMOUNT;
    return type === undefined || type === 'void' || type === 'delete_void' ? null : NEGATIVE_OF_OTHER_TYPE;
  }

  private readIssueDate(row: Row, type: RowType | undefined): CalendarDate | null | undefined {
    const { fields, defaults } = this;
    if (defaults.issueDate === null && describesCheck(type))
      return fields.require(row, this.issueDate, MISSING_DATE);
    const date = fields.read(row, this.issueDate);
    return date === null ? defaults.issueDate : date;
  }
}
