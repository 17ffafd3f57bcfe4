import { createContext } from 'react';

type ByName = Partial<Record<string, string>>;

/** What a form knows about its fields, so that each finds its own error and first value by name. */
export const FormContext = createContext<{ errors?: ByName; defaultValues?: ByName }>({});
