import type { Answer, Step, StepOf } from '../steps';
import { review } from './approvals';
import { correct, decide, extend, passTime } from './exceptions';
import { backOutIssues, upload } from './issue-files';
import { backOutItems, present } from './presentment';
import { changeByHand } from './register';
import type { Model } from './state';

const STEPS: { [Kind in Step['kind']]: (model: Model, step: StepOf<Kind>) => Answer } = {
  clock: passTime,
  close_day(model, { date }) {
    model.closedDays.push(date);
    return { outcome: 'done' };
  },
  upload,
  back_out_issues: backOutIssues,
  by_hand: changeByHand,
  present,
  back_out_items: backOutItems,
  decide,
  correct,
  extend,
  review,
};

/** Moves the model on by one step, and says what the product should answer. */
export function predict(model: Model, step: Step): Answer {
  return STEPS[step.kind](model, step as never);
}
