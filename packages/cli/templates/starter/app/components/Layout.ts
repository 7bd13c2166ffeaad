import { BaseComponent } from 'viewi';

export class Layout extends BaseComponent {
  title = '';
}
