<script>
  let count = $state(0);
</script>

<main>
  <button onclick={() => count++}>Clicked {count} times</button>
  <a href="/about">About</a>
</main>
