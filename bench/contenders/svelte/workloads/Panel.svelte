<script>
  let { title, children } = $props();
</script>

<section>
  <h3>{title}</h3>
  <div>{@render children()}</div>
</section>
