export const APP_SCHEME = 'app';
const APP_HOST = 'plumbline';
export const APP_URL = `${APP_SCHEME}://${APP_HOST}/`;

const BLOCKED_PROTOCOLS = ['http:', 'https:', 'ws:', 'wss:', 'file:'];

/** Compares protocol and host, since Node gives `app:`, `file:` and `data:` the same origin. */
export function isOwnUrl(address: string): boolean {
  const url = URL.parse(address);
  return url?.protocol === `${APP_SCHEME}:` && url.host === APP_HOST;
}

/** The window shows one page, whose screens are told apart by the hash. */
export function allowsNavigation(address: string): boolean {
  return isOwnUrl(address) && URL.parse(address)?.pathname === '/';
}

export function blocksRequest(address: string): boolean {
  const url = URL.parse(address);
  return !url || BLOCKED_PROTOCOLS.includes(url.protocol);
}

/** Copy buttons need the clipboard, and photos the camera. `media` also covers the microphone, which is denied. */
export function allowsPermission(permission: string, requester: string, mediaTypes: readonly string[] = []): boolean {
  const isCameraAlone = permission === 'media' && mediaTypes.length > 0 && mediaTypes.every((type) => type === 'video');
  return (permission === 'clipboard-sanitized-write' || isCameraAlone) && isOwnUrl(requester);
}
