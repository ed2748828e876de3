const slider = document.getElementById("time");
const times = slider.dataset.times.split(" ");
slider.hidden = false;
slider.addEventListener("input", () => {
  for (const image of document.querySelectorAll("image[class^=frame-]")) {
    const chosen = image.classList.contains("frame-" + slider.value);
    image.setAttribute("visibility", chosen ? "visible" : "hidden");
  }
  document.getElementById("shown").textContent = "t = " + times[slider.value];
});
