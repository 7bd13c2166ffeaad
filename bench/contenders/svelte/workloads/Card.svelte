<script>
  import { addToCart } from '../../../data/cart.js';

  let { product } = $props();
</script>

<article class="card">
  <img src={product.image} alt="" loading="lazy" />
  <h2><a href="/product/{product.id}">{product.name}</a></h2>
  <p>{product.description}</p>
  <b class="price">{product.price}</b>
  {#if product.onSale}<span class="sale">Sale</span>{/if}
  <button onclick={() => addToCart(product.id)}>Add to cart</button>
</article>
