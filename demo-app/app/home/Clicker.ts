import { BaseComponent } from 'viewi';

export class Clicker extends BaseComponent {
  count = 0;
}
