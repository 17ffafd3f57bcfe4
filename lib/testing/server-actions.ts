import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '@/lib/core/package-root';

const { encodeReply } = createRequire(import.meta.url)(
  'next/dist/compiled/react-server-dom-webpack/client.edge',
);

/** Every server action that the build exposes, by the name of its function, with a page that holds it. */
export function builtActions() {
  const manifest = join(PACKAGE_ROOT, '.next', 'server', 'server-reference-manifest.json');
  const actions = Object.entries(JSON.parse(readFileSync(manifest, 'utf8')).node);
  return actions.map(([id, { exportedName, workers }]) => {
    const [shortest] = Object.keys(workers).sort((a, b) => a.length - b.length);
    return { id, name: exportedName, page: pathOf(shortest) };
  });
}

/** The address of a file such as `app/(app)/checks/[id]/page.tsx`. */
export function pathOf(file) {
  return file.replace(/^app|\/\([^)]+\)|\/(page|route)(\.tsx?)?$/g, '') || '/';
}

export function formOf(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  return form;
}

/** Calls a server action as a page does. A header given as null is left out. */
export async function callAction(origin, name, parameters, { headers = {}, page } = {}) {
  const action = builtActions().find((built) => built.name === name);
  const sent = Object.entries({ origin, 'next-action': action.id, ...headers }).filter(
    ([, value]) => value !== null,
  );
  const response = await fetch(origin + (page ?? action.page), {
    method: 'POST',
    headers: sent,
    body: await encodeReply(parameters),
    redirect: 'manual',
  });
  return {
    status: response.status,
    text: await response.text(),
    redirect: response.headers.get('x-action-redirect')?.split(';')[0] ?? null,
    cookie: response.headers
      .getSetCookie()
      .map((cookie) => cookie.split(';')[0])
      .join('; '),
  };
}

/** Answers with the cookie. */
export async function signIn(origin, email, password, headers = {}) {
  const answer = await callAction(origin, 'signInWithPassword', [formOf({ email, password })], { headers });
  if (answer.redirect === null)
    throw new Error(`${email} was not signed in: ${answer.status} ${answer.text}`);
  return answer.cookie;
}
