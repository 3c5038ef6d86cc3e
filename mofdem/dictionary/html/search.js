// The search box. It reads mofdemIndex, which is in the page or else in search-index.js.
(() => {
  "use strict";
  const MOST = 50;
  const form = document.querySelector("form.search");
  if (!form) return;
  const input = form.querySelector("input");
  const list = form.querySelector("#matches");
  const folder = form.dataset.folder || "";
  let rows, respell, asked = false, chosen = 0;

  // Going through capitals makes one letter of those that have two small forms.
  const small = (text) => text.normalize("NFC").toLowerCase();
  const bare = (text) => respell(small(text)).normalize("NFD").replace(/[\u0300-\u036f]/g, "").toUpperCase();

  function prepare() {
    const { equals, pages } = window.mofdemIndex;
    respell = (text) => text.replace(/[^ -~]/g, (letter) => equals[letter] || letter);
    rows = pages.flatMap(([page, items]) =>
      items.map(([text, id = "w-" + text, under]) => ({ text, page, id, under, key: bare(text) })));
  }

  // The index is large, so only a reader who searches waits for it.
  function load() {
    if (asked) return;
    asked = true;
    if (window.mofdemIndex) return prepare();
    const script = document.createElement("script");
    script.src = folder + "search-index.js";
    script.onload = () => { prepare(); show(); };
    document.head.append(script);
  }

  // The word itself, then but for capitals, but for accents, as a beginning, as a later word, and anywhere.
  function matches(query) {
    const key = bare(query), ranks = [[], [], [], [], [], []];
    for (const row of rows) {
      const at = row.key.indexOf(key);
      if (at < 0) continue;
      const rank = row.key === key ? (row.text === query ? 0 : small(row.text) === small(query) ? 1 : 2)
        : at === 0 ? 3 : row.key.includes(" " + key) ? 4 : 5;
      if (ranks[rank].length < MOST) ranks[rank].push(row);
    }
    return ranks.flat().slice(0, MOST);
  }

  function element(name, text) {
    return Object.assign(document.createElement(name), { textContent: text });
  }

  function option(row, number) {
    const link = element("a", row.text);
    link.href = folder + row.page + "#" + encodeURIComponent(row.id);
    link.id = "match-" + number;
    link.tabIndex = -1;
    link.setAttribute("role", "option");
    if (row.under) link.append(element("small", " → " + row.under));
    return link;
  }

  function open(isOpen) {
    list.hidden = !isOpen;
    input.setAttribute("aria-expanded", isOpen);
  }

  function choose(number) {
    const links = list.querySelectorAll("a");
    if (!links.length) return;
    chosen = (number + links.length) % links.length;
    links.forEach((link, at) => link.setAttribute("aria-selected", at === chosen));
    input.setAttribute("aria-activedescendant", links[chosen].id);
    links[chosen].scrollIntoView({ block: "nearest" });
  }

  function show() {
    const query = input.value.trim().replace(/\s+/g, " ");
    if (!rows || !query) return open(false);
    const found = matches(query).map(option);
    list.replaceChildren(...(found.length ? found : [element("p", form.dataset.none)]));
    open(true);
    choose(0);
  }

  for (const type of ["focus", "input"]) input.addEventListener(type, () => { load(); show(); });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      list.hidden ? show() : choose(chosen + step);
    } else if (event.key === "Escape" || event.key === "Tab") open(false);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (list.hidden) show();
    if (!list.hidden) list.querySelectorAll("a")[chosen]?.click();
  });
  document.addEventListener("click", (event) => { if (event.target !== input) open(false); });
  form.hidden = false;
})();
