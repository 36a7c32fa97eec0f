import { type Browser, chromium } from 'playwright-core';
import { findChromium } from './find.mjs';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-sync',
  '--no-pings',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

/**
 * Each window would load the address bar's hidden pop-ups, which takes longer than most tests do. Chromium reads only
 * the last list of features, so the rest are Playwright's own.
 */
const UNUSED_FEATURES = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI,AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable',
  'LensOverlay,MediaRouter,PaintHolding,ThirdPartyStoragePartitioning,AvoidCorsURLLoaderRestartOnRedirect',
  'OptimizationHints,NetworkTimeServiceQuerying,PreconnectToSearch',
];

/** What starts a headless Chromium that reaches nothing but this machine. */
export async function launchOptions(args: string[] = []) {
  return { executablePath: await findChromium(), args: [...QUIET, ...args] };
}

export async function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch(await launchOptions([`--disable-features=${UNUSED_FEATURES.join()}`, ...args]));
}
