import { z } from 'zod';
import { parseDollars } from '@/lib/core/money';

/** Dollars as a person types them, read as cents. */
export const dollarsSchema = z
  .string('Enter an amount.')
  .transform(parseDollars)
  .pipe(z.number('Enter an amount, such as 1,250.00.'));
