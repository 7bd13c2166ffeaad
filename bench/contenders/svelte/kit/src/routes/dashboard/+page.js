export async function load({ fetch }) {
  const get = async (url) => (await fetch(url)).json();
  const [user, products, news] = await Promise.all([
    get('/api/user'),
    get('/api/products'),
    get('/api/news'),
  ]);
  return { user, products, news };
}
