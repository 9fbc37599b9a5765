<script lang="ts">
  /** `fraction` is null while the amount of work is unknown. */
  const { fraction, label }: { fraction: number | null; label: string } = $props();
</script>

<progress aria-label={label} max="1" value={fraction ?? undefined}></progress>

<style>
  progress {
    width: 100%;
    height: 12px;
    accent-color: var(--accent);
  }
</style>
