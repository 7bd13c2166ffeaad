import { Action, Persist, Store } from 'viewi';

export type Theme = 'auto' | 'light' | 'dark';

/** The server knows the choice, so the first paint already has the right colours. */
@Persist('file', { name: 'theme' })
export class ThemeStore extends Store {
  choice: Theme = 'auto';

  @Action async choose(theme: Theme): Promise<void> {
    this.choice = theme;
  }
}
