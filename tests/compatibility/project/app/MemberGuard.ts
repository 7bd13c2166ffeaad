import { HttpClient, type Guard, type RouteLocation } from 'viewi';

export class MemberGuard implements Guard {
  constructor(private http: HttpClient) {}

  async check(to: RouteLocation): Promise<boolean | string> {
    const { name } = await this.http.get<{ name: string | null }>('/api/session');
    return name !== null || `/?next=${encodeURIComponent(to.path)}`;
  }
}
