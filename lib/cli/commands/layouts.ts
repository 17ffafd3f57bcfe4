import { Command } from 'commander';

async function listLayouts(
  id: string | undefined,
  { json }: { json?: true },
  command: Command,
): Promise<void> {
  const { BUILT_IN_LAYOUTS, findLayout } = await import('@/lib/formats/issue-file/layouts');
  if (id !== undefined) {
    const layout = findLayout(id) ?? command.error(`error: there is no layout "${id}"`, { exitCode: 2 });
    console.log(JSON.stringify(layout.mapping, null, 2));
  } else if (json) {
    const listed = BUILT_IN_LAYOUTS.map(({ id, name, description, mapping }) => ({
      id,
      name,
      description,
      mapping,
    }));
    console.log(JSON.stringify(listed, null, 2));
  } else {
    const width = Math.max(...BUILT_IN_LAYOUTS.map((layout) => layout.id.length));
    for (const layout of BUILT_IN_LAYOUTS) console.log(`${layout.id.padEnd(width)}  ${layout.description}`);
  }
}

export function layoutsCommand(): Command {
  return new Command('layouts')
    .description('List the built-in issue file layouts')
    .argument('[id]', "print this layout's mapping as JSON, to start one of your own from")
    .option('--json', 'list them as JSON, with their mappings')
    .action(listLayouts);
}
