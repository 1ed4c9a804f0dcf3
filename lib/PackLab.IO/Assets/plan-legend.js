// The legend of one container. A click on an entry singles out its boxes or obstacles.
class PackLabLegend {
  static #pale = "#f1f4f7";
  #root; #changed; #coloring; #keys; #chosen = null;

  constructor(root, changed) { [this.#root, this.#changed] = [root, changed]; }

  /** Lists what a load has of the keys of a plan's colouring, given by its index. */
  show(plan, load, coloring) {
    const { keys, isLongScale } = plan.colorings[coloring], counts = keys.map(() => 0);
    [this.#coloring, this.#keys] = [coloring, keys];
    for (const box of load.boxes) counts[box.keys[coloring]]++;
    const entries = keys.flatMap((look, key) => counts[key] === 0 ? [] : [this.#entry(key, look, counts[key])]);

    // The last key is for boxes that are not on the scale.
    if (isLongScale) {
      const chips = entries.splice(0, entries.length - (counts.at(-1) > 0 ? 1 : 0));
      entries.unshift(PackLabWords.element("div", "scale", ...chips));
    }
    for (const fragile of [false, true]) {
      const some = load.obstacles.filter(obstacle => obstacle.fragile === fragile), style = some[0]?.style;
      if (!style) continue;
      entries.push(this.#entry(style.name, style, some.length, style.isCrossed ? "crossed" : "hatched"));
    }
    this.#root.replaceChildren();
    for (const entry of entries) this.#root.append(entry);
    this.#choose(null);
  }

  /** A solid's colour. While an entry is singled out, all other boxes are pale. */
  colorOf(solid) {
    if (solid.style) return solid.style.color;
    const key = solid.keys[this.#coloring];
    return this.#chosen === null || this.#chosen === key ? this.#keys[key].color : PackLabLegend.#pale;
  }

  singlesOut(obstacle) { return obstacle.style.name === this.#chosen; }

  #entry(key, { name, color }, count, pattern = "") {
    const { element } = PackLabWords, swatch = element("i", pattern);
    swatch.style.backgroundColor = color;
    const entry = element("button", "", swatch, element("span", "name", name), element("span", "note", count));
    Object.assign(entry, { type: "button", title: name, value: key });
    entry.onclick = () => this.#choose(key === this.#chosen ? null : key);
    return entry;
  }

  #choose(key) {
    this.#chosen = key;
    for (const entry of this.#root.querySelectorAll("button")) entry.ariaPressed = entry.value === `${key}`;
    this.#changed();
  }
}
