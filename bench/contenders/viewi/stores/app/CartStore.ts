import { Action, Persist, Store } from 'viewi';

@Persist('file', { name: 'cart' })
export class CartStore extends Store {
  lines: { id: number; title: string; quantity: number }[] = [1, 2, 3, 4, 5].map((id) => ({
    id,
    title: `Product ${id}`,
    quantity: 0,
  }));

  get count(): number {
    return this.lines.reduce((sum, line) => sum + line.quantity, 0);
  }

  @Action async addOne(): Promise<number> {
    this.lines[this.count % this.lines.length].quantity++;
    return this.count;
  }
}
