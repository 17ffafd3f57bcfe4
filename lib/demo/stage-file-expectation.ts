import { createExpectation } from '@/lib/file-expectations/save-expectation';
import { actAs } from './sample-bank/cast';
import { MAIN_CLIENT } from './sample-bank/clients';

/** It follows the client's own check runs, so the simulated days keep it. */
export async function stageFileExpectation(): Promise<void> {
  await createExpectation(await actAs(MAIN_CLIENT.admin), {
    name: 'Check run',
    dueTime: '18:00',
    weekdays: ['tuesday', 'friday'],
  });
}
