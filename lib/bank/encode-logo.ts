import { invalid } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { openImage } from '@/lib/formats/check-image/open-image';
import { LOGO_RULE } from './logo-rule';

/** Three times the room that a page gives it, for dense screens. */
const KEPT_SIZE = { width: 576, height: 96 };

interface Logo {
  png: Uint8Array<ArrayBuffer>;
  width: number;
  height: number;
}

/** Only the pixels of the upload are kept: not its metadata, nor anything else that the file carries. */
export async function encodeLogo(upload: Uint8Array): Promise<Logo> {
  if (upload.length > LIMITS.logoBytes) throw invalid('logo', `This file is too large. ${LOGO_RULE}`);
  const encoded = await openImage(upload, (opened) =>
    opened
      .autoOrient()
      .resize({ ...KEPT_SIZE, fit: 'inside', withoutEnlargement: true })
      .png()
      .toBuffer({ resolveWithObject: true }),
  );
  if (!encoded) throw invalid('logo', `This file could not be read as a picture. ${LOGO_RULE}`);
  return { png: new Uint8Array(encoded.data), width: encoded.info.width, height: encoded.info.height };
}
