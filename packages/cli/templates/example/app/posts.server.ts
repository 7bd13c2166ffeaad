import { HttpError } from 'viewi';
import type { Post } from './post.js';

// The build keeps a *.server.ts file out of the browser, so a database would go here.
const posts: Post[] = [
  {
    id: 1,
    title: 'Data on the first load',
    text: 'The server called its own API without opening a socket, and sent the answer with the page.',
    nextId: 2,
  },
  {
    id: 2,
    title: 'Data after a click',
    text: 'When you follow a link, the same class runs in the browser and calls the same API.',
    nextId: 1,
  },
];

export function findPost(id: number): Post {
  const post = posts.find((candidate) => candidate.id === id);
  if (!post) throw new HttpError(404, 'There is no such post.');
  return post;
}
