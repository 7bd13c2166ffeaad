import { writeFileSync } from 'node:fs';
import { errorReference } from './error-reference.js';

writeFileSync(new URL('../docs/errors.md', import.meta.url), await errorReference());
