import { BaseComponent } from 'viewi';

export class Panel extends BaseComponent {
  title = '';
}
