type Names = readonly [name: string, mark: RegExp][];

/** In order, since each browser also claims to be the ones after it. */
const BROWSERS: Names = [
  ['Edge', /Edg(A|iOS)?\//],
  ['Opera', /OPR\//],
  ['Firefox', /Firefox\/|FxiOS\//],
  ['Chrome', /Chrome\/|CriOS\//],
  ['Safari', /Safari\//],
];
const SYSTEMS: Names = [
  ['iOS', /iPhone|iPad/],
  ['Android', /Android/],
  ['Windows', /Windows/],
  ['ChromeOS', /CrOS/],
  ['macOS', /Macintosh/],
  ['Linux', /Linux/],
];

/** Enough for a person to know their own: "Chrome on Windows". */
export function describeBrowser(userAgent: string | null): string {
  const nameIn = (names: Names): string | undefined =>
    names.find(([, mark]) => mark.test(userAgent ?? ''))?.[0];
  return [nameIn(BROWSERS) ?? 'Unknown browser', nameIn(SYSTEMS)].filter(Boolean).join(' on ');
}
