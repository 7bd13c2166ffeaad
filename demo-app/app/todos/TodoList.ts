import { Singleton } from 'viewi';

export interface Todo {
  id: number;
  text: string;
  done: boolean;
}

/** A singleton outlives the page, so the list is still there after a visit to another. */
@Singleton
export class TodoList {
  items: Todo[] = [
    { id: 1, text: 'Start the demo', done: true },
    { id: 2, text: 'Tick something off', done: false },
    { id: 3, text: 'Write a component of your own', done: false },
  ];

  #lastId = this.items.length;

  get remaining(): number {
    return this.items.filter((todo) => !todo.done).length;
  }

  add(text: string): void {
    this.items.push({ id: ++this.#lastId, text, done: false });
  }

  remove(id: number): void {
    this.items = this.items.filter((todo) => todo.id !== id);
  }

  clearDone(): void {
    this.items = this.items.filter((todo) => !todo.done);
  }
}
