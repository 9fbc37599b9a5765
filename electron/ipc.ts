import type { BrowserWindow } from 'electron';
import * as z from 'zod';
import { dialogRequestSchema } from '../src-core/api/desktop-bridge.ts';
import type { Service } from '../src-core/engine/service/service.ts';
import { CHANNELS } from './channels.ts';
import { allowChosen, showNativeDialog } from './dialogs.ts';
import type { ElectronParts } from './electron-parts.ts';
import { isTrustedSender } from './window-policy.ts';

/** Joins the window to the engine. No method of the contract is named here. */
export function connectWindow({ app, ipcMain, dialog }: ElectronParts, window: BrowserWindow, service: Service): void {
  const contents = window.webContents;
  const { paths } = service.context;

  function answer<Argument>(channel: string, schema: z.ZodType<Argument>, respond: (argument: Argument) => unknown) {
    ipcMain.handle(channel, (event, argument) => {
      if (!isTrustedSender(event, contents)) throw new Error('Only the Shearstrip page may send this.');
      return respond(schema.parse(argument));
    });
  }

  answer(CHANNELS.send, z.string(), async (text) => (await service.dispatch(text)).text);
  answer(CHANNELS.dropped, z.array(z.string()), (dropped) => allowChosen(paths, dropped));
  answer(CHANNELS.dialog, z.string(), async (text) => {
    const request = dialogRequestSchema.parse(JSON.parse(text));
    const latestFolder = paths.folders.at(0) ?? app.getPath('home');
    return allowChosen(paths, await showNativeDialog(dialog, window, request, latestFolder));
  });

  service.subscribe((text) => {
    if (!contents.isDestroyed()) contents.send(CHANNELS.event, text);
  });
}
