import { BaseComponent, HttpClient } from 'viewi';
import { Book } from '../Book.js';
import { ShelfStore } from '../stores/ShelfStore.js';

export class BookPage extends BaseComponent {
  book = new Book();

  constructor(protected shelf: ShelfStore) {
    super();
  }

  async init(http: HttpClient, id: number): Promise<void> {
    this.book = await http.get(`/api/books/${id}`, { as: Book });
  }
}
