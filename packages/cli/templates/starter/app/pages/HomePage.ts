import { BaseComponent } from 'viewi';

export class HomePage extends BaseComponent {
  title = 'Your app is running';
}
