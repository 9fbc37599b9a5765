<script lang="ts">
  /** `fraction` is null while the amount of work is unknown. */
  const { fraction, label }: { fraction: number | null; label: string } = $props();
</script>

<progress aria-label={label} max="1" value={fraction ?? undefined}></progress>

<style>
  progress {
    width: 100%;
    height: 6px;
    overflow: hidden;
    border: none;
    border-radius: 3px;
    background: var(--border-strong);
    vertical-align: middle;
    appearance: none;
  }
  progress:indeterminate {
    background: linear-gradient(90deg, var(--border-strong) 30%, var(--accent), var(--border-strong) 70%) 0 / 200%;
    animation: sweep 1.6s linear infinite;
  }
  progress::-webkit-progress-bar {
    background: none;
  }
  progress::-webkit-progress-value {
    background: var(--accent);
  }
  progress::-moz-progress-bar {
    background: var(--accent);
  }
  progress:indeterminate::-moz-progress-bar {
    background: none;
  }
  @keyframes sweep {
    to {
      background-position: -200%;
    }
  }
</style>
