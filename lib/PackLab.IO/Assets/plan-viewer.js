// The controls around a PackLabScene. Names reach the page only as text nodes.
class PackLabViewer {
  static #cameras = { corner: [0.62, 0.48], top: [0, Math.PI / 2], side: [0, 0], end: [Math.PI / 2, 0] };
  #root; #stage; #slider; #scene; #overlay; #figures; #legend; #plan; #words; #load; #sequence; #state; #timer; #frame;

  /** Brings an element of the class "viewer" to life. It is empty until it is shown a plan. */
  constructor(root) {
    this.#root = root;
    this.#stage = this.#part(".stage");
    this.#slider = this.#control("step");
    this.#figures = new PackLabFigures(this.#part(".figures"));
    this.#legend = new PackLabLegend(this.#part(".legend"), () => this.#paint());
    this.#startScene();
    this.#part("canvas").addEventListener("webglcontextlost", event => event.preventDefault());
    this.#part("canvas").addEventListener("webglcontextrestored", () => this.#startScene());
    this.#control("container").onchange = this.#control("order").onchange = () => this.#showLoad();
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

  /** Shows a plan in place of the last. The camera, the choice of colours and the slider's direction stay. */
  show(plan) {
    [this.#plan, this.#words] = [plan, new PackLabWords(plan.units)];
    const colors = this.#control("color"), names = plan.colorings.map(coloring => coloring.name);
    const chosen = names.includes(colors.value) ? colors.value : plan.color;
    colors.replaceChildren(...names.map(name => new Option(name, name)));
    colors.value = chosen;
    this.#control("order").hidden = !plan.hasStops;
    if (!plan.hasStops) this.#control("order").value = "loading";
    this.#control("container").replaceChildren(...plan.loads.map((load, index) =>
      new Option(`${index + 1} of ${plan.loads.length}: ${load.name}`, index)));
    this.#showLoad();
  }

  get #step() { return this.#slider.valueAsNumber; }

  #part(selector) { return this.#root.querySelector(selector); }

  #control(name) { return this.#part(`[name=${name}]`); }

  #startScene() {
    this.#scene = new PackLabScene(this.#part("canvas"));
    this.#overlay = new PackLabOverlay(this.#stage, this.#scene);
    if (!this.#scene.works) this.#part(".hint").textContent = "The boxes cannot be drawn: this browser has no WebGL 2.";
    this.#look("corner");
    if (this.#plan) this.#showLoad();
  }

  #showLoad() {
    const load = this.#load = this.#plan.loads[this.#control("container").selectedIndex];
    const unloads = this.#control("order").value === "unloading";
    this.#sequence = new PackLabSequence(load, unloads);
    this.#scene.setLoad(load, this.#sequence.solids);
    this.#slider.max = this.#sequence.lastStep;
    this.#slider.ariaLabel = unloads ? "Boxes unloaded" : "Boxes loaded";
    this.#showLegend();
    this.#goTo(this.#sequence.fullStep);
  }

  #showLegend() { this.#legend.show(this.#plan, this.#load, this.#control("color").selectedIndex); }

  #paint() {
    this.#scene.setColors(this.#sequence.solids.map(solid => this.#legend.colorOf(solid)));
    this.#redraw();
  }

  #goTo(step) {
    this.#pause();
    this.#setStep(step);
  }

  #setStep(step) {
    this.#slider.value = step;
    const { box, headline, isBlocked } = this.#state = this.#sequence.at(this.#step);
    const details = box ? this.#words.details(box) : [];
    if (isBlocked) details.push("another box is in its way");
    this.#part(".current .count").textContent = headline;
    this.#part(".current .name").textContent = box?.name ?? "";
    this.#part(".current .details").textContent = details.join(" · ");
    this.#slider.ariaValueText = `${headline} ${box?.name ?? ""}`;
    this.#figures.show(this.#load, this.#state, this.#words);
    this.#redraw();
  }

  // A few boxes come slowly enough to follow, and thousands take half a minute.
  #play() {
    const last = this.#sequence.lastStep, pause = Math.min(500, 30000 / last), began = performance.now();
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
    const solidAt = ({ offsetX, offsetY }) =>
      this.#scene.pick(this.#state?.count, offsetX - stage.clientWidth / 2, offsetY - stage.clientHeight / 2);
    stage.onpointerdown = event => {
      [last, dragged, tip.hidden] = [event, 0, true];
      stage.setPointerCapture(event.pointerId);
    };
    stage.onpointerup = stage.onpointercancel = () => { last = null; };
    stage.onpointerleave = () => { tip.hidden = true; };
    stage.onclick = event => {
      const step = dragged < 5 ? this.#sequence?.stepOf(solidAt(event)) : null;
      if (Number.isInteger(step)) this.#goTo(step);
    };
    stage.onpointermove = event => {
      if (!last) return this.#tell(solidAt(event), event.offsetX, event.offsetY);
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
    const tip = this.#part(".tip"), solid = this.#sequence?.solids[index], { element } = PackLabWords;
    tip.hidden = !solid;
    if (!solid) return;
    tip.replaceChildren(
      element("b", "name", solid.style ? `Obstacle ${solid.number}` : `${solid.number}: ${solid.name}`),
      ...this.#words.details(solid).map(line => element("div", "", line)));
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
    const { count, box } = this.#state;
    const marked = this.#load.obstacles.filter(obstacle => this.#legend.singlesOut(obstacle)).concat(box ?? []);
    this.#scene.draw(count, this.#stage.clientWidth, this.#stage.clientHeight);
    this.#overlay.draw(this.#load, this.#state, marked, this.#words);
  }
}
