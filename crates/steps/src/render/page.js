
const steps = [...document.querySelectorAll("section")];
const slider = document.querySelector("input");
let current = 1;

function show(number) {
  current = Math.min(Math.max(number || 1, 1), steps.length);
  steps.forEach((step, index) => (step.hidden = index + 1 !== current));
  slider.value = current;
}

document.querySelector("nav").hidden = false;
document.querySelector("button#previous").onclick = () => show(current - 1);
document.querySelector("button#next").onclick = () => show(current + 1);
slider.oninput = () => show(Number(slider.value));
document.onkeydown = (event) => {
  const moves = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 1, End: steps.length };
  // A wide drawing that has the focus is scrolled by the same keys.
  const scrolls = event.target.matches(".drawing") && event.target.scrollWidth > event.target.clientWidth;
  if (event.key in moves && !scrolls && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    show(moves[event.key]);
  }
};
show(1);
