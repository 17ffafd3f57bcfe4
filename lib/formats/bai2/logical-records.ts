import { LIMITS } from '@/lib/core/limits';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { type PhysicalRecord, recordTooLong } from './physical-records';
import { CONTINUATION, TRANSACTION_DETAIL } from './records';

/** A record with its continuations. */
export interface LogicalRecord {
  line: number;
  code: string;
  /** What follows the code in each physical record. A line feed marks where one was wrapped. */
  pieces: string[];
}

const RECORD_CODE = /^\s*(01|02|03|16|49|88|98|99) *,/;

export function unknownRecord(line: number): UnreadableFile {
  const message =
    'This is not a BAI2 record, nor the rest of the one before. Ask the sender for the file again.';
  return new UnreadableFile('broken_record', message, line);
}

export class RecordJoiner {
  private open: LogicalRecord | null = null;
  private characterCount = 0;

  /** Gives the record before, if this one begins another. */
  push({ line, text: raw }: PhysicalRecord): LogicalRecord | null {
    const text = raw.replace(/\p{Cc}/gu, ' ').trimEnd();
    if (text === '') return null;
    const [opening = '', code] = RECORD_CODE.exec(text) ?? [];
    const piece = text.slice(opening.length);
    const { open } = this;
    if (code !== undefined && code !== CONTINUATION.code) {
      this.open = { line, code, pieces: [piece] };
      this.characterCount = text.length;
      return open;
    }
    if (!open) throw unknownRecord(line);
    this.characterCount += text.length;
    if (this.characterCount > LIMITS.bai2RecordCharacters) throw recordTooLong(open.line);
    if (code === undefined) this.unwrap(open, { line, text });
    else open.pieces.push(piece);
    return null;
  }

  end(): LogicalRecord | null {
    return this.open;
  }

  /** Some senders wrap a long record with no 88. Were this a damaged transaction, the total would show it. */
  private unwrap({ code, pieces }: LogicalRecord, { line, text }: PhysicalRecord): void {
    const last = pieces.pop() ?? '';
    if (code !== TRANSACTION_DETAIL.code && last.endsWith('/')) throw unknownRecord(line);
    pieces.push(`${last}\n${text}`);
  }
}
