'use client';

import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/checkbox';
import { RadioGroup } from '@/components/ui/radio-group';
import type { Question } from '@/lib/formats/issue-file/detect/detection';
import { useEditor } from './editor';
import { withAnswer } from './working-mapping';

/** The index of the choice made, by question. */
export type Answers = Partial<Record<string, number>>;

interface QuestionsProps {
  questions: readonly Question[];
  answers: Answers;
  onAnswer: (answers: Answers) => void;
  insist: boolean;
}

/** What the sample alone could not settle. None is answered until a person answers it. */
export function Questions({ questions, answers, onAnswer, insist }: QuestionsProps): ReactNode {
  const { mapping, change } = useEditor();
  return (
    <div className="grid grid-cols-1 gap-4 rounded-lg border border-warning/25 bg-warning-soft p-4">
      {questions.map(({ id, text, choices }) => {
        const answer = answers[id];
        const error = insist && answer === undefined ? 'Answer this before you save.' : undefined;
        if (choices.length === 0) {
          return (
            <Checkbox
              key={id}
              label={`${text} I have checked the preview.`}
              checked={answer !== undefined}
              error={error}
              onChange={({ target }) => onAnswer({ ...answers, [id]: target.checked ? 0 : undefined })}
            />
          );
        }
        return (
          <RadioGroup
            key={id}
            name={id}
            label={text}
            error={error}
            options={choices.map(({ label }, index) => ({
              value: String(index),
              label: index === 0 ? `${label} (likelier)` : label,
            }))}
            value={answer === undefined ? null : String(answer)}
            onChange={(value) => {
              const [before, after] = [choices[answer ?? 0], choices[Number(value)]];
              if (before && after) change(withAnswer(mapping, before.changes, after.changes));
              onAnswer({ ...answers, [id]: Number(value) });
            }}
          />
        );
      })}
    </div>
  );
}
