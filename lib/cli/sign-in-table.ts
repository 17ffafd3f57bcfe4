export interface SignIn {
  role: string;
  name: string;
  email: string;
  password: string;
}

const HEADINGS: SignIn = { role: 'Role', name: 'Name', email: 'Email', password: 'Password' };
const COLUMNS = ['role', 'name', 'email', 'password'] as const;

export function formatSignIns(signIns: readonly SignIn[]): string {
  const rows = [HEADINGS, ...signIns];
  const widthOf = (column: keyof SignIn): number => Math.max(...rows.map((row) => row[column].length));
  return rows
    .map((row) => `  ${COLUMNS.map((column) => row[column].padEnd(widthOf(column))).join('  ')}`.trimEnd())
    .join('\n');
}
