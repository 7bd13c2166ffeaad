import { BaseComponent, HttpClient } from 'viewi';
import type { Named } from './types.js';

export class Items extends BaseComponent {
  items: Named[] = [];

  async init(http: HttpClient, count: number): Promise<void> {
    this.items = await http.get<Named[]>(`/api/items/${count}`);
  }

  rendered(): void {
    dispatchEvent(new Event('hydrated'));
  }
}
