// The controls around a PackLabScene. Names reach the page only as text nodes.
class PackLabViewer {
  static #cameras = { corner: [0.62, 0.48], top: [0, Math.PI / 2], side: [0, 0], end: [Math.PI / 2, 0] };
  static #edges = [[0, 1, 3, 2, 0, 4, 5, 7, 6, 4], [1, 5], [3, 7], [2, 6]];
  #root; #scene; #stage; #slider; #plan; #load; #singledOut; #timer; #frame;

  /** Brings an element of the class "viewer" to life. It is empty until it is shown a plan. */
  constructor(root) {
    this.#root = root;
    this.#stage = this.#part(".stage");
    this.#slider = this.#control("step");
    this.#startScene();
    this.#part("canvas").addEventListener("webglcontextlost", event => event.preventDefault());
    this.#part("canvas").addEventListener("webglcontextrestored", () => this.#startScene());
    this.#control("container").onchange = () => this.#showLoad();
    this.#control("color").onchange = () => this.#showLegend();
    this.#slider.oninput = () => this.#goTo(this.#step);
    this.#control("previous").onclick = () => this.#goTo(this.#step - 1);
    this.#control("next").onclick = () => this.#goTo(this.#step + 1);
    this.#control("play").onclick = () => this.#timer ? this.#pause() : this.#play();
    this.#control("in").onclick = () => this.#zoom(1.3);
    this.#control("out").onclick = () => this.#zoom(1 / 1.3);
    for (const name in PackLabViewer.#cameras) this.#control(name).onclick = () => this.#look(name);
    this.#followPointer();

    // At once, or the old picture would be stretched over the new size for a frame.
    new ResizeObserver(() => this.#draw()).observe(this.#stage);
  }

  /** Shows a plan in place of the last. The camera and the choice of colours stay. */
  show(plan) {
    this.#plan = plan;
    const colors = this.#control("color"), chosen = Math.max(0, colors.selectedIndex);
    colors.replaceChildren(...plan.colorings.map(coloring => new Option(coloring.name, coloring.name)));
    colors.selectedIndex = chosen;
    this.#control("container").replaceChildren(...plan.loads.map((load, index) =>
      new Option(`${index + 1} of ${plan.loads.length}: ${load.name}`, index)));
    this.#showLoad();
  }

  get #step() { return this.#slider.valueAsNumber; }

  #part(selector) { return this.#root.querySelector(selector); }

  #control(name) { return this.#part(`[name=${name}]`); }

  #element(tag, className, ...children) {
    const element = Object.assign(document.createElement(tag), { className });
    element.append(...children);
    return element;
  }

  #startScene() {
    this.#scene = new PackLabScene(this.#part("canvas"));
    if (!this.#scene.works) this.#part(".hint").textContent = "The boxes cannot be drawn: this browser has no WebGL 2.";
    this.#look("corner");
    if (this.#plan) this.#showLoad();
  }

  #showLoad() {
    const load = this.#load = this.#plan.loads[this.#control("container").selectedIndex];
    this.#scene.setLoad(load);
    this.#part(".figures").replaceChildren(...load.figures.map(([name, value]) =>
      this.#element("div", "", this.#element("span", "note", name), this.#element("span", "", value))));
    this.#slider.max = load.boxes.length;
    this.#showLegend();
    this.#goTo(load.boxes.length);
  }

  #showLegend() {
    const coloring = this.#control("color").selectedIndex, { keys } = this.#plan.colorings[coloring];
    const counts = keys.map(() => 0);
    for (const box of this.#load.boxes) counts[box.keys[coloring]]++;
    this.#part(".legend").replaceChildren(...keys.flatMap(({ name, color }, key) => {
      if (counts[key] === 0) return [];
      const swatch = this.#element("i", "");
      swatch.style.background = color;
      const entry = this.#element(
        "button", "", swatch, this.#element("span", "name", name), this.#element("span", "note", counts[key]));
      Object.assign(entry, { type: "button", title: name, value: key });
      entry.onclick = () => this.#singleOut(key === this.#singledOut ? null : key);
      return [entry];
    }));
    this.#singleOut(null);
  }

  /** Colours the boxes. Unless the key is null, those of other keys are pale. */
  #singleOut(key) {
    const coloring = this.#control("color").selectedIndex, { keys } = this.#plan.colorings[coloring];
    this.#singledOut = key;
    for (const entry of this.#part(".legend").children) entry.ariaPressed = Number(entry.value) === key;
    this.#scene.setColors(this.#load.boxes.map(box =>
      key === null || key === box.keys[coloring] ? keys[box.keys[coloring]].color : "#f1f4f7"));
    this.#redraw();
  }

  #goTo(step) {
    this.#pause();
    this.#setStep(step);
  }

  #setStep(step) {
    this.#slider.value = step;
    const { boxes } = this.#load, box = boxes[this.#step - 1];
    const count = box ? `Box ${this.#step} of ${boxes.length}:` : "The empty container";
    this.#part(".current .count").textContent = count;
    this.#part(".current .name").textContent = box?.name ?? "";
    this.#part(".current .details").textContent = box ? this.#details(box).join(" · ") : "";
    this.#slider.ariaValueText = `${count} ${box?.name ?? ""}`;
    this.#redraw();
  }

  #details(box) {
    const { length, weight } = this.#plan.units;
    return [
      `size ${this.#measure(box.size.join(" × "), length)}`,
      `at ${this.#measure(box.at.map((at, axis) => `${"xyz"[axis]} ${at}`).join(", "), length)}`,
      box.weight && `weight ${this.#measure(box.weight, weight)}`,
      box.family && `family ${box.family}`,
      `support ${box.support}%`,
      box.fragile && "fragile",
      box.atFault && "breaks a rule",
    ].filter(Boolean);
  }

  #measure(amount, unit) { return unit ? `${amount} ${unit}` : `${amount}`; }

  // A few boxes come slowly enough to follow, and thousands take half a minute.
  #play() {
    const last = this.#load.boxes.length, pause = Math.min(500, 30000 / last), began = performance.now();
    const first = this.#step === last ? 0 : this.#step;
    this.#setStep(first);
    this.#control("play").textContent = "Pause";
    this.#timer = setInterval(() => {
      this.#setStep(first + Math.round((performance.now() - began) / pause));
      if (this.#step === last) this.#pause();
    }, Math.max(pause, 16));
  }

  #pause() {
    clearInterval(this.#timer);
    this.#timer = null;
    this.#control("play").textContent = "Play";
  }

  #look(name) {
    const [yaw, pitch] = PackLabViewer.#cameras[name];
    this.#scene.camera = { yaw, pitch, zoom: 1, pan: [0, 0] };
    this.#redraw();
  }

  #zoom(factor) {
    const { camera } = this.#scene, zoom = Math.min(40, Math.max(0.5, camera.zoom * factor));
    Object.assign(camera, { zoom, pan: camera.pan.map(at => at * zoom / camera.zoom) });
    this.#redraw();
  }

  #followPointer() {
    const stage = this.#stage, tip = this.#part(".tip");
    let last = null, dragged = 0;
    const boxAt = ({ offsetX, offsetY }) =>
      this.#scene.pick(this.#step, offsetX - stage.clientWidth / 2, offsetY - stage.clientHeight / 2);
    stage.onpointerdown = event => {
      [last, dragged, tip.hidden] = [event, 0, true];
      stage.setPointerCapture(event.pointerId);
    };
    stage.onpointerup = stage.onpointercancel = () => { last = null; };
    stage.onpointerleave = () => { tip.hidden = true; };
    stage.onclick = event => {
      if (dragged < 5 && boxAt(event) >= 0) this.#goTo(boxAt(event) + 1);
    };
    stage.onpointermove = event => {
      if (!last) return this.#tell(boxAt(event), event.offsetX, event.offsetY);
      const right = event.clientX - last.clientX, down = event.clientY - last.clientY, { camera } = this.#scene;
      [last, dragged] = [event, dragged + Math.hypot(right, down)];
      if (event.shiftKey) {
        camera.pan = [camera.pan[0] + right, camera.pan[1] + down];
      } else {
        camera.yaw -= right / 150;
        camera.pitch = Math.min(Math.PI / 2, Math.max(0, camera.pitch + down / 150));
      }
      this.#redraw();
    };

    // The bare wheel is left to scroll the page. A pinch on a touchpad comes with Ctrl.
    stage.addEventListener("wheel", event => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.#zoom(Math.exp(-event.deltaY / 300));
    }, { passive: false });
  }

  #tell(index, x, y) {
    const tip = this.#part(".tip"), box = this.#load?.boxes[index];
    tip.hidden = !box;
    if (!box) return;
    tip.replaceChildren(
      this.#element("b", "name", `${index + 1}: ${box.name}`),
      ...this.#details(box).map(line => this.#element("div", "", line)));
    tip.style.left = `${Math.max(0, Math.min(x + 14, this.#stage.clientWidth - tip.offsetWidth))}px`;
    tip.style.top = `${Math.max(0, Math.min(y + 14, this.#stage.clientHeight - tip.offsetHeight))}px`;
  }

  // However many events come between two frames, the scene is drawn once.
  #redraw() {
    this.#frame ??= requestAnimationFrame(() => {
      this.#frame = null;
      this.#draw();
    });
  }

  #draw() {
    if (!this.#load || !this.#stage.clientWidth) return;
    this.#scene.draw(this.#step, this.#stage.clientWidth, this.#stage.clientHeight);
    this.#drawLines();
    this.#drawRulers();
  }

  #drawLines() {
    const { boxes, outline, floor, center } = this.#load, box = boxes[this.#step - 1];
    const trace = (selector, strokes) => this.#part(selector).setAttribute(
      "d", strokes.map(stroke => `M${stroke.map(point => this.#pixel(point)).join("L")}`).join(""));
    trace(".floor", [floor]);
    trace(".walls", outline);

    // The newest box is outlined over the others, so that it is found even where they hide it.
    const edges = box ? PackLabViewer.#edges.map(stroke => stroke.map(bits => PackLabScene.corner(box, bits))) : [];
    trace(".halo", edges);
    trace(".outline", edges);

    const mark = this.#part("circle");
    mark.style.display = center && this.#step === boxes.length ? "" : "none";
    if (center) mark.setAttribute("transform", `translate(${this.#pixel(center)})`);
  }

  // Each side's length stands outside an edge that the load cannot hide.
  #drawRulers() {
    const { size } = this.#load, [x, y] = [0, 1].map(axis => this.#scene.seesHighEnd(axis) ? size[axis] : 0);
    const leftmost = [[x, size[1] - y], [size[0] - x, y]].map(foot => [...foot, size[2] / 2])
      .sort((a, b) => this.#pixel(a)[0] - this.#pixel(b)[0])[0];
    const middles = [[size[0] / 2, y, 0], [x, size[1] / 2, 0], leftmost];
    const inside = this.#pixel(size.map(side => side / 2));
    this.#root.querySelectorAll("text").forEach((label, axis) => {
      const at = this.#pixel(middles[axis]), end = this.#pixel(middles[axis].with(axis, 0));
      const [right, down] = [end[0] - at[0], end[1] - at[1]], length = Math.hypot(right, down);
      const measure = this.#measure(size[axis], this.#plan.units.length);
      label.textContent = length < 4 ? "" : `${"xyz"[axis]}: ${measure}`;
      if (length < 4) return;
      const side = down * (at[0] - inside[0]) - right * (at[1] - inside[1]) < 0 ? -1 : 1;
      const outwards = [side * down / length, -side * right / length];
      label.setAttribute("transform", `translate(${at.map((c, index) => c + 17 * outwards[index])})`);
      label.setAttribute("text-anchor", Math.abs(outwards[0]) < 0.1 ? "middle" : outwards[0] < 0 ? "end" : "start");
    });
  }

  #pixel(point) {
    const [right, down] = this.#scene.project(point);
    return [right + this.#stage.clientWidth / 2, down + this.#stage.clientHeight / 2];
  }
}
