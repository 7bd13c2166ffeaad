import { BaseComponent, HttpClient } from 'viewi';
import type { Named, Product } from './types.js';

interface User {
  name: string;
  unread: number;
}

export class Dashboard extends BaseComponent {
  user!: User;
  products: Product[] = [];
  news: Named[] = [];

  async init(http: HttpClient): Promise<void> {
    [this.user, this.products, this.news] = await Promise.all([
      http.get<User>('/api/user'),
      http.get<Product[]>('/api/products'),
      http.get<Named[]>('/api/news'),
    ]);
  }
}
