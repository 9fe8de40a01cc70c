"use strict";
// Everything is built with textContent, so that users' text stays text.
const data = JSON.parse(document.getElementById("shigen-data").textContent);
const words = data.words;
const MOST_ROWS = 500;

function make(tag, attributes, ...children) {
  const isDrawn = ["svg", "path", "line", "text"].includes(tag);
  const node = isDrawn ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.map((child) => child ?? ""));
  return node;
}

function button(label, action) {
  const node = make("button", { type: "button" }, label);
  node.addEventListener("click", action);
  return node;
}

function table([headings, ...rows]) {
  const used = headings.map((_, at) => rows.some((row) => (row[at] ?? "") !== ""));
  const short = (cell) => (typeof cell === "number" ? Number(cell.toPrecision(6)) : cell);
  const line = (tag, cells) => make("tr", {}, ...cells.filter((_, at) => used[at]).map((cell) => make(tag, {}, short(cell))));
  const body = make("tbody", {}, ...rows.slice(0, MOST_ROWS).map((row) => line("td", row)));
  return make("div", { class: "scrolls" }, make("table", {}, make("thead", {}, line("th", headings)), body));
}

function download(name, rows) {
  // A spreadsheet would run a text that starts like a formula.
  const cell = (own) => (typeof own === "string" ? `"${own.replace(/^[=+\-@]/, "'$&").replaceAll('"', '""')}"` : (own ?? ""));
  const text = "\ufeff" + rows.map((row) => row.map(cell).join(",")).join("\n") + "\n";
  return make("a", { download: `${name}.csv`, href: `data:text/csv;charset=utf-8,${encodeURIComponent(text)}` }, words.download);
}

function lineage(results) {
  const behind = new Set();
  const visit = (name) => {
    if (name in data.jobs && !behind.has(name)) {
      behind.add(name);
      data.jobs[name].after.forEach(visit);
    }
  };
  results.forEach((result) => visit(data.makers[result]));
  const jobs = Object.keys(data.jobs).filter((name) => behind.has(name)).reverse();
  const files = new Map(jobs.flatMap((name) => data.jobs[name].files.map((file) => [file[0], file])));
  const list = (items) => make("ul", {}, ...items.map((item) => make("li", {}, item)));
  const step = (name) => {
    const job = data.jobs[name];
    const lines = [...job.settings, ...job.files.map((file) => file[0]), ...job.after.map((own) => `← ${own}`)];
    return make("details", {}, make("summary", {}, name), list(lines));
  };
  return [
    make("h3", {}, words.results),
    list(results.map((result) => (data.makers[result] ? `${result} ← ${data.makers[result]}` : result))),
    make("h3", {}, words.raw_files),
    list([...files.values()].map(([path, digest, source]) => `${path} (SHA-256 ${digest.slice(0, 12)}) ${source}`)),
    make("h3", {}, words.jobs),
    ...jobs.map(step),
  ];
}

const dialog = document.body.appendChild(make("dialog", { "aria-labelledby": "dialog-title" }));
dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());

function show(title, ...content) {
  const head = make("div", { class: "head" }, make("h2", { id: "dialog-title" }, title), button(words.close, () => dialog.close()));
  dialog.replaceChildren(make("div", {}, head, ...content));
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
}

function showNumber(name) {
  const number = data.numbers[name];
  show(`${name} = ${number.printed}`, make("p", {}, `${words.unrounded} ${number.value}`), ...lineage(number.results));
}

for (const [anchor, item] of Object.entries(data.items)) {
  const open = button(words.open, () => {
    const cut = item.rows.length > MOST_ROWS + 1 ? ` ${words.more_rows}` : "";
    show(item.title, table(item.rows), make("p", {}, download(anchor, item.rows), cut), ...lineage(item.results));
  });
  document.getElementById(anchor)?.append(make("p", { class: "opens" }, open));
}

for (const quoted of document.querySelectorAll("data[value]")) {
  if (quoted.value in data.numbers) quoted.replaceChildren(button(quoted.textContent, () => showNumber(quoted.value)));
}

function chart(outlook, quantity, reach, levels) {
  const [width, height, left, bottom] = [340, 200, 58, 22];
  const years = outlook.year;
  const x = (year) => left + ((year - years[0]) / Math.max(years.at(-1) - years[0], 1)) * (width - left - 14);
  const y = (value) => (height - bottom) * (1 - value / reach) + 6;
  const points = (values) => years.flatMap((year, at) => (values[at] === null ? [] : [`${x(year)},${y(values[at])}`]));
  const band = [...points(outlook[`p05_${quantity}`]), ...points(outlook[`p95_${quantity}`]).reverse()];
  const across = (value, kind) => make("line", { x1: left, x2: width - 14, y1: y(value), y2: y(value), class: kind });
  const power = 10 ** Math.floor(Math.log10(reach / 2));
  const step = [1, 2, 5, 10].map((own) => own * power).find((own) => reach / own <= 5);
  const ticks = Array.from({ length: Math.floor(reach / step) + 1 }, (_, at) => at * step);
  const every = Math.ceil(years.length / 30) * 5;
  const picture = make(
    "svg",
    { viewBox: `0 0 ${width} ${height + 6}`, role: "img", "aria-label": words[quantity] },
    ...ticks.flatMap((own) => [across(own, "grid"), make("text", { x: left - 5, y: y(own) + 3, "text-anchor": "end" }, own.toLocaleString("en"))]),
    ...years.filter((year) => year % every === 0).map((year) => make("text", { x: x(year), y: height, "text-anchor": "middle" }, year)),
    make("path", { d: `M${band.join("L")}Z`, class: "band" }),
    ...Object.entries(levels).map(([, value], at) => across(value, `level-${at}`)),
    make("path", { d: `M${points(outlook[`mean_${quantity}`]).join("L")}`, class: "mean" }),
  );
  const key = Object.keys(levels).map((name, at) => make("span", { class: `key level-${at}` }, name));
  return make("div", {}, make("p", {}, words[quantity]), picture, make("p", {}, ...key));
}

function explorer({ scenarios, betas, chosen, measure, levels }) {
  const choice = (names, first) => {
    const node = make("select", {}, ...names.map((name) => make("option", { value: name }, name)));
    node.value = first;
    return node;
  };
  const [scenario, rule] = [choice(Object.keys(scenarios), chosen[0]), choice(Object.keys(scenarios[chosen[0]]), chosen[1])];
  const slider = make("input", { type: "range", min: 0, max: betas.length - 1, value: Math.max(betas.indexOf(chosen[1]), 0) });
  // The axis stays as the advised rule has it, unless another needs more room.
  const reach = (quantity) => {
    const outlooks = [chosen[1], rule.value].map((name) => scenarios[scenario.value][name]);
    return 1.25 * Math.max(1, ...outlooks[0][`p95_${quantity}`], ...outlooks[1][`p95_${quantity}`].map((own) => own / 1.2), ...Object.values(quantity === measure ? levels : {}));
  };
  const view = make("div", { "aria-live": "polite" });
  const draw = () => {
    const outlook = scenarios[scenario.value][rule.value];
    if (betas.includes(rule.value)) slider.value = betas.indexOf(rule.value);
    const tonnes = (key) => [words[key], ...outlook[`mean_${key}`].map((own) => Number(own?.toPrecision(3)).toLocaleString("en"))];
    const chances = ["p_above_target", "p_above_limit"].filter((key) => key in outlook);
    const percents = chances.map((key) => [words[key], ...outlook[key].map((own) => (100 * own).toFixed(1))]);
    const charts = [measure, "catch_t"].map((key) => chart(outlook, key, reach(key), key === measure ? levels : {}));
    view.replaceChildren(make("div", { class: "charts" }, ...charts), table([["", ...outlook.year], tonnes(measure), tonnes("catch_t"), ...percents]));
  };
  slider.addEventListener("input", () => {
    rule.value = betas[slider.value];
    draw();
  });
  for (const control of [scenario, rule]) control.addEventListener("change", draw);
  draw();
  const controls = [[words.scenario, scenario], ...(betas.length ? [[words.rule, rule], ["β", slider]] : [])];
  const labelled = make("p", { class: "controls" }, ...controls.map((own) => make("label", {}, ...own)));
  return make("aside", { id: "explorer" }, make("h3", {}, words.explorer), make("p", {}, words.explained), labelled, view);
}

const bar = document.body.insertBefore(make("div", { class: "bar" }), document.body.firstChild);
if (document.querySelector("nav")) bar.append(button(words.contents, () => document.querySelector("nav").scrollIntoView()));
bar.append(button(words.numbers, () => {
  const line = ([name, own]) => make("li", {}, button(`${name} = ${own.printed}`, () => showNumber(name)));
  show(words.numbers, make("ul", {}, ...Object.entries(data.numbers).map(line)));
}));
if (data.projections) {
  const panel = explorer(data.projections);
  const heading = document.querySelector('h2[id*="projections"]');
  if (heading) heading.after(panel);
  else document.body.append(panel);
  bar.append(button(words.explorer, () => panel.scrollIntoView()));
}
