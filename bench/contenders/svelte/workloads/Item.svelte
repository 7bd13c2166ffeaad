<script>
  let { item } = $props();
  let likes = $state(0);
</script>

<tr class:liked={likes > 0}>
  <td>{item.id}</td>
  <td>{item.name}</td>
  <td><button onclick={() => likes++}>{likes}</button></td>
</tr>
