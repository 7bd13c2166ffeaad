import { BaseComponent } from 'viewi';
import { addToCart } from '../../../../data/cart.js';
import type { Product } from './types.js';

export class Card extends BaseComponent {
  product!: Product;

  add(): void {
    addToCart(this.product.id);
  }
}
