// Ties the sliders, the list and the plot of the front, and the plan viewer together.
function explore(front, plans) {
  const { objectives, members, axes } = front, part = selector => document.querySelector(selector);
  const varies = objectives.map((_, at) => members.some(member => member.values[at] !== members[0].values[at]));
  const viewer = new PackLabViewer(part(".viewer")), plot = new FrontPlot(part(".front"), part(".series"), front, choose);
  const sliders = objectives.map(addSlider), rows = members.map(addRow);
  let shown;

  part(".plans thead").append(element("tr", {}, ...["plan", ...objectives].map(name => cell("th", name))));
  if (objectives.length > 2) part(".axes").append(axisMenu("across", 0), " ", axisMenu("up", 1));
  const dents = members.filter(member => !member.weights).length;
  part(".unreached").append(dents === 0
    ? "Click a point or a row to see its plan."
    : `Hollow points (${dents} of ${members.length}) are best under no weighting. Click a point or a row to see its plan.`);

  plot.draw(...axes);
  setSliders(openingWeights());
  weigh();
  if (front.byFamily) {
    part("[name=color]").value = "family";
    part("[name=color]").dispatchEvent(new Event("change"));
  }

  function addSlider(name, at) {
    const slider = element("input", { type: "range", min: 0, max: 1, step: "any", disabled: !varies[at], oninput: weigh });
    part(".weights").append(element("label", {}, name, slider, element("output")));
    if (!varies[at]) part(".scales").append(` All plans are equal in ${name}, so that weight decides nothing.`);
    return slider;
  }

  function addRow(member, at) {
    const onkeydown = event => { if (event.key === "Enter") choose(member); };
    return part(".plans tbody").appendChild(element(
      "tr", { className: member.weights ? "" : "dent", tabIndex: 0, onclick: () => choose(member), onkeydown },
      ...[`${at + 1} ${member.weights ? "●" : "○"}`, ...member.texts].map(text => cell("td", text))));
  }

  function cell(tag, text) { return element(tag, { className: "number" }, text); }

  // The objective that was on the axis changes places with the chosen one.
  function axisMenu(name, axis) {
    const menu = element("select", { name }, ...objectives.map((text, value) => element("option", { value }, text)));
    menu.value = axes[axis];
    menu.onchange = () => {
      const other = axes.indexOf(Number(menu.value));
      [axes[axis], axes[other]] = [axes[other], axes[axis]];
      document.querySelectorAll(".axes select").forEach((one, at) => { one.value = axes[at]; });
      plot.draw(...axes);
      plot.mark(shown);
    };
    return element("label", {}, name, menu);
  }

  /** Equal weights, unless from the middle of some plan's weights more sliders can change the choice. */
  function openingWeights() {
    const halved = weights => weights.map(weight => weight / Math.max(...weights) / 2);
    const starts = [objectives.map(() => 1), ...members.map(member => member.weights).filter(Boolean)].map(halved);
    const telling = weights => objectives
      .filter((_, at) => [0, 1].some(end => bestFor(weights.with(at, end)) !== bestFor(weights))).length;
    return starts.reduce((best, next) => telling(next) > telling(best) ? next : best);
  }

  function setSliders(weights) { weights.forEach((weight, at) => { sliders[at].value = varies[at] ? weight : 0; }); }

  /** The weights so that they add up to 1. If all are 0, they are equal. */
  function shares(weights) {
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return weights.map(weight => total > 0 ? weight / total : 1 / weights.length);
  }

  // Of members that tie, the first wins, as in Front.BestFor.
  function bestFor(weights) {
    const parts = shares(weights);
    const sums = members.map(member => member.scaled.reduce((sum, cost, at) => sum + parts[at] * cost, 0));
    const least = Math.min(...sums);
    return members[sums.findIndex(sum => sum <= least + 1e-12 * Math.abs(least))];
  }

  function weigh() { show(bestFor(sliders.map(slider => slider.valueAsNumber))); }

  function choose(member) {
    if (member.weights) setSliders(member.weights.map(weight => weight / Math.max(...member.weights)));
    show(member);
  }

  function show(member) {
    shares(sliders.map(slider => slider.valueAsNumber))
      .forEach((share, at) => { sliders[at].nextSibling.value = `${Math.round(100 * share)}%`; });
    const index = members.indexOf(member), list = part(".plans"), row = rows[index];
    part(".weights").classList.toggle("idle", !member.weights);
    part(".picked").textContent = `Plan ${index + 1}`;
    part(".why").textContent = member.weights
      ? "is the best of the front under these weights."
      : "is best under no weighting, though no other is as good in every objective.";
    if (member === shown) return;

    shown = member;
    rows.forEach(one => { one.ariaSelected = one === row; });
    const head = part(".plans thead").offsetHeight, below = row.offsetTop - list.scrollTop;
    if (below < head || below + row.offsetHeight > list.clientHeight) list.scrollTop = row.offsetTop - (head + list.clientHeight) / 2;
    plot.mark(member);
    viewer.show(plans[index]);
  }
}
