// Every page works without this script. It adds completion, live results, and a few conveniences.
"use strict";

const parameters = (form) => new URLSearchParams(new FormData(form));

// Fetches in which only the latest counts: an overtaken one never settles.
function latest() {
  let controller;
  return async (address) => {
    controller?.abort();
    const { signal } = (controller = new AbortController());
    try {
      return await (await fetch(address, { signal })).text();
    } catch (error) {
      if (signal.aborted) return new Promise(() => {});
      throw error;
    }
  };
}

const fetchResults = latest();

async function refresh(form) {
  const address = `${form.getAttribute("action")}?${parameters(form)}`;
  const results = document.getElementById("results");
  results.setAttribute("aria-busy", "true");
  const text = await fetchResults(address).catch(() => "");
  const page = new DOMParser().parseFromString(text, "text/html");
  const fresh = page.getElementById("results");
  if (!fresh) return form.submit();
  const focused = results.contains(document.activeElement) && document.activeElement.id;
  results.replaceWith(fresh);
  if (focused) document.getElementById(focused)?.focus();
  document.title = page.title;
  history.replaceState(null, "", address);
}

// The address keeps the choices, but not the first candidates, which need no saying.
function remember(form) {
  const kept = [...parameters(form)].filter(([name, value]) => !(/^c\d+$/.test(name) && value === "1"));
  const page = new URLSearchParams(location.search).get("page");
  history.replaceState(null, "", `?${new URLSearchParams(page ? [...kept, ["page", page]] : kept)}`);
}

function checkSize(input) {
  const most = Number(input.dataset.most);
  const tooLarge = input.files[0]?.size > most;
  input.setCustomValidity(tooLarge ? `This file is over ${most / 1e6} MB. Use the command line for it.` : "");
  input.reportValidity();
}

document.addEventListener("change", ({ target }) => {
  if (target.dataset.most) checkSize(target);
  else if (target.form?.id === "choices") remember(target.form);
  else if (target.form?.matches("[data-live]") && target.type !== "text") refresh(target.form);
});

document.addEventListener("input", ({ target }) => {
  if (target.type === "range") target.nextElementSibling.value = Number(target.value).toFixed(2);
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && event.target.matches("[data-submits]")) {
    event.target.form.requestSubmit();
  }
});

// A download leaves the page as it is, so nothing would end its wait.
document.addEventListener("submit", ({ target, submitter }) => {
  if (target.matches("[data-slow]") && submitter?.name !== "download") {
    document.getElementById("results").setAttribute("aria-busy", "true");
  }
});
addEventListener("pageshow", () => document.getElementById("results")?.removeAttribute("aria-busy"));

document.addEventListener("click", async ({ target }) => {
  const source = document.getElementById(target.dataset?.copies);
  if (!source) return;
  source.select();
  try {
    await navigator.clipboard.writeText(source.value);
    target.textContent = "Copied";
  } catch {
    target.textContent = "Press Ctrl-C";
  }
});

// A datalist would hide every option that lacks the typed letters, as a lemma often does.
function complete(input) {
  const list = Object.assign(document.createElement("ul"), { id: "completions", role: "listbox", hidden: true });
  list.ariaLabel = "Completions";
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
  input.setAttribute("aria-controls", list.id);
  input.after(list);
  const fetchOptions = latest();
  let active = -1;

  function activate(place) {
    active = place;
    [...list.children].forEach((option, at) => (option.ariaSelected = String(at === place)));
    input.setAttribute("aria-activedescendant", list.children[place]?.id ?? "");
  }

  function show(options) {
    list.replaceChildren(
      ...options.map(([word, how], place) => {
        const option = Object.assign(document.createElement("li"), { id: `option${place}`, role: "option" });
        option.dataset.word = word;
        option.append(word, " ", Object.assign(document.createElement("small"), { textContent: how }));
        return option;
      }),
    );
    list.hidden = !options.length;
    input.ariaExpanded = String(!list.hidden);
    activate(-1);
  }

  input.addEventListener("input", async () => {
    const word = input.value;
    const text = word.trim() ? await fetchOptions(`/complete?${new URLSearchParams({ word })}`) : "[]";
    if (word === input.value && document.activeElement === input) show(JSON.parse(text));
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const places = list.children.length + 1;
    if (step && !list.hidden) {
      event.preventDefault();
      activate(((active + 1 + step + places) % places) - 1);
    } else if (event.key === "Enter" && active >= 0) {
      input.value = list.children[active].dataset.word;
    } else if (event.key === "Escape") {
      show([]);
    }
  });
  input.addEventListener("blur", () => show([]));
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", ({ target }) => {
    input.value = target.closest("li")?.dataset.word ?? input.value;
    input.form.requestSubmit();
  });
}

document.querySelectorAll("[data-complete]").forEach(complete);
