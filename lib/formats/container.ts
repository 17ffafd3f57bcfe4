import { UnreadableFile } from './unreadable-file';

export type WorkbookKind = 'xlsx' | 'xls';

const FOREIGN_FORMATS: readonly [signature: RegExp, name: string][] = [
  [/^%PDF-/, 'a PDF document'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*)/, 'a picture'],
  [/^(.\x8b[\b]|7z\xbc\xaf|Rar!)/s, 'a compressed archive'],
  [/^\{\\rtf/, 'a word processor document'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, 'a web page or an XML document'],
  [/^-----BEGIN PGP/, 'an encrypted or signed message'],
];

/** Goes by the first bytes, since a file's name says only what somebody called it. */
export function identifyContainer(head: Buffer): WorkbookKind | 'text' {
  const opening = head.toString('latin1', 0, 64);
  if (opening.startsWith('PK\x03\x04')) return 'xlsx';
  if (opening.startsWith('\xd0\xcf\x11\xe0')) return 'xls';
  const foreign = FOREIGN_FORMATS.find(([signature]) => signature.test(opening));
  if (!foreign) return 'text';
  throw new UnreadableFile(
    'unsupported_file',
    `This is ${foreign[1]}. Save or export the checks as CSV, plain text or an Excel workbook.`,
  );
}
