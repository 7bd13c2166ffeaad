import { BaseComponent } from 'viewi';

export class NewComponent extends BaseComponent {
  title = 'NewComponent';
}
