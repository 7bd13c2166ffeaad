import { BaseComponent } from 'viewi';

interface Todo {
  text: string;
  done: boolean;
}

export class TodoPage extends BaseComponent {
  draft = '';
  todos: Todo[] = [
    { text: 'Create an app', done: true },
    { text: 'Make it yours', done: false },
  ];

  get remaining(): number {
    return this.todos.filter((todo) => !todo.done).length;
  }

  add(): void {
    const text = this.draft.trim();
    if (text) this.todos.push({ text, done: false });
    this.draft = '';
  }
}
