import { z } from 'zod';

export const suggestionSchema = z
  .object({
    cause: z.enum([
      'misread_serial',
      'amount_encoding',
      'forgotten_issue',
      'sister_account',
      'outside_range',
      'other_company_id',
      'rule_not_applied',
    ]),
    title: z.string(),
    evidence: z.string(),
    checkId: z.string().optional().describe('The check that the evidence is about.'),
    serial: z.string().optional().describe('For a misread serial, the one to correct it to.'),
  })
  .meta({ id: 'Suggestion' });
export type Suggestion = z.infer<typeof suggestionSchema>;
