import { type HeaderProvider, ImageLoader } from '@imageloader/core';

export const USER = 'demo-user';

let signedIn = false;
let token: string | undefined;
let renewing: Promise<void> | undefined;

async function renew(): Promise<void> {
  try {
    token = await (await fetch('/token')).text();
  } finally {
    renewing = undefined;
  }
}

/** The token lasts 15 seconds. After a 401 the loader asks again with `refresh`, and no picture fails. */
export const headers: HeaderProvider = ({ url, refresh }) => {
  if (!signedIn || !url.startsWith(`${location.origin}/private/`)) return undefined;
  const bearer = () => ({ authorization: `Bearer ${token}` });
  if (token && !refresh) return bearer();
  renewing ??= renew();
  return renewing.then(bearer);
};

export function signIn(): void {
  signedIn = true;
}

/** Removes the user's pictures from memory and from storage. */
export function signOut(): Promise<void> {
  signedIn = false;
  token = undefined;
  return ImageLoader.clearScope(USER);
}
