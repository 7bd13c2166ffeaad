<script>
  import Card from './Card.svelte';

  let { products } = $props();
</script>

<main>
  {#each products as product (product.id)}
    <Card {product} />
  {/each}
</main>
