import type { CalendarDate } from '@/lib/core/dates';
import type { Mapping, MappingInput } from '@/lib/formats/issue-file/mapping';

/** Something that a person must settle. With no choices, it asks them to check the preview. */
export interface Question {
  id: string;
  text: string;
  /** The first is the one proposed. `changes` replaces whole top-level keys of the mapping. */
  choices: { label: string; changes: Partial<MappingInput> }[];
}

export interface Detection {
  /** Null when the file is not a table at all. An EDI file has its layout all the same. */
  mapping: Mapping | null;
  layout: string | null;
  /** True only when there is one sensible reading, and so no question. */
  confident: boolean;
  questions: Question[];
}

export interface DetectionHints {
  today: CalendarDate;
  knownAccounts?: readonly string[];
  knownAccountCodes?: readonly string[];
}
