// The descent scene's picture, drawn without cgviz.

/**
 * @typedef {object} Setting
 * @property {"d3-contour" | "ellipse"} kind how the level sets are made
 * @property {number} width of the canvas, in pixels
 * @property {number} height
 * @property {[number, number, number][]} matrices a₁₁, a₁₂ and a₂₂ for each frame
 */

/**
 * Runs in the page, so it uses nothing from outside itself. Returns the function that draws a
 * frame: 14 filled levels with edges, and the paths of steepest descent and CG.
 * @param {Setting} setting
 * @returns {(frame: number) => void}
 */
export function peerPainter({ kind, width, height, matrices }) {
  const [LEVELS, COLUMNS, ROWS] = [14, 300, 200];
  const canvas = document.body.appendChild(
    Object.assign(document.createElement("canvas"), { width, height }),
  );
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  /** @type {typeof import("d3-contour") & typeof import("d3-geo")} */
  const d3 = Reflect.get(globalThis, "d3");
  const grid = new Array(COLUMNS * ROWS).fill(0);
  // Lengths are in pixels from the minimum, at the centre. Level k is eᵀAe = radii[k]², outermost first.
  const radii = Array.from({ length: LEVELS }, (_, k) => (width * (LEVELS - k)) / LEVELS);
  let [a, b, c] = [1, 0, 1];

  /** @param {number} level */
  function paintLevel(level) {
    context.fillStyle = `hsl(212 55% ${97 - level}%)`;
    context.fill();
    context.stroke();
  }

  function ellipses() {
    const [mean, spread] = [(a + c) / 2, Math.hypot((a - c) / 2, b)];
    const angle = Math.atan2(2 * b, a - c) / 2;
    radii.forEach((radius, level) => {
      const [short, long] = [radius / Math.sqrt(mean + spread), radius / Math.sqrt(mean - spread)];
      context.beginPath();
      context.ellipse(width / 2, height / 2, short, long, angle, 0, 2 * Math.PI);
      paintLevel(level);
    });
  }

  function contours() {
    const [cellWidth, cellHeight] = [width / COLUMNS, height / ROWS];
    for (let row = 0; row < ROWS; row++) {
      for (let column = 0; column < COLUMNS; column++) {
        const x = (column + 0.5) * cellWidth - width / 2;
        const y = (row + 0.5) * cellHeight - height / 2;
        // Negated, since d3 outlines the region above a threshold.
        grid[row * COLUMNS + column] = -(a * x * x + 2 * b * x * y + c * y * y);
      }
    }
    const toPixels = d3.geoTransform({
      point(x, y) {
        this.stream.point(x * cellWidth, y * cellHeight);
      },
    });
    const trace = d3.geoPath(toPixels, context);
    const thresholds = radii.map((radius) => -radius * radius);
    const regions = d3.contours().size([COLUMNS, ROWS]).thresholds(thresholds)(grid);
    regions.forEach((region, level) => {
      context.beginPath();
      trace(region);
      paintLevel(level);
    });
  }

  /**
   * @param {boolean} conjugate CG rather than steepest descent
   * @param {string} colour
   */
  function path(conjugate, colour) {
    let [x, y, dx, dy, last] = [-0.4 * width, 0.1 * height, 0, 0, Infinity];
    const dots = new Path2D();
    context.beginPath();
    for (let step = 0; step < 100; step++) {
      context.lineTo(width / 2 + x, height / 2 + y);
      dots.moveTo(width / 2 + x + 3, height / 2 + y);
      dots.arc(width / 2 + x, height / 2 + y, 3, 0, 2 * Math.PI);
      if (Math.hypot(x, y) < 0.5) break;
      const [rx, ry] = [-(a * x + b * y), -(b * x + c * y)];
      const squared = rx * rx + ry * ry;
      const beta = conjugate ? squared / last : 0;
      [dx, dy, last] = [rx + beta * dx, ry + beta * dy, squared];
      const alpha = squared / (a * dx * dx + 2 * b * dx * dy + c * dy * dy);
      [x, y] = [x + alpha * dx, y + alpha * dy];
    }
    Object.assign(context, { strokeStyle: colour, fillStyle: colour, lineWidth: 2 });
    context.stroke();
    context.fill(dots);
  }

  return (frame) => {
    [a, b, c] = matrices[frame % matrices.length] ?? [a, b, c];
    context.clearRect(0, 0, width, height);
    Object.assign(context, { strokeStyle: "#9db4cf", lineWidth: 1 });
    if (kind === "ellipse") ellipses();
    else contours();
    path(false, "#d55e00");
    path(true, "#0072b2");
  };
}
