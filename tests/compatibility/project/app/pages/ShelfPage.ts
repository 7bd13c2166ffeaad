import { BaseComponent } from 'viewi';
import { SearchStore } from '../stores/SearchStore.js';
import { ShelfStore } from '../stores/ShelfStore.js';

export class ShelfPage extends BaseComponent {
  constructor(
    protected shelf: ShelfStore,
    protected search: SearchStore,
  ) {
    super();
  }
}
