import { BaseComponent, ClientRoute } from 'viewi';

export class NavLink extends BaseComponent {
  href = '/';

  constructor(private route: ClientRoute) {
    super();
  }

  get isCurrent(): boolean {
    return `${this.route.path}/`.startsWith(`${this.href}/`);
  }
}
