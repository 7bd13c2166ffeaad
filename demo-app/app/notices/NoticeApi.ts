import { HttpClient } from 'viewi';
import type { Notice, NoticeDraft } from './Notice.js';

export class NoticeApi {
  constructor(private http: HttpClient) {}

  list(): Promise<Notice[]> {
    return this.http.get<Notice[]>('/api/notices');
  }

  add(draft: NoticeDraft): Promise<Notice> {
    return this.http.post<Notice>('/api/notices', draft);
  }

  async remove({ id }: Notice): Promise<void> {
    await this.http.delete(`/api/notices/${id}`);
  }
}
