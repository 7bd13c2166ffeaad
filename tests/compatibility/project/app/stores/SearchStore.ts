import { Action, Persist, Store } from 'viewi';

@Persist('session', { name: 'search' })
export class SearchStore extends Store {
  last = '';

  @Action async remember(text: string): Promise<void> {
    this.last = text;
  }
}
