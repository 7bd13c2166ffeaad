import { Action, Persist, Store } from 'viewi';

/** One visitor's state. It is stored under `name`, so keep that if you rename the class. */
@Persist('file', { name: 'NewStore' })
export class NewStore extends Store {
  count: number = 0;

  @Action async add(step: number): Promise<void> {
    this.count += step;
  }
}
