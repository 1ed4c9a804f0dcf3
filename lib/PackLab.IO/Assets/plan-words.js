// What the viewer says, in a plan's units. Names reach the page only as text nodes.
class PackLabWords {
  #units;

  constructor(units) { this.#units = units; }

  static element(tag, className, ...children) {
    const element = Object.assign(document.createElement(tag), { className });
    element.append(...children);
    return element;
  }

  /** A number rounded for reading. */
  static digits(value) {
    const size = Math.abs(value);
    if (size >= 1e4) return Math.round(value).toLocaleString("en-US");
    return `${Number(size >= 1 || size < 1e-9 ? value.toFixed(size < 100 ? 2 : 1) : value.toPrecision(3))}`;
  }

  length(amount) { return this.#units.length ? `${amount} ${this.#units.length}` : `${amount}`; }

  weight(amount) { return this.#units.weight ? `${amount} ${this.#units.weight}` : `${amount}`; }

  /** A name with the unit of "length" or "weight", if the plan has one. */
  label(name, kind) { return this.#units[kind] ? `${name} (${this.#units[kind]})` : name; }

  /** A weight against its limit, if it has one. */
  gauge({ carries, most }) {
    return [carries, most].filter(amount => amount !== undefined).map(PackLabWords.digits).join(" of ");
  }

  /** Lines about a box or an obstacle. */
  details(solid) {
    const isObstacle = Boolean(solid.style);
    return [
      `size ${this.length(solid.size.join(" × "))}`,
      `at ${this.length(solid.at.map((at, axis) => `${"xyz"[axis]} ${at}`).join(", "))}`,
      solid.weight && `weight ${this.weight(solid.weight)}`,
      ...["family", "stop", "shipment", "tier"].map(field => solid[field] && `${field} ${solid[field]}`),
      solid.tags && `tags ${solid.tags.join(", ")}`,
      !isObstacle && `support ${solid.support}%`,
      solid.fragile && (isObstacle ? "fragile: no box may rest on it" : "fragile"),
      solid.atFault && "breaks a rule",
    ].filter(Boolean);
  }
}
