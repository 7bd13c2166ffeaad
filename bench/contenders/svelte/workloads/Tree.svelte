<script>
  import Branch from './Branch.svelte';

  let { root } = $props();
</script>

<main>
  <Branch node={root} />
</main>
