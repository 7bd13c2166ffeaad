/** The name and props of the page, as the harness embeds them for a peer. */
export function readPageState() {
  return JSON.parse(document.getElementById('state').textContent);
}
