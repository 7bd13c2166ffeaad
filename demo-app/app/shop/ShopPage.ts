import { BaseComponent } from 'viewi';
import { CartStore } from './CartStore.js';
import { PRODUCTS } from './products.js';

const DOLLARS = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });

export class ShopPage extends BaseComponent {
  products = PRODUCTS;
  problem = '';

  constructor(protected cart: CartStore) {
    super();
  }

  money(cents: number): string {
    return DOLLARS.format(cents / 100);
  }

  /** Shows why an action failed, if it does. */
  async attempt(action: Promise<void>): Promise<void> {
    try {
      await action;
      this.problem = '';
    } catch (error) {
      this.problem = (error as Error).message;
    }
  }
}
