// What is in a container at each step of its loading or its unloading.
class PackLabSequence {
  #load; #leaving; #blocked; #sums;

  /** The obstacles and the boxes, in such an order that each step shows the first so many. */
  solids;

  constructor(load, unloads) {
    const { boxes, obstacles } = this.#load = load;
    for (const list of [boxes, obstacles]) list.forEach((solid, index) => { solid.number = index + 1; });
    this.#leaving = unloads ? load.unloading.map(index => boxes[index]) : null;
    this.#blocked = new Set(unloads ? load.blocked.map(index => boxes[index]) : []);
    this.solids = obstacles.concat(unloads ? boxes.filter(box => !box.stop).concat(this.#leaving.toReversed()) : boxes);

    // Sums over the first so many, so that a step takes no pass over all boxes.
    this.#sums = [{ volume: 0, weight: 0, moments: [0, 0, 0] }];
    for (const { at, size, weight, style } of this.solids) {
      const before = this.#sums.at(-1);
      this.#sums.push({
        volume: before.volume + (style ? 0 : size[0] * size[1] * size[2]),
        weight: before.weight + weight,
        moments: before.moments.map((sum, axis) => sum + weight * (at[axis] + size[axis] / 2)),
      });
    }
  }

  get lastStep() { return (this.#leaving ?? this.#load.boxes).length; }

  /** The step at which all boxes are in. */
  get fullStep() { return this.#leaving ? 0 : this.lastStep; }

  /** The step that belongs to one of the solids. A box that never leaves has the last, and an obstacle none. */
  stepOf(index) {
    const { length } = this.#load.obstacles;
    if (index < length) return null;
    return this.#leaving ? Math.min(this.lastStep, this.solids.length - 1 - index) : index - length + 1;
  }

  /** The state at a step. Its box is the one that came last, or that leaves next. */
  at(step) {
    const { boxes, obstacles, capacity, payload, axles } = this.#load;
    const inside = this.#leaving ? boxes.length - step : step, count = obstacles.length + inside;
    const { volume, weight, moments } = this.#sums[count], box = this.#leaving ? this.#leaving[step] : boxes[step - 1];

    // On the full load the checker has spoken. Positions here are rounded, so a load right at its limit could differ.
    const against = (limit, carries) => ({
      ...limit, carries, isOver: inside === boxes.length ? limit?.isOver : carries > limit?.most + 1e-6,
    });
    const lever = (axle, other) => (moments[0] - weight * other.x) / (axle.x - other.x);
    return {
      count, inside, box,
      headline: this.#headline(step, box, inside),
      isBlocked: this.#blocked.has(box),
      fill: capacity > 0 ? 100 * volume / capacity : 0,
      center: weight > 0 ? moments.map(moment => moment / weight) : null,
      payload: against(payload, weight),
      axles: axles.map((axle, index) => against(axle, lever(axle, axles[1 - index]))),
    };
  }

  #headline(step, box, inside) {
    if (inside === 0) return "The empty container";
    if (!this.#leaving) return `Box ${step} of ${this.lastStep}:`;
    if (!box) return `After the last stop, ${inside === 1 ? "1 box stays" : `${inside} boxes stay`}`;
    const isOfStop = other => other.stop === box.stop;
    const first = this.#leaving.findIndex(isOfStop), last = this.#leaving.findLastIndex(isOfStop);
    return `Unloading stop ${box.stop}, box ${step - first + 1} of ${last - first + 1}:`;
  }
}
