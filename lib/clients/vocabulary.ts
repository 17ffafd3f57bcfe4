import type { CheckService, DecisionChoice } from '@/lib/db/generated/enums';

export const CHECK_SERVICE_LABELS: Record<CheckService, string> = {
  standard: 'Standard',
  payee: 'Payee match',
  reverse: 'Reverse',
  off: 'Off',
};

export const DEFAULT_LABELS: Record<DecisionChoice, string> = { return: 'Return', pay: 'Pay' };

/** What follows the making of the client itself, in order. */
export const ONBOARDING_STEPS = ['accounts', 'mapping', 'trial', 'admin'] as const;
export type OnboardingStep = (typeof ONBOARDING_STEPS)[number];

export const MISSING_STEP_LABELS: Record<OnboardingStep, string> = {
  accounts: 'No open account',
  mapping: 'No file format',
  trial: 'No trial upload',
  admin: 'No admin',
};
