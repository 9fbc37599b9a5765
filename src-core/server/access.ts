// Other people log in to seismic workstations, and any web page can aim a request at 127.0.0.1.
import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';

export const createToken = (): string => randomBytes(24).toString('hex');

/** Any port, because an SSH tunnel may arrive from another. Any other name is DNS rebinding. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

const digest = (text: string) => createHash('sha256').update(text).digest();

/**
 * Why a request is refused, or nothing if it may pass. The token is the first part of every path. A cookie would not
 * do: browsers send those to every port of a host, and so to other users' servers.
 */
export function reasonToRefuse(request: Request, token: string): string | undefined {
  const host = request.headers.get('Host') ?? '';
  if (!LOOPBACK_HOST.test(host)) return 'Shearstrip answers only as 127.0.0.1 or localhost.';
  const origin = request.headers.get('Origin');
  if (origin !== null && origin !== `http://${host}`) return 'Shearstrip does not answer other web pages.';
  const [, offered] = new URL(request.url).pathname.split('/');
  if (timingSafeEqual(digest(offered), digest(token))) return undefined;
  return 'Open the whole address that "shearstrip serve" printed. It is new at every start.';
}
