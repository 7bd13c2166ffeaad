import { AuthContext, HttpError, HttpRequest, Route, verifyPassword } from 'viewi/server';
import { z } from 'zod';
import { Catalogue, Members, type Member } from './library.server.js';
import { ShelfStore } from './stores/ShelfStore.js';

export class BookController {
  constructor(private catalogue: Catalogue) {}

  index() {
    return this.catalogue.books;
  }

  show(id: number) {
    const book = this.catalogue.books.find((each) => each.id === id);
    if (!book) throw new HttpError(404, 'We have no such book.');
    return book;
  }

  async update(id: number, shelf: ShelfStore) {
    return { loans: await shelf.borrow(id) };
  }
}

export class SessionController {
  constructor(private auth: AuthContext<Member>) {}

  @Route('GET', '/api/session')
  show() {
    return { name: this.auth.actor?.name ?? null };
  }

  @Route('POST', '/api/session')
  async logIn(request: HttpRequest, members: Members) {
    const { password } = await request.input(z.object({ password: z.string() }));
    if (!(await verifyPassword(password, members.only.passwordHash))) throw new HttpError(401);
    return { token: (await this.auth.start({ memberId: members.only.id })).id };
  }
}
