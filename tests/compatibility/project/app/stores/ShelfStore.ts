import { Action, Persist, Store } from 'viewi';

@Persist('file', { name: 'shelf' })
export class ShelfStore extends Store {
  due = new Map<number, Date>();
  genres = new Set<string>();
  private loans = 0;
  #ledger: { book: number; fee: bigint }[] = [];

  get owed(): string {
    return String(this.#ledger.reduce((sum, { fee }) => sum + fee, 0n));
  }

  /** Gives the number of loans so far. */
  @Action async borrow(book: number): Promise<number> {
    this.due.set(book, new Date(Date.UTC(2030, 0, book)));
    this.genres.add(book === 1 ? 'science' : 'mystère');
    this.#ledger.push({ book, fee: 25n });
    return ++this.loans;
  }
}
