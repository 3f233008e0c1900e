// Uses the page as a visitor would, and leaves what it saw in the page for GamePageTest.
(async () => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const one = (selector) => document.querySelector(selector);
  const shown = (selector) =>
    all(selector).filter((part) => getComputedStyle(part).visibility === "visible").length;
  const wait = (millis) => new Promise((done) => setTimeout(done, millis));
  const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  const click = (selector) => one(selector).dispatchEvent(new MouseEvent("click"));
  const seen = {};
  const look = (name) => {
    seen[name] = `${one("#story").textContent} [${shown(".takes")} taken, ${shown(".item .cross")} crossed]`;
  };

  look("opened");
  for (const button of ["first", "next", "last", "back"]) {
    click(`#${button}`);
    look(button);
  }
  for (const key of ["Home", "ArrowLeft", "ArrowRight", "End"]) {
    press(key);
    look(key);
  }
  one("#turn").value = 2;
  one("#turn").dispatchEvent(new Event("input"));
  look("slider");
  click("tbody tr");
  look("row");
  click(".buyer[data-turn='2']");
  look("buyer");
  location.hash = "#1";
  await wait(100);
  look("link");
  click("#last");
  click("#play");
  await wait(1000);
  click("#play");
  await wait(5000);
  look("paused");
  click("#play");
  await wait(5000);
  look("played");

  const frame = one("svg").getBoundingClientRect();
  seen.clipped = all("svg text").filter((text) => {
    const box = text.getBoundingClientRect();
    return box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom;
  }).length;
  seen.texts = all("h1, #caption li, #order bdi, td:nth-child(2), s bdi").map((part) => part.textContent);
  seen.scripts = document.scripts.length;
  seen.foreign = all("img, b, [src], [href]").length;
  document.body.textContent = `SEEN ${encodeURIComponent(JSON.stringify(seen))} SEEN`;
})();
