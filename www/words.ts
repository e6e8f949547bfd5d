// The sentences of the catalogues in words/, by keys such as "figure.reset".

import type { Core } from "./instance";

export function sentence(
  core: Core,
  lang: string,
  key: string,
  values: string[] = [],
  as: "text" | "html" = "text",
): string {
  const [family = "", name = ""] = key.split(".");
  return core.word(lang, family, name, values, as === "html");
}
