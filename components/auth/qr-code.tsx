import qrcode from 'qrcode-generator';
import type { ReactNode } from 'react';

const QUIET_MODULES = 4;

/** Black on white in either theme, since not every camera reads the reverse. */
export function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const code = qrcode(0, 'L');
  code.addData(text);
  code.make();
  const places = [...Array(code.getModuleCount()).keys()];
  const squares = places.flatMap((y) =>
    places.filter((x) => code.isDark(y, x)).map((x) => `M${x} ${y}h1v1h-1z`),
  );
  const side = places.length + 2 * QUIET_MODULES;
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`${-QUIET_MODULES} ${-QUIET_MODULES} ${side} ${side}`}
      shapeRendering="crispEdges"
      className="mx-auto size-52 rounded-md border"
    >
      <rect x={-QUIET_MODULES} y={-QUIET_MODULES} width={side} height={side} fill="white" />
      <path d={squares.join('')} fill="black" />
    </svg>
  );
}
