// Runs in the report that browser_test.sh makes, and leaves its verdict on the root element.
"use strict";
function drive() {
  const check = (holds, what) => { if (!holds) throw new Error(what); };
  const names = () => [...document.querySelectorAll("tr.row td:first-child")].map(cell => cell.textContent);
  const choose = (key, value) => {
    const field = document.querySelector(`[name=${key}]`);
    field.value = value;
    field.dispatchEvent(new Event("input", {bubbles: true}));
  };
  const count = () => document.getElementById("count").textContent;
  const markup = "<" + "/script><img/src=x/onerror=window.hacked=1><b>&amp;";

  check(count() === "5000 of 5000" && names().length === 200, "the first page");
  document.getElementById("more").click();
  check(names().length === 400, "the next page");
  for (const [key, value] of [["verdict", "Never"], ["axiom", "StrongIsol"], ["transactions", "1"]]) {
    choose(key, value);
    check(count() === "5 of 5000", "the filter by " + key);
    choose(key, "");
  }
  choose("size", "3");
  check(names().includes("fig3a") && !names().includes("SB1"), "the filter by size");
  choose("size", "");

  choose("name", "sb");
  document.querySelector("th button").click();
  check(names().slice(0, 3).join() === "SB1,SB2,SB3", "sorting");
  document.querySelector("th button").click();
  check(names()[0] === "SB4994", "sorting the other way");

  choose("name", "script");
  check(names().length === 1 && names()[0] === markup, "a name with markup");
  document.querySelector("tr.row").click();
  const detail = document.querySelector(".detail");
  check(detail.textContent.includes(`(* ${markup} <!` + "-- *)") && detail.textContent.includes("This execution gives it"), "the open row");
  const source = decodeURIComponent(detail.querySelector("img").src.split(",")[1]);
  const picture = new DOMParser().parseFromString(source, "image/svg+xml");
  check(!picture.querySelector("parsererror") && picture.querySelector("text").textContent.startsWith(markup), "the picture");
  check(!window.hacked && !document.querySelector("b") && document.images.length === 1, "markup staying text");
  document.querySelector("tr.row").click();
  check(!document.querySelector(".detail"), "closing the row");
}

try {
  drive();
  document.documentElement.dataset.outcome = `passed, ${Math.round(performance.now())} ms after the page began to load`;
} catch (error) {
  document.documentElement.dataset.outcome = "failed: " + error.message;
}
