import { LIMITS } from '@/lib/core/limits';

export const LOGO_RULE = `Use a PNG or JPEG of up to ${LIMITS.logoBytes / 1024} KB and ${LIMITS.checkImagePixels / 1_000_000} megapixels.`;
