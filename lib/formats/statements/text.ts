import type { CalendarDate } from '@/lib/core/dates';
import { describeTypeCode } from '@/lib/formats/bai2/type-names';
import { toAscii } from '@/lib/formats/nacha/ascii';
import type { StatementEntry } from './statement';

export function lines(...records: readonly (string | false | null)[]): string {
  return records.map((record) => (typeof record === 'string' ? `${record}\r\n` : '')).join('');
}

/** Nothing that is left can end a line, or is forbidden in XML. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Noncharacter_Code_Point}]+/gu, ' ').trim();
}

export function asciiLine(text: string): string {
  return toAscii(oneLine(text).normalize('NFC')).trim();
}

/** The core's words for an entry, or else the name of its code. */
export function narrativeOf({ text, typeCode }: StatementEntry): string {
  return oneLine(text ?? '') || describeTypeCode(typeCode);
}

export function escapeMarkup(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** Breaks between words where it can. */
export function wrap(line: string, width: number): string[] {
  return line.match(new RegExp(`\\S(?:.{0,${width - 1}}(?= |$)|.{${width - 1}})`, 'gu')) ?? [];
}

export function yymmdd(date: CalendarDate): string {
  return date.replaceAll('-', '').slice(2);
}
