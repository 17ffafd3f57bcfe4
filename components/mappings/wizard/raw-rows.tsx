import type { ReactNode } from 'react';
import type { MappingPreview } from '@/lib/drafts/preview-mapping';
import { PreviewFrame } from './preview-frame';

const ROLE_LABELS = { header: 'Column names', totals: 'Totals', skipped: 'Skipped', detail: 'Check' };

/** The sample as it is divided into cells, before any of them has a meaning. */
export function RawRows({ preview: { rows, lastRows, reading } }: { preview: MappingPreview }): ReactNode {
  const shown = [...new Map([...rows, ...lastRows].map((row) => [row.line, row])).values()];
  const numbers = Array.from(
    { length: Math.max(0, ...shown.map(({ cells }) => cells.length)) },
    (_, index) => index + 1,
  );
  const headers = [
    'Line',
    ...(reading ? ['Read as'] : []),
    ...numbers.map((number) => (numbers.length > 1 ? `Column ${number}` : 'Text')),
  ];

  return (
    <PreviewFrame label="The sample's rows" headers={headers}>
      {shown.map(({ line, cells }) => {
        const role = reading?.rows.find((row) => row.line === line)?.role;
        return (
          <tr key={line} className={role && role !== 'detail' ? 'bg-canvas text-muted' : undefined}>
            <td className="text-muted">{line}</td>
            {reading && <td>{role && ROLE_LABELS[role]}</td>}
            {numbers.map((number) => (
              <td key={number} className="font-mono whitespace-pre">
                {cells[number - 1]}
              </td>
            ))}
          </tr>
        );
      })}
    </PreviewFrame>
  );
}
