import { BaseComponent } from 'viewi';

export class Failure extends BaseComponent {
  status = 404;

  get title(): string {
    if (this.status === 403) return 'Not for this account';
    return this.status === 404 ? 'Page not found' : 'Something went wrong';
  }
}
