export interface Post {
  id: number;
  title: string;
  text: string;
  nextId: number;
}
