import { BaseComponent, ClientRoute, HttpClient } from 'viewi';
import { Book } from '../Book.js';
import { SearchStore } from '../stores/SearchStore.js';

export class HomePage extends BaseComponent {
  books: Book[] = [];
  filter = '';
  notice = '<em>Open late</em>';

  constructor(
    protected route: ClientRoute,
    protected search: SearchStore,
  ) {
    super();
  }

  async init(http: HttpClient): Promise<void> {
    this.books = await http.get('/api/books', { as: [Book] });
  }

  get shown(): Book[] {
    return this.books.filter(({ title }) => title.includes(this.filter));
  }
}
