// Finding or installing Chromium, and starting it.

import { join } from "node:path";
import { Failure, isProgram, which } from "../lib/process.mjs";
import { aptInstall, isDebian } from "./apt.mjs";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

/** Where macOS and Windows keep browsers, which they leave off PATH. */
const PLACES = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  join(process.env.PROGRAMFILES ?? "/", "Google/Chrome/Application/chrome.exe"),
  join(process.env["PROGRAMFILES(X86)"] ?? "/", "Microsoft/Edge/Application/msedge.exe"),
];

/**
 * The address bar's two pop-ups are web pages, which every new window loads unseen, at twice the cost of
 * the page under test. Chromium obeys only the last list that it is given, so the rest repeat Playwright's.
 */
const DISABLED_FEATURES = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
  "ThirdPartyStoragePartitioning",
];

/** No traffic of the browser's own, and the same software rendering on every machine. */
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  `--disable-features=${DISABLED_FEATURES}`,
];

/** The browser's path: the CHROMIUM variable, or one that is installed, or Debian's package. */
export function ensureChromium() {
  if (!find() && isDebian()) aptInstall(["chromium"], "to run the browser tests and benchmarks");
  const path = find();
  if (path) return path;
  throw new Failure("Chromium or Chrome is needed. Install it, or set CHROMIUM to the path of its program.");
}

/** Starts a headless browser. */
export async function launchChromium() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: ensureChromium(), args: QUIET });
}

function find() {
  const chosen = process.env.CHROMIUM;
  if (!chosen) return NAMES.map(which).find(Boolean) ?? PLACES.find(isProgram);
  const path = isProgram(chosen) ? chosen : which(chosen);
  if (!path) throw new Failure(`CHROMIUM is set to ${chosen}, which is not a program.`);
  return path;
}
