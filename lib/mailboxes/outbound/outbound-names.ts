const STEM_CHARACTERS = 150;

/** A name that no shell, pattern or file system reads as anything else, split before its extension. */
export function safeName(name: string): { stem: string; extension: string } {
  const safe = name.replace(/[^\w.-]+/g, '_').replace(/^[.-]+/, '');
  const extension = /\.\w{1,10}$/.exec(safe)?.[0] ?? '';
  const stem = safe.slice(0, safe.length - extension.length).slice(0, STEM_CHARACTERS);
  return { stem: stem || 'file', extension };
}

/** `a.csv`, then `a-2.csv`. The numbers only rise, so the highest is the newest. */
export function nextName({ stem, extension }: ReturnType<typeof safeName>, taken: readonly string[]): string {
  let highest = 0n;
  for (const name of taken) {
    if (!name.startsWith(stem) || !name.endsWith(extension)) continue;
    const suffix = name.slice(stem.length, name.length - extension.length);
    const number = suffix === '' ? 1n : /^-\d+$/.test(suffix) ? BigInt(suffix.slice(1)) : 0n;
    if (number > highest) highest = number;
  }
  return highest === 0n ? stem + extension : `${stem}-${String(highest + 1n)}${extension}`;
}
