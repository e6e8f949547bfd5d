// The font of mathematics. It is made from bytes, which needs no request and no leave from a content
// security policy, and is added to the document, since a shadow root can have no fonts of its own.

/** Also in style/math.css and src/paint/canvas.rs. */
const FAMILY = "cgviz-math";

/** Settles when the font can be used, or has been refused, in which case the reader's own fonts stand in. */
export async function addMathFont(bytes: () => Uint8Array<ArrayBuffer>, to?: Document): Promise<void> {
  if (typeof document === "undefined") return;
  try {
    (to ?? document).fonts.add(await new FontFace(FAMILY, bytes()).load());
  } catch {
    // Some browsers can be set to take no fonts from pages.
  }
}
