import { HttpRequest, HttpResponse } from 'viewi';
import { requireRole, Route } from 'viewi/server';
import { z } from 'zod';
import type { Notice } from './Notice.js';
import { NoticeBoard } from './NoticeBoard.server.js';

const Draft = z.object({
  title: z.string().trim().min(1, 'Give it a title.').max(60, 'Use at most 60 characters.'),
  text: z.string().trim().min(1, 'Say something.').max(280, 'Use at most 280 characters.'),
});

export class NoticeController {
  constructor(private board: NoticeBoard) {}

  @Route('GET', '/api/notices')
  index(): Promise<Notice[]> {
    return this.board.all();
  }

  @Route('GET', '/api/notices/{id}')
  show(id: string): Promise<Notice> {
    return this.board.find(id);
  }

  @Route('POST', '/api/notices', { middleware: [requireRole('admin')] })
  async create(request: HttpRequest): Promise<HttpResponse> {
    const notice = await this.board.add(await request.input(Draft));
    const headers = { Location: `/api/notices/${notice.id}` };
    return new HttpResponse(notice, { status: 201, headers });
  }

  @Route('PUT', '/api/notices/{id}', { middleware: [requireRole('admin')] })
  async update(id: string, request: HttpRequest): Promise<Notice> {
    return this.board.replace(id, await request.input(Draft));
  }

  @Route('DELETE', '/api/notices/{id}', { middleware: [requireRole('admin')] })
  destroy(id: string): Promise<void> {
    return this.board.remove(id);
  }
}
