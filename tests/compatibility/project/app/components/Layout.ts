import { BaseComponent, ConfigService } from 'viewi';

export class Layout extends BaseComponent {
  title = '';

  constructor(protected config: ConfigService) {
    super();
  }
}
