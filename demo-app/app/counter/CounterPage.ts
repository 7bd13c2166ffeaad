import { BaseComponent } from 'viewi';

export class CounterPage extends BaseComponent {
  total = 0;
}
