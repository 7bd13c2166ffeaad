<script>
  import Branch from './Branch.svelte';
  import Panel from './Panel.svelte';

  let { node } = $props();
</script>

<Panel title={node.label}>
  {#each node.children as child (child.label)}
    <Branch node={child} />
  {/each}
</Panel>
