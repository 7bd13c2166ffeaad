import { BaseComponent } from 'viewi';

export class Failure extends BaseComponent {
  status = 404;

  get title(): string {
    return this.status === 404 ? 'Page not found' : 'Something went wrong';
  }
}
