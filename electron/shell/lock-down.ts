import type { Session, WebContents } from 'electron';
import { allowsNavigation, allowsPermission, blocksRequest } from './policy.ts';

export function lockDownSession(session: Session): void {
  session.setPermissionCheckHandler((_contents, permission, origin, { mediaType }) =>
    allowsPermission(permission, origin, mediaType ? [mediaType] : []),
  );
  session.setPermissionRequestHandler((_contents, permission, answer, details) =>
    answer(allowsPermission(permission, details.requestingUrl, 'mediaTypes' in details ? details.mediaTypes : [])),
  );
  session.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: blocksRequest(url) }));
}

export function lockDownContents(contents: WebContents): void {
  const check = (event: { url: string; preventDefault(): void }) => {
    if (!allowsNavigation(event.url)) event.preventDefault();
  };
  contents.on('will-frame-navigate', check);
  contents.on('will-redirect', check);
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
}
