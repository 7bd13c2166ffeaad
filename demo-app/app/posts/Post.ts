export interface PostSummary {
  id: number;
  topic: string;
  title: string;
  summary: string;
}

export interface PostData extends PostSummary {
  paragraphs: string[];
  next: PostSummary;
  delivery: { host: string; caller: 'server' | 'browser' };
}
