// The table of results, in Markdown, and the machine that they come from.

import { arch, availableParallelism, cpus, loadavg, totalmem, type } from "node:os";
import { output } from "../scripts/lib/process.mjs";
import { ensureChromium } from "../scripts/setup/chromium.mjs";

/**
 * @typedef {object} Row
 * @property {string} name
 * @property {string} unit of both values
 * @property {number} cgviz
 * @property {{ name: string, value: number }} [peer]
 * @property {{ atMost: number } | { atLeast: number }} [target] for cgviz / peer, or for cgviz's own
 *   value if there is no peer. A row without one is only reported.
 */

/** @param {Row[]} rows */
export function table(rows) {
  const head = ["case", "cgviz", "peer", "ratio", "target", "result"];
  const body = rows.map(cells);
  const widths = head.map((title, i) => Math.max(title.length, ...body.map((row) => row[i]?.length ?? 0)));
  return [head, widths.map((width) => "-".repeat(width)), ...body]
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join(" | ")} |`)
    .join("\n");
}

/** @param {Row} row */
function cells({ name, unit, cgviz, peer, target }) {
  const judged = peer ? cgviz / peer.value : cgviz;
  const measured = [
    name,
    `${round(cgviz)} ${unit}`,
    peer ? `${round(peer.value)} ${unit}, ${peer.name}` : "",
    peer ? `${round(judged)}×` : "",
  ];
  if (!target) return [...measured, "", ""];
  const met = "atMost" in target ? judged <= target.atMost : judged >= target.atLeast;
  const bound = "atMost" in target ? `≤ ${round(target.atMost)}` : `≥ ${round(target.atLeast)}`;
  return [...measured, peer ? `${bound}×` : `${bound} ${unit}`, met ? "met" : "MISSED"];
}

/** @param {number} value */
function round(value) {
  return Number(value.toPrecision(3));
}

/** The load average is there to show when other work has disturbed the figures. */
export function hardware() {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const load = `load ${loadavg()[0]?.toFixed(1)} at the start`;
  const browser = output(ensureChromium(), ["--headless", "--version"])?.match(/^\D+[\d.]+/)?.[0];
  return [
    `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, ${type()} ${arch()}, ${load}`,
    `Node ${process.versions.node}; ${browser || "Chromium"}, headless, software rendering`,
  ].join("\n");
}
