import { ActorProvider, verifyPassword, type TokenPayload } from 'viewi/server';
import type { Member } from './Member.js';

// A product keeps these in its database. The hashes are what hashPassword gave.
const ACCOUNTS: (Member & { hash: string })[] = [
  {
    name: 'member',
    roles: [],
    hash: '$scrypt$ln=15,r=8,p=3$lwGQpgOjVCLy7bxVZvBeAw$xqQAeWdtAqSs+yUNhCJ2AN4lqrM5BdCZQk60fANIPRI',
  },
  {
    name: 'admin',
    roles: ['admin'],
    hash: '$scrypt$ln=15,r=8,p=3$hYDsVbiK2KYdbDjDinC8Og$AAFPcN0sf55tTN1WGxO+moAmKpjv5fYMdO7t6Uu0sV4',
  },
];

export class Accounts extends ActorProvider {
  getActor({ name }: TokenPayload): Member | undefined {
    const account = ACCOUNTS.find((each) => each.name === name);
    return account && { name: account.name, roles: account.roles };
  }

  /** It takes as long for an unknown name as for a wrong password. */
  accepts(name: string, password: string): Promise<boolean> {
    return verifyPassword(password, ACCOUNTS.find((each) => each.name === name)?.hash);
  }
}
