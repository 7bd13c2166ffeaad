/** What a product card's handler calls. */
export function addToCart(id) {
  dispatchEvent(new CustomEvent('add-to-cart', { detail: id }));
}
