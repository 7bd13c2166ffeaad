import type { PostData, PostSummary } from '../app/posts/Post.js';

export const NO_SUCH_POST = { message: 'There is no such post.' };

const posts: Omit<PostData, 'delivery' | 'next'>[] = [
  {
    id: 1,
    topic: 'Rendering',
    title: 'One class, two places to run',
    summary: 'The same component makes the HTML on the server and keeps it alive in the browser.',
    paragraphs: [
      'A component is a class and a template. The compiler reads the pair once and writes two programs from it: one joins strings on the server, and one updates nodes in the browser.',
      'The browser does not draw the page a second time. It adopts the nodes that the server sent, and from then on changes only those whose data has changed.',
      'Switch JavaScript off and reload. Every word of this post will still be here.',
    ],
  },
  {
    id: 2,
    topic: 'Data',
    title: 'An API call that never leaves the process',
    summary: 'While it renders, the server asks its own routes for data without opening a socket.',
    paragraphs: [
      'This text comes from an ordinary route of the host. The page asks for it with HttpClient, and does not need to know on which side it is running.',
      'On the server the call passes through all the middleware of the host, in memory, with the cookies of the visitor. The answer is embedded in the page, so the browser does not ask again.',
      'The note above tells which side made the call. Reload to see the server make it, or follow the link below to see your browser do so.',
    ],
  },
  {
    id: 3,
    topic: 'Navigation',
    title: 'Links are just links',
    summary: 'A plain anchor changes the page without a reload, and the layout stays where it is.',
    paragraphs: [
      'There is no link component to learn. When you point at an anchor, the code of its page is fetched. When you click, the old page stays until the new one has its data.',
      'Both pages use the same layout, so the header is not rebuilt. Services outlive the page too: add a todo, come here, and go back to find it waiting.',
    ],
  },
];

export function listPosts(): PostSummary[] {
  return posts.map(summarize);
}

/** `caller` is the header that the app's interceptor adds. */
export function findPost(id: string, host: string, caller: unknown): PostData | undefined {
  const index = posts.findIndex((post) => post.id === Number(id));
  if (index < 0) return undefined;
  return {
    ...posts[index],
    next: summarize(posts[(index + 1) % posts.length]),
    delivery: { host, caller: caller === 'server' ? 'server' : 'browser' },
  };
}

function summarize({ id, topic, title, summary }: PostSummary): PostSummary {
  return { id, topic, title, summary };
}
