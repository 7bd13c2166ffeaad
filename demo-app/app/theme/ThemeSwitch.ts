import { BaseComponent } from 'viewi';
import { ThemeStore, type Theme } from './ThemeStore.js';

export class ThemeSwitch extends BaseComponent {
  choices: Theme[] = ['auto', 'light', 'dark'];

  constructor(protected theme: ThemeStore) {
    super();
  }
}
