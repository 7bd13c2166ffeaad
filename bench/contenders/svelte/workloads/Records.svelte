<script>
  let { records } = $props();
</script>

<main>
  <table>
    <tbody>
      {#each records as record (record.id)}
        <tr>
          <td>{record.id}</td>
          <td>{record.name}</td>
          <td>{record.team}</td>
          <td>{record.city}</td>
          <td>{record.role}</td>
          <td>{record.note}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</main>
