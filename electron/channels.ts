export const CHANNELS = {
  send: 'shearstrip:send',
  event: 'shearstrip:event',
  dialog: 'shearstrip:dialog',
  dropped: 'shearstrip:dropped',
} as const;
