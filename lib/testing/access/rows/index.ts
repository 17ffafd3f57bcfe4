/**
 * The access table. A file in this folder exports any of:
 *
 * - `api`: `[request, who is allowed, body, { arrange, commits }]`. A call is rolled back with whatever
 *   `arrange` set up for it. One that `commits` is not, and is made by a new person.
 * - `pages`: `[path, who is allowed, refusal if unusual]`, also for route handlers outside the API
 * - `actions`: `[name, who is allowed, arrange, refusal]`
 *
 * Everyone else must be refused. Write a row from what a role is for, not from what the code answers.
 */
const areas = Object.values(import.meta.glob(['./*.ts', '!./index.ts'], { eager: true }));

export const API_ROWS = areas.flatMap((area) => area.api ?? []);
export const PAGE_ROWS = areas.flatMap((area) => area.pages ?? []);
export const ACTION_ROWS = areas.flatMap((area) => area.actions ?? []);
