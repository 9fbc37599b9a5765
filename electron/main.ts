// Importing `electron` under plain Node starts a download, so only this file and the preload do it by value.
import { app, BrowserWindow, dialog, ipcMain, Menu, protocol, screen, session, shell } from 'electron';
import { startDesktop } from './desktop.ts';

// Run unpackaged, the first argument is the app's own folder.
const args = process.argv.slice(process.defaultApp ? 2 : 1);

startDesktop({ app, BrowserWindow, dialog, ipcMain, Menu, protocol, screen, session, shell }, args);
