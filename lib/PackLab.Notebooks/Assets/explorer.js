// Ties the sliders, the plot of the front and the plan viewer together. Names reach the page only as text nodes.
function explore({ objectives, colors, members }, plans) {
  const part = selector => document.querySelector(selector);
  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };
  const draw = (tag, attributes, text = "", parent = part(".front")) => {
    const element = parent.appendChild(document.createElementNS(parent.namespaceURI, tag));
    for (const name in attributes) element.setAttribute(name, attributes[name]);
    element.textContent = text;
    return element;
  };

  const viewer = new PackLabViewer(part(".viewer"));
  const sliders = objectives.map(name => {
    const slider = make("input", { type: "range", min: 0, max: 1, step: "any", value: 0.5, oninput: weigh });
    part(".weights").append(make("label", {}, name, slider, make("output")));
    return slider;
  });
  objectives.forEach((name, at) => {
    if (members.some(member => member.values[at] !== members[0].values[at])) return;
    part(".weights + .note").append(` All plans are equal in ${name}, so that weight decides nothing.`);
  });
  const x = axis(1, 52, 430), y = axis(2, 208, 8);
  let shown;
  drawFront();
  const mark = draw("circle", { class: "mark", r: 10 });
  listUnreached();
  weigh();
  if (objectives.includes("families")) {
    part("[name=color]").value = "family";
    part("[name=color]").dispatchEvent(new Event("change"));
  }

  /** The sliders' weights, adding up to 1. If all are 0, they are equal. */
  function shares() {
    const total = sliders.reduce((sum, slider) => sum + slider.valueAsNumber, 0);
    return sliders.map(slider => total > 0 ? slider.valueAsNumber / total : 1 / sliders.length);
  }

  // Of members that tie, the first wins, as in Front.BestFor.
  function weigh() {
    const weights = shares();
    const sums = members.map(member => member.scaled.reduce((sum, cost, at) => sum + weights[at] * cost, 0));
    const least = Math.min(...sums);
    show(members[sums.findIndex(sum => sum <= least + 1e-12 * Math.abs(least))]);
  }

  function choose(member) {
    member.weights?.forEach((weight, at) => { sliders[at].value = weight / Math.max(...member.weights); });
    show(member);
  }

  function show(member) {
    shares().forEach((share, at) => { sliders[at].nextSibling.value = `${Math.round(100 * share)}%`; });
    part(".weights").classList.toggle("idle", !member.weights);
    part(".picked").textContent = member.name;
    part(".why").textContent = member.weights
      ? "No plan of the front is better under these weights."
      : "No weighting reaches this plan, though no other is as good in all three objectives.";
    mark.setAttribute("cx", x.at(member.values[1]));
    mark.setAttribute("cy", y.at(member.values[2]));
    if (member !== shown) viewer.show(plans[members.indexOf(shown = member)]);
  }

  function listUnreached() {
    const unreached = members.filter(member => !member.weights);
    part(".unreached").append(
      unreached.length === 0
        ? "Some weighting reaches each plan. Click a point to find one."
        : `No weighting reaches ${unreached.length} of the ${members.length} plans, the hollow points. Click one:`,
      make("br"),
      ...unreached.map(member => make("button", { type: "button", onclick: () => choose(member) }, member.name)));
  }

  /** An objective's place between two pixels, and round ticks: whole ones for a count. */
  function axis(objective, from, to) {
    const values = members.map(member => member.values[objective]);
    const least = Math.min(...values), most = Math.max(...values), span = most - least || 1;
    const low = least - span / 12, high = most + span / 12, power = 10 ** Math.floor(Math.log10(span / 6));
    const round = [1, 2, 5, 10].map(factor => factor * power).find(size => size >= span / 6);
    const step = values.every(Number.isInteger) ? Math.max(1, round) : round, ticks = [];
    for (let tick = Math.ceil(low / step); tick * step <= high; tick++) ticks.push(Number((tick * step).toPrecision(9)));
    return { ticks, at: value => from + (to - from) * (value - low) / (high - low) };
  }

  function drawFront() {
    for (const tick of x.ticks) {
      draw("line", { x1: x.at(tick), x2: x.at(tick), y1: 8, y2: 208 });
      draw("text", { x: x.at(tick), y: 220 }, tick);
    }
    for (const tick of y.ticks) {
      draw("line", { x1: 52, x2: 430, y1: y.at(tick), y2: y.at(tick) });
      draw("text", { x: 46, y: y.at(tick), style: "text-anchor: end" }, tick);
    }
    draw("text", { x: 241, y: 240 }, objectives[1]);
    draw("text", { transform: "translate(8 108) rotate(-90)" }, objectives[2]);

    const levels = [...new Set(members.map(member => member.values[0]))].sort((a, b) => a - b);
    const colorOf = level => colors[levels.indexOf(level) % colors.length];
    part(".series").append(`${objectives[0]}:`, ...levels.flatMap(level =>
      [" ", make("span", {}, make("b", { style: `color: ${colorOf(level)}` }, "● "), level)]));
    for (const member of members) {
      const [level, across, up] = member.values, color = colorOf(level);
      const point = draw("circle", {
        class: "member", cx: x.at(across), cy: y.at(up), r: 5, stroke: color, fill: member.weights ? color : "#fff",
        tabindex: 0, role: "button",
      });
      draw("title", {}, member.name, point);
      point.onclick = () => choose(member);
      point.onkeydown = event => { if (event.key === "Enter") choose(member); };
    }
  }
}
