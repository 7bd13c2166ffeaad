import {
  ActorProvider,
  AuthBootloader,
  Bootloader,
  Container,
  Environment,
  type TokenPayload,
} from 'viewi/server';

export interface Member {
  id: number;
  name: string;
  roles: string[];
  passwordHash: string;
}

export class Catalogue {
  readonly books = [
    { id: 1, title: 'Tides & Moons', year: 1961 },
    { id: 2, title: 'Café <Noir>', year: 2004 },
  ];
}

export class Members extends ActorProvider {
  readonly only: Member;

  constructor(environment: Environment) {
    super();
    const passwordHash = environment.require('PASSWORD_HASH');
    this.only = { id: 7, name: 'reader', roles: ['librarian'], passwordHash };
  }

  getActor({ memberId }: TokenPayload): Member | null {
    return memberId === this.only.id ? this.only : null;
  }
}

export class LibraryBootloader extends Bootloader {
  static dependencies = [AuthBootloader];

  init(container: Container, auth: AuthBootloader): void {
    container.bindProcess(Catalogue);
    auth.addActorProvider(Members).setDefaults({ ttl: 36_500 * 24 * 60 * 60 * 1000 });
  }
}
