<script>
  import Card from '../../../../workloads/Card.svelte';

  let { data } = $props();
</script>

<main>
  <h1>{data.user.name}: {data.user.unread} unread</h1>
  {#each data.products as product (product.id)}
    <Card {product} />
  {/each}
  <ul>
    {#each data.news as story (story.id)}
      <li>{story.name}</li>
    {/each}
  </ul>
</main>
