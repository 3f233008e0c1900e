"use strict";
(() => {
  const PAUSE_MILLIS = 900;
  const byId = (id) => document.getElementById(id);
  const parts = document.querySelectorAll("[data-turn]");
  const rows = document.querySelectorAll("tr[data-turn]");
  const items = document.querySelector("main").dataset.items;
  const last = rows.length;
  if (last === 0) return;
  // A kind of twins has a turn for each member.
  const turnsOf = (part) => part.dataset.turn.split(" ").map(Number);
  // One step past the last buyer, nobody is singled out and the figure shows the outcome.
  const outcome = last + 1;
  let step = outcome;
  let timer = null;

  function story() {
    if (step === 0) return ["Nobody has arrived yet."];
    const served = [...rows].slice(0, step).filter((row) => !row.querySelector("em"));
    const sold = `${served.length} of ${items} items sold`;
    if (step === outcome) return [`Everyone has arrived: ${sold}.`];
    const [buyer, taken] = [1, 3].map((cell) => rows[step - 1].cells[cell].firstChild.cloneNode(true));
    return [`Turn ${step} of ${last}: `, buyer, " takes ", taken, `. ${sold} so far.`];
  }

  function show(wanted) {
    step = Math.max(0, Math.min(outcome, wanted));
    for (const part of parts) {
      const turns = turnsOf(part);
      part.classList.toggle("later", Math.min(...turns) > step);
      part.classList.toggle("now", turns.includes(step));
    }
    byId("turn").value = step;
    byId("story").replaceChildren(...story());
    // A truly disabled button would lose the keyboard's focus.
    for (const id of ["first", "back"]) byId(id).setAttribute("aria-disabled", step === 0);
    for (const id of ["next", "last"]) byId(id).setAttribute("aria-disabled", step === outcome);
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    byId("play").textContent = "Play";
  }

  function play() {
    show(step === outcome ? 0 : step);
    byId("play").textContent = "Pause";
    timer = setInterval(() => {
      show(step + 1);
      if (step === outcome) pause();
    }, PAUSE_MILLIS);
  }

  function goTo(wanted) {
    pause();
    show(wanted);
  }

  byId("first").onclick = () => goTo(0);
  byId("back").onclick = () => goTo(step - 1);
  byId("next").onclick = () => goTo(step + 1);
  byId("last").onclick = () => goTo(outcome);
  byId("play").onclick = () => (timer === null ? play() : pause());
  byId("turn").oninput = (event) => goTo(Number(event.target.value));
  for (const part of document.querySelectorAll(".buyer, tbody tr")) {
    part.onclick = () => goTo(turnsOf(part)[0]);
  }
  document.onkeydown = (event) => {
    const wanted = { ArrowLeft: step - 1, ArrowRight: step + 1, Home: 0, End: outcome }[event.key];
    if (wanted === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    goTo(wanted);
  };
  window.onhashchange = () => goTo(/^#\d+$/.test(location.hash) ? Number(location.hash.slice(1)) : outcome);

  byId("turn").max = outcome;
  byId("controls").hidden = false;
  window.onhashchange();
})();
