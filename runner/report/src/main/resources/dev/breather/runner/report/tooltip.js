// Shows the title of the nearest point at once, also on a touch screen. Without this script, the
// browser shows the same title when the pointer rests on the point.
const REACH = 24;
const tip = document.body.appendChild(document.createElement("div"));
tip.id = "tip";
tip.hidden = true;
const texts = new WeakMap();

function pointsOf(panel) {
  // The titles go, or the browser would show its own tooltip as well.
  for (const title of panel.querySelectorAll(".curve title")) {
    texts.set(title.parentNode, title.textContent);
    title.remove();
  }
  return [...panel.querySelectorAll(".curve > *")].filter(part => texts.has(part));
}

function show(event) {
  const panel = event.target.closest(".panels > svg");
  let near = [];
  for (const point of panel ? pointsOf(panel) : []) {
    const box = point.getBoundingClientRect();
    const x = box.left + box.width / 2;
    const y = box.top + box.height / 2;
    const distance = Math.hypot(x - event.clientX, y - event.clientY);
    if (box.width && distance < REACH) near.push({ point, x, y, distance });
  }
  tip.hidden = !near.length;
  if (tip.hidden) return;
  near.sort((a, b) => a.distance - b.distance);
  const { x, y } = near[0];
  // Points that cover each other are all named.
  near = near.filter(other => Math.hypot(other.x - x, other.y - y) < 1);
  const lines = near.slice(0, 4).map(other => texts.get(other.point));
  if (near.length > 4) lines.push(`and ${near.length - 4} more here`);
  tip.textContent = lines.join("\n");
  tip.style.left = "0";
  const room = document.documentElement.clientWidth - tip.offsetWidth - 4;
  const above = y - tip.offsetHeight - 10;
  tip.style.left = scrollX + Math.max(4, Math.min(room, x - tip.offsetWidth / 2)) + "px";
  tip.style.top = scrollY + (above < 0 ? y + 14 : above) + "px";
}

document.addEventListener("pointermove", show);
document.addEventListener("pointerdown", show);
document.addEventListener("keydown", () => (tip.hidden = true));
