import { BaseComponent } from 'viewi';
import type { Named } from './types.js';

export class Item extends BaseComponent {
  item!: Named;
  likes = 0;
}
