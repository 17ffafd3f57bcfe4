import { unreadableWorkbook } from './sheet';

const RECORD_HEADER_BYTES = 4;

/** The records that carry a sheet's values, and what is needed to understand them. */
const RECORDS = {
  begin: 0x809,
  end: 0x0a,
  continuation: 0x3c,
  password: 0x2f,
  codePage: 0x42,
  dateSystem: 0x22,
  sheet: 0x85,
  sharedStrings: 0xfc,
  numberFormat: 0x41e,
  cellFormat: 0xe0,
  row: 0x208,
  number: 0x203,
  shortNumber: 0x27e,
  shortNumbers: 0xbd,
  text: 0x204,
  richText: 0xd6,
  sharedText: 0xfd,
  booleanOrError: 0x205,
  formula: 0x06,
  formulaText: 0x207,
};
const KEPT = new Set(Object.values(RECORDS));

/** A record with no meaning, which SheetJS steps over. */
const IGNORED = 0xc1;
const FORMULA_LENGTH_OFFSET = 20;
const BUILT_IN_FORMATS = 50;

/** SheetJS has one table of number formats for all files, so a redefined built-in would spoil the next. */
function isWanted(type: number, body: Buffer): boolean {
  return type === RECORDS.numberFormat ? body.readUInt16LE(0) >= BUILT_IN_FORMATS : KEPT.has(type);
}

/**
 * Blanks, in place, every record that holds no value, and every formula but for its result. SheetJS
 * parses formulas whether asked to or not, and one damaged byte in a formula can keep it looping for ever.
 */
export function keepValuesOnly(stream: Buffer): void {
  if (stream.readUInt16LE(0) !== RECORDS.begin) throw unreadableWorkbook();
  let depth = 0;
  let offset = 0;
  while (offset + RECORD_HEADER_BYTES <= stream.length) {
    const type = stream.readUInt16LE(offset);
    const end = offset + RECORD_HEADER_BYTES + stream.readUInt16LE(offset + 2);
    const body = stream.subarray(offset + RECORD_HEADER_BYTES, end);
    if (type === RECORDS.begin) depth++;
    if (type === RECORDS.end) depth--;
    if (type === RECORDS.formula) body.writeUInt16LE(0, FORMULA_LENGTH_OFFSET);
    if (depth > 0 && !isWanted(type, body)) stream.writeUInt16LE(IGNORED, offset);
    offset = end;
  }
  // A sheet that never ends has lost rows.
  if (depth !== 0) throw unreadableWorkbook();
}
