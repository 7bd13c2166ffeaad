import { BaseComponent } from 'viewi';

export class Counter extends BaseComponent {
  count = 0;
}
