import { z } from 'zod';
import { isClientRole } from '@/lib/access/roles';
import { ACCOUNT_LABEL, accountLabelSchema, toAccountLabel } from '@/lib/clients/account-label';
import { fromUtcMidnight } from '@/lib/core/dates';
import { toCents } from '@/lib/core/money';
import type { Decision, Prisma } from '@/lib/db/generated/client';
import {
  AchDirection,
  CheckState,
  DecisionChoice,
  DecisionSource,
  ExceptionReason,
  ExceptionState,
  ItemKind,
  ReturnReason,
} from '@/lib/db/generated/enums';
import { ITEM_IMAGES, itemImagesSchema, toItemImages } from '@/lib/presentment/item-images';
import { defaultDecisionOf } from './cutoff/default-decision';

const decisionViewSchema = z
  .object({
    source: z.enum(DecisionSource),
    decision: z.enum(DecisionChoice).nullable(),
    returnReason: z.enum(ReturnReason).nullable(),
    note: z.string().nullable(),
    by: z.string().nullable(),
    byBank: z.boolean(),
    at: z.iso.datetime(),
  })
  .meta({ id: 'Decision' });
export type DecisionView = z.infer<typeof decisionViewSchema>;

export const exceptionViewSchema = accountLabelSchema
  .extend({
    id: z.string(),
    kind: z.enum(ItemKind),
    serial: z.string().nullable(),
    amountCents: z.int(),
    postedDate: z.iso.date(),
    reference: z.string().nullable(),
    payee: z.string().nullable(),
    images: itemImagesSchema.nullable(),
    ach: z
      .object({
        entryId: z.string(),
        companyId: z.string(),
        companyName: z.string(),
        secCode: z.string(),
        direction: z.enum(AchDirection),
        description: z.string().nullable(),
        asCheck: z.boolean().describe('A converted check, which was matched against the register.'),
        ruleId: z.string().nullable().describe('The rule that blocked it, or whose limit it passed.'),
      })
      .nullable(),
    reasons: z.array(z.enum(ExceptionReason)).describe('The first is the headline.'),
    answered: z.boolean().describe('The item has since matched, after a late issue or a correction.'),
    issued: z
      .object({
        state: z.enum(CheckState),
        amountCents: z.int(),
        issueDate: z.iso.date().nullable(),
        payee: z.string().nullable(),
      })
      .nullable()
      .describe('The check as it stood when the item was matched.'),
    state: z.enum(ExceptionState),
    decision: z.enum(DecisionChoice).nullable(),
    returnReason: z.enum(ReturnReason).nullable(),
    defaultDecision: z
      .enum(DecisionChoice)
      .describe("If nobody decides: the account's default, or `return` for a duplicate."),
    deadline: z.iso.datetime(),
    late: z.boolean().describe('The item came too late for its regular deadline.'),
    final: z.boolean().describe('Nothing can be changed any more.'),
    correction: z
      .object({
        misread: z.boolean().describe('The serial was corrected. Otherwise the amount is an encoding error.'),
        readSerial: z.string().nullable().describe('The serial as the bank read it.'),
        doneAt: z.iso.datetime().nullable(),
      })
      .nullable(),
    version: z.int(),
    history: z.array(decisionViewSchema).describe('The latest first.'),
  })
  .meta({ id: 'Exception' });
export type ExceptionView = z.infer<typeof exceptionViewSchema>;

const ACH_ENTRY = {
  select: {
    companyId: true,
    companyName: true,
    secCode: true,
    direction: true,
    description: true,
    asCheck: true,
    ruleId: true,
  },
} as const;

export const EXCEPTION_VIEW = {
  account: { select: { ...ACCOUNT_LABEL, defaultDecision: true, achDefaultDecision: true } },
  item: { select: { postedDate: true, reference: true, payee: true, achEntry: ACH_ENTRY, ...ITEM_IMAGES } },
  decisions: { orderBy: { id: 'desc' } },
} as const;

function toDecisionView(decision: Decision): DecisionView {
  return {
    source: decision.source,
    decision: decision.choice,
    returnReason: decision.returnReason,
    note: decision.note,
    by: decision.authorName,
    byBank: decision.authorRole !== null && !isClientRole(decision.authorRole),
    at: decision.at.toISOString(),
  };
}

export function toExceptionView(
  { account, item, ...exception }: Prisma.ExceptionGetPayload<{ include: typeof EXCEPTION_VIEW }>,
  now: Date,
): ExceptionView {
  return {
    id: exception.id,
    kind: exception.kind,
    ...toAccountLabel(account),
    serial: exception.serial?.toString() ?? null,
    amountCents: toCents(exception.amountCents),
    postedDate: fromUtcMidnight(item.postedDate),
    reference: item.reference,
    payee: item.payee,
    images: toItemImages(item),
    ach: item.achEntry && { entryId: String(exception.itemId), ...item.achEntry },
    reasons: exception.reasons,
    answered: exception.answered,
    issued: exception.issuedState && {
      state: exception.issuedState,
      amountCents: toCents(exception.issuedAmountCents),
      issueDate: exception.issuedDate && fromUtcMidnight(exception.issuedDate),
      payee: exception.issuedPayee,
    },
    state: exception.state,
    decision: exception.decision,
    returnReason: exception.returnReason,
    defaultDecision: defaultDecisionOf(exception, account),
    deadline: exception.deadline.toISOString(),
    late: exception.late,
    final: exception.closedAt !== null || exception.deadline <= now,
    correction:
      exception.misread || exception.returnReason === 'encoding_error'
        ? {
            misread: exception.misread,
            readSerial: (exception.misread ? exception.readSerial : exception.serial)?.toString() ?? null,
            doneAt: exception.correctionDoneAt?.toISOString() ?? null,
          }
        : null,
    version: exception.version,
    history: exception.decisions.map(toDecisionView),
  };
}
