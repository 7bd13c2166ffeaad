export interface NoticeDraft {
  title: string;
  text: string;
}

export interface Notice extends NoticeDraft {
  id: string;
}
