"use strict";
const nav = document.querySelector("nav");
const search = document.getElementById("search");
const rows = [...document.querySelectorAll("li")].map((element) => ({
  element,
  text: (element.closest("article").querySelector("h3").textContent + " " + element.textContent).toLowerCase(),
}));

function filter() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const kinds = new Set([...nav.querySelectorAll("[name=kind]:checked")].map((box) => box.value));
  const alarmsOnly = document.getElementById("alarms").checked;
  let shown = 0;
  for (const { element, text } of rows) {
    const alarm = "alarm" in element.dataset;
    // An edit that costs a check is never merely editorial.
    const wanted = kinds.has(element.dataset.kind) || (alarm && element.dataset.kind === "editorial");
    element.hidden = !wanted || (alarmsOnly && !alarm) || !words.every((word) => text.includes(word));
    shown += element.hidden ? 0 : 1;
  }
  for (const group of document.querySelectorAll("section, article, details")) {
    group.hidden = !group.querySelector("li:not([hidden])");
  }
  for (const fold of document.querySelectorAll("details")) {
    fold.open = words.length > 0;
  }
  nav.querySelector("output").textContent = `${shown} of ${rows.length} changes`;
  document.getElementById("nothing").hidden = shown > 0 || rows.length === 0;
}

nav.hidden = rows.length === 0;
nav.addEventListener("input", filter);
filter();
