import { BaseComponent } from 'viewi';
import { TodoList, type Todo } from './TodoList.js';

const FILTERS = ['All', 'Open', 'Done'] as const;

export class TodoPage extends BaseComponent {
  draft = '';
  filters = FILTERS;
  filter: (typeof FILTERS)[number] = 'All';

  constructor(protected list: TodoList) {
    super();
  }

  get shown(): Todo[] {
    if (this.filter === 'All') return this.list.items;
    return this.list.items.filter((todo) => todo.done === (this.filter === 'Done'));
  }

  add(): void {
    const text = this.draft.trim();
    if (text) this.list.add(text);
    this.draft = '';
  }
}
