<script>
  import Item from './Item.svelte';

  let { items } = $props();
</script>

<main>
  <table>
    <tbody>
      {#each items as item (item.id)}
        <Item {item} />
      {/each}
    </tbody>
  </table>
</main>
