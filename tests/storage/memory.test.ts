import { describe } from 'vitest';
import { commonCases } from './common-cases.js';

// No other process can share it, and nothing can damage it, so the other cases do not apply.
describe('the memory storage', () => commonCases(() => 'memory'));
