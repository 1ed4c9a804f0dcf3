// The figures beside the view, for what is in the container at the slider's step.
class PackLabFigures {
  #root;

  constructor(root) { this.#root = root; }

  show(load, { inside, fill, center, payload, axles }, words) {
    const rows = [this.#row("boxes", inside), this.#row("fill", `${PackLabWords.digits(fill)}%`)];

    // Asked of the full load, so that no row comes or goes under the slider.
    if ([load.boxes, load.obstacles].some(solids => solids.some(solid => solid.weight > 0))) {
      const place = center ? `(${center.map(at => Number(at.toFixed(2))).join(", ")})` : "none";
      rows.push(
        this.#row(words.label("● center of gravity", "length"), place, "wide"),
        this.#gauge(words.label("weight", "weight"), payload, words));
    }
    rows.push(...axles.map(axle => this.#gauge(`axle at x ${PackLabWords.digits(axle.x)}`, axle, words)));
    this.#root.replaceChildren(...rows);
  }

  #row(name, value, className = "") {
    const { element } = PackLabWords;
    return element("div", className, element("span", "note", name), element("span", "", value));
  }

  /** A weight, over a bar that fills up to its limit if it has one. */
  #gauge(name, weight, words) {
    const { carries, most, isOver } = weight, row = this.#row(name, words.gauge(weight));
    if (most === undefined) return row;
    row.className = isOver ? "gauge over" : "gauge";
    row.style.setProperty("--share", `${carries > 0 ? 100 * Math.min(1, carries / most) : 0}%`);
    return row;
  }
}
