// Every rule about what the window may do. The reasons are in Electron's docs/tutorial/security.md.
import type { CustomScheme, IpcMainInvokeEvent, Session, WebContents, WebPreferences } from 'electron';

export const PAGE_URL = 'app://shearstrip/';

export const APP_SCHEME: CustomScheme = {
  scheme: 'app',
  privileges: { standard: true, secure: true, supportFetchAPI: true },
};

export function webPreferences(preload: string): WebPreferences {
  return {
    preload,
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
    webviewTag: false,
    spellcheck: false,
  };
}

/** By protocol and host, because Node gives every custom scheme the same origin, "null". */
export function isOwnPage(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const [given, own] = [new URL(address), new URL(PAGE_URL)];
  return given.protocol === own.protocol && given.host === own.host;
}

export function isTrustedSender({ senderFrame }: IpcMainInvokeEvent, contents: WebContents): boolean {
  return senderFrame !== null && senderFrame === contents.mainFrame && isOwnPage(senderFrame.url);
}

/** Where a link in the manual may lead. */
const LINKED_HOSTS = ['doi.org', 'github.com'];

function mayOpenInBrowser(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { protocol, host } = new URL(address);
  return protocol === 'https:' && LINKED_HOSTS.includes(host);
}

/** The window never leaves the page and never opens another. */
export function confine(contents: WebContents, openInBrowser: (address: string) => void): void {
  const follow = (address: string) => {
    if (mayOpenInBrowser(address)) openInBrowser(address);
  };
  contents.on('will-navigate', (event) => {
    // Reloading counts as navigation.
    if (event.url === PAGE_URL) return;
    event.preventDefault();
    follow(event.url);
  });
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(({ url }) => {
    follow(url);
    return { action: 'deny' };
  });
}

/** Electron grants every permission by default. The page needs one, to copy a command line. */
export function restrictPermissions(session: Session): void {
  const isGranted = (permission: string) => permission === 'clipboard-sanitized-write';
  session.setPermissionRequestHandler((_contents, permission, answer) => answer(isGranted(permission)));
  session.setPermissionCheckHandler((_contents, permission) => isGranted(permission));
}
