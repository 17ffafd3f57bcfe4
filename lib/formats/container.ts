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

export function workbookKind(head: Buffer): WorkbookKind | null {
  const signature = head.toString('latin1', 0, 4);
  if (signature === 'PK\x03\x04') return 'xlsx';
  return signature === '\xd0\xcf\x11\xe0' ? 'xls' : null;
}

/** Goes by the first bytes, since a file's name says only what somebody called it. */
export function identifyContainer(head: Buffer): WorkbookKind | 'text' {
  const opening = head.toString('latin1', 0, 64);
  const workbook = workbookKind(head);
  if (workbook) return workbook;
  const foreign = FOREIGN_FORMATS.find(([signature]) => signature.test(opening));
  if (!foreign) return 'text';
  throw new UnreadableFile(
    'unsupported_file',
    `This is ${foreign[1]}. Save or export the checks as CSV, plain text or an Excel workbook.`,
  );
}
