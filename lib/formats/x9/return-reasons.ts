/**
 * Customer return reasons of X9.100-188. A counterfeit and an alteration share a code. A forgery goes as
 * suspected, since Z would promise an affidavit. An encoding error has no code, and goes as refer to maker.
 */
export const X9_RETURN_CODES = {
  counterfeit: 'N',
  altered: 'N',
  forged: 'L',
  duplicate: 'Y',
  stale_dated: 'G',
  post_dated: 'H',
  stop_payment: 'C',
  encoding_error: 'S',
  refer_to_maker: 'S',
} as const;

export type CheckReturnReason = keyof typeof X9_RETURN_CODES;
