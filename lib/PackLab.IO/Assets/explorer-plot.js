// Names reach the page only as text nodes.
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// The front in the plane of two objectives, coloured by a third.
class FrontPlot {
  static mostLevels = 8;
  static ramp = ["#fdc95c", "#35a585", "#2a3a8c"];

  constructor(svg, legend, { objectives, colors, members }, onChoice) {
    Object.assign(this, { svg, legend, objectives, colors, members, onChoice });
  }

  draw(across, up, tint) {
    this.svg.replaceChildren();
    const [left, right, top, bottom] = [64, 430, 8, 248];
    const x = this.#axis(across, left, right), y = this.#axis(up, bottom, top), colorOf = this.#colors(tint);
    for (const tick of x.ticks) {
      this.#add("line", { x1: x.at(tick), x2: x.at(tick), y1: top, y2: bottom });
      this.#add("text", { x: x.at(tick), y: bottom + 12 }, x.text(tick));
    }
    for (const tick of y.ticks) {
      this.#add("line", { x1: left, x2: right, y1: y.at(tick), y2: y.at(tick) });
      this.#add("text", { x: left - 6, y: y.at(tick), style: "text-anchor: end" }, y.text(tick));
    }
    this.#add("text", { x: (left + right) / 2, y: bottom + 32 }, this.objectives[across]);
    this.#add("text", { transform: `translate(8 ${(top + bottom) / 2}) rotate(-90)` }, this.objectives[up]);

    // Hollow points come first, so that in a crowd those that the sliders reach stay on top.
    this.placeOf = member => ({ cx: x.at(member.values[across]), cy: y.at(member.values[up]) });
    const radius = this.members.length > 30 ? 3.5 : 5;
    for (const member of this.members.toSorted((a, b) => !!a.weights - !!b.weights)) {
      const color = colorOf(member);
      const point = this.#add("circle", {
        class: "member", ...this.placeOf(member), r: radius, stroke: color, fill: member.weights ? color : "#fff",
      });
      this.#add("title", {}, `Plan ${this.members.indexOf(member) + 1}: ${member.texts.join("; ")}`, point);
      point.onclick = () => this.onChoice(member);
    }
    this.ring = this.#add("circle", { class: "mark", r: radius + 5 });
  }

  mark(member) {
    for (const [name, value] of Object.entries(this.placeOf(member))) this.ring.setAttribute(name, value);
  }

  /** A colour for each value of an objective, or a ramp if it has many. */
  #colors(objective) {
    this.legend.replaceChildren();
    if (objective === undefined) return () => this.colors[0];

    const levels = [...new Map(this.members.map(one => [one.values[objective], one.texts[objective]]))]
      .sort(([a], [b]) => a - b);
    this.legend.append(`${this.objectives[objective]}:`);
    if (levels.length <= FrontPlot.mostLevels) {
      this.legend.append(...levels.flatMap(([, text], at) =>
        [" ", element("span", {}, element("b", { style: `color: ${this.colors[at]}` }, "● "), text)]));
      return member => this.colors[levels.findIndex(([value]) => value === member.values[objective])];
    }

    const [[least, first], [most, last]] = [levels[0], levels.at(-1)], { ramp } = FrontPlot;
    this.legend.append(
      ` ${first}`, element("span", { className: "ramp", style: `background: linear-gradient(90deg, ${ramp})` }), last);
    return member => {
      const along = 2 * (member.values[objective] - least) / (most - least), half = along < 1 ? 0 : 1;
      return `color-mix(in srgb, ${ramp[half]}, ${ramp[half + 1]} ${100 * (along - half)}%)`;
    };
  }

  /** An objective's place between two pixels, and round ticks: whole ones for a count. */
  #axis(objective, from, to) {
    const values = this.members.map(member => member.values[objective]);
    const least = Math.min(...values), most = Math.max(...values), span = most - least || 1;
    const low = least - span / 12, high = most + span / 12, power = 10 ** Math.floor(Math.log10(span / 6));
    const round = [1, 2, 5, 10].map(factor => factor * power).find(size => size >= span / 6);
    const step = values.every(Number.isInteger) ? Math.max(1, round) : round, ticks = [];
    for (let tick = Math.ceil(low / step); tick * step <= high; tick++) ticks.push(tick * step + 0);
    const format = new Intl.NumberFormat("en", { notation: step >= 1e4 ? "compact" : "standard", maximumSignificantDigits: 9 });
    return { ticks, text: format.format, at: value => from + (to - from) * (value - low) / (high - low) };
  }

  #add(tag, attributes, text = "", parent = this.svg) {
    const added = parent.appendChild(document.createElementNS(this.svg.namespaceURI, tag));
    for (const name in attributes) added.setAttribute(name, attributes[name]);
    added.textContent = text;
    return added;
  }
}
