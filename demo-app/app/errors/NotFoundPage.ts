import { BaseComponent, ClientRoute } from 'viewi';

export class NotFoundPage extends BaseComponent {
  constructor(protected route: ClientRoute) {
    super();
  }
}
