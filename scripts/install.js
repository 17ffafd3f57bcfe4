import { ensureInstalled } from './prepare.js';

await ensureInstalled();
