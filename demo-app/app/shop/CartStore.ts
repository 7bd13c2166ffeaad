import { Action, HttpError, Persist, Store } from 'viewi';
import { PRODUCTS } from './products.js';

const MOST_OF_EACH = 5;

export interface CartLine {
  id: number;
  name: string;
  quantity: number;
  price: number;
}

/** None of this file reaches the browser, which gets the getters' values and can call the actions. */
@Persist('file', { name: 'cart' })
export class CartStore extends Store {
  /** By product. Prices are looked up each time, so a cart never holds an old one. */
  private quantities = new Map<number, number>();

  get lines(): CartLine[] {
    return [...this.quantities].flatMap(([id, quantity]) => {
      const product = PRODUCTS.find((each) => each.id === id);
      return product ? { id, name: product.name, quantity, price: product.price * quantity } : [];
    });
  }

  get count(): number {
    return this.lines.reduce((sum, line) => sum + line.quantity, 0);
  }

  get total(): number {
    return this.lines.reduce((sum, line) => sum + line.price, 0);
  }

  @Action async add(productId: number): Promise<void> {
    const product = PRODUCTS.find(({ id }) => id === productId);
    if (!product) throw new HttpError(404, 'We no longer sell that.');
    const quantity = (this.quantities.get(productId) ?? 0) + 1;
    if (quantity > MOST_OF_EACH) {
      throw new HttpError(409, `${product.name}: we have only ${MOST_OF_EACH} in stock.`);
    }
    this.quantities.set(productId, quantity);
  }

  @Action async remove(productId: number): Promise<void> {
    const quantity = (this.quantities.get(productId) ?? 0) - 1;
    if (quantity > 0) this.quantities.set(productId, quantity);
    else this.quantities.delete(productId);
  }

  @Action async empty(): Promise<void> {
    this.quantities.clear();
  }
}
