import { BaseComponent } from 'viewi';

export class Counter extends BaseComponent {
  step = 1;
  count = 0;

  change(amount: number): void {
    this.count += amount;
    this.emitEvent('changed', amount);
  }
}
