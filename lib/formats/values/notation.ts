/** `decimal` is dollars, `implied` is cents, and `either` is dollars only where there is a decimal mark. */
export const AMOUNT_FORMATS = ['decimal', 'implied', 'either'] as const;
export type AmountFormat = (typeof AMOUNT_FORMATS)[number];

/** With `auto`, a file may use either mark but not both. */
export const DECIMAL_MARKS = ['auto', '.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** `auto` is month first, except that it refuses `05.01.2026`, which is day first wherever dots are usual. */
export const DATE_ORDERS = ['auto', 'mdy', 'dmy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];
