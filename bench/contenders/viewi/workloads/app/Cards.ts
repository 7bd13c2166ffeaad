import { BaseComponent } from 'viewi';
import type { Product } from './types.js';

export class Cards extends BaseComponent {
  products: Product[] = [];
}
