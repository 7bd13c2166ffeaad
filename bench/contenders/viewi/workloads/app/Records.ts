import { BaseComponent } from 'viewi';
import type { Person } from './types.js';

export class Records extends BaseComponent {
  records: Person[] = [];
}
