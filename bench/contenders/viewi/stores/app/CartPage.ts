import { BaseComponent } from 'viewi';
import { CartStore } from './CartStore.js';

export class CartPage extends BaseComponent {
  constructor(readonly cart: CartStore) {
    super();
  }
}
