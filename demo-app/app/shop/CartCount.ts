import { BaseComponent } from 'viewi';
import { CartStore } from './CartStore.js';

export class CartCount extends BaseComponent {
  constructor(protected cart: CartStore) {
    super();
  }
}
