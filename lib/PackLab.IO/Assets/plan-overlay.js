// The lines and labels behind and before a PackLabScene: the container, its door and axles, and what is marked.
class PackLabOverlay {
  static #edges = [[0, 1, 3, 2, 0, 4, 5, 7, 6, 4], [1, 5], [3, 7], [2, 6]];
  #stage; #scene;

  constructor(stage, scene) { [this.#stage, this.#scene] = [stage, scene]; }

  /** Draws a load in the state of a step, with some solids outlined. */
  draw(load, { center, axles }, marked, words) {
    this.#trace(".floor", [load.floor]);
    this.#trace(".walls", load.outline);

    // They are outlined over the others, so that they are found even where those hide them.
    const edges = marked.flatMap(solid =>
      PackLabOverlay.#edges.map(stroke => stroke.map(bits => PackLabScene.corner(solid, bits))));
    this.#trace(".halo", edges);
    this.#trace(".outline", edges);

    const dot = this.#part("circle");
    dot.style.display = center ? "" : "none";
    if (center) dot.setAttribute("transform", `translate(${this.#pixel(center)})`);
    this.#drawRulers(load, words);
    this.#drawDoor(load.door);
    this.#drawAxles(axles, words);
  }

  #part(selector) { return this.#stage.querySelector(selector); }

  #trace(selector, strokes) {
    const path = strokes.map(stroke => `M${stroke.map(point => this.#pixel(point)).join("L")}`);
    this.#part(selector).setAttribute("d", path.join(""));
  }

  // Each side's length stands outside an edge that the load cannot hide. Wheels take the room under the long side.
  #drawRulers({ size, axles }, words) {
    const [x, y] = [0, 1].map(axis => this.#scene.seesHighEnd(axis) ? size[axis] : 0);
    const leftmost = [[x, size[1] - y], [size[0] - x, y]].map(foot => [...foot, size[2] / 2])
      .sort((a, b) => this.#pixel(a)[0] - this.#pixel(b)[0])[0];
    const along = axles.length > 0 ? [size[0] / 2, size[1] - y, size[2]] : [size[0] / 2, y, 0];
    const middles = [along, [x, size[1] / 2, 0], leftmost], inside = this.#pixel(size.map(side => side / 2));
    this.#stage.querySelectorAll("text").forEach((label, axis) => {
      const at = this.#pixel(middles[axis]), end = this.#pixel(middles[axis].with(axis, 0));
      const [right, down] = [end[0] - at[0], end[1] - at[1]], length = Math.hypot(right, down);
      label.textContent = length < 4 ? "" : `${"xyz"[axis]}: ${words.length(size[axis])}`;
      if (length < 4) return;
      const side = down * (at[0] - inside[0]) - right * (at[1] - inside[1]) < 0 ? -1 : 1;
      const outwards = [side * down / length, -side * right / length];
      label.setAttribute("transform", `translate(${at.map((c, index) => c + 17 * outwards[index])})`);
      label.setAttribute("text-anchor", Math.abs(outwards[0]) < 0.1 ? "middle" : outwards[0] < 0 ? "end" : "start");
    });
  }

  // The frame is before the load or behind it, as the door's wall is.
  #drawDoor(door) {
    const isNear = this.#scene.seesHighEnd(0), label = this.#part(".label.door");
    this.#trace(".before .door", door && isNear ? [door] : []);
    this.#trace(".behind .door", door && !isNear ? [door] : []);
    label.hidden = !door;
    if (door) this.#place(label, this.#pixel(door[0].map((at, axis) => (at + door[1][axis]) / 2)));
  }

  #drawAxles(axles, words) {
    this.#trace(".bars", axles.flatMap(axle => axle.bars));
    this.#trace(".wheels:not(.over)", axles.flatMap(axle => axle.isOver ? [] : axle.wheels));
    this.#trace(".wheels.over", axles.flatMap(axle => axle.isOver ? axle.wheels : []));

    // Each label hangs under its nearer wheel. Where the two would meet, the second moves aside or below.
    let taken;
    this.#stage.querySelectorAll(".label.axle").forEach((label, index) => {
      const axle = axles[index];
      label.hidden = !axle;
      if (!axle) return;
      label.classList.toggle("over", axle.isOver);
      label.textContent = `${words.weight(words.gauge(axle))}${axle.isOver ? ", too much" : ""}`;
      const feet = this.#scene.seesHighEnd(1) ? axle.feet.toReversed() : axle.feet;
      const places = feet.map(foot => this.#pixel(foot)).map(([x, y]) => [x, y + 14]);
      const isFree = ([x, y]) => !taken || Math.abs(taken[0] - x) > 160 || Math.abs(taken[1] - y) > 20;
      taken = places.find(place => place[1] > places[0][1] - 20 && isFree(place)) ?? [places[0][0], taken[1] + 21];
      this.#place(label, taken);
    });
  }

  #place(label, [x, y]) { Object.assign(label.style, { left: `${x}px`, top: `${y}px` }); }

  #pixel(point) {
    const [right, down] = this.#scene.project(point);
    return [right + this.#stage.clientWidth / 2, down + this.#stage.clientHeight / 2];
  }
}
